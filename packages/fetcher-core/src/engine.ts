// What `workflows` still takes from the steps themselves. `pipeline.ts` replaces it.
import type { DescribedSource as Described } from "./1-describe/described-source";
import { describe as describeSource } from "./1-describe/describe";
import { withKnownDependencies as withKnown } from "./2-cache/dependencies";
import type { Candidate } from "./3-places/candidates";
import { tryPlace as tryOne } from "./3-places/try-places";
import { pipelineOf } from "./handles/pipeline";
import type { Pipeline } from "./handles/pipeline";
import { handleOf } from "./handles/source-handle";
import type { SourceHandle } from "./handles/source-handle";
import { Operation as Core } from "./operation/operation";
import type { FloatingRevisions, Session } from "./operation/operation";

export type DescribedSource = SourceHandle;
export type Operation = Core & Pipeline;
export const Operation = {
  run<Result>(
    session: Session,
    floating: FloatingRevisions,
    work: (op: Operation) => Promise<Result>,
  ): Promise<Result> {
    return Core.run(session, floating, (op) => {
      const members = Object.entries(Object.getOwnPropertyDescriptors(pipelineOf(op))).filter(
        ([name]) => !(name in op),
      );
      return work(Object.defineProperties(op, Object.fromEntries(members)) as Operation);
    });
  },
};
export async function describe(op: Operation, url: string, isDependency = false): Promise<SourceHandle> {
  return handleOf(op, await describeSource(op, url, isDependency));
}
export async function withKnownDependencies(op: Operation, source: Described): Promise<SourceHandle[]> {
  return (await withKnown(op, source)).map((each) => (each === source ? (source as SourceHandle) : handleOf(op, each)));
}

export { allOrFailure, asFetchError, attemptOf, failureOf, isDiskFault } from "./operation/failures";
export type { FloatingRevisions, Session };
export { settingsOf } from "./operation/settings";
export { SourceContext } from "./operation/source-context";
export { completeDigests, flagName, hasChecksum, mismatches } from "./1-describe/checksums";
export type { NamedRevision } from "./1-describe/described-source";
export { parseSourceUrl } from "./1-describe/source-url";
export { srcUriOf } from "./1-describe/src-uri";
export { LockedContext } from "./2-cache/locked-context";
export { originOf } from "./2-cache/origins";
export { withSourceLock } from "./2-cache/source-lock";
export { isCached, isFloating, isVolatile, lacksChecksum, tarballsInDlDir } from "./2-cache/source-state";
export { candidatesFor, INCREMENTAL_ORDER, USUAL_ORDER } from "./3-places/candidates";
export type { Candidate, RemotePlace } from "./3-places/candidates";
export { checkPlace } from "./3-places/check-place";
export const tryPlace = tryOne as unknown as <Value>(
  op: Core,
  source: Described,
  candidate: Candidate,
  work: { isDownload: boolean; run(via: SourceHandle): Promise<Value> },
  lastResort: boolean,
) => ReturnType<typeof tryOne<Value>>;
export { download, downloadEach } from "./4-download/download";
export { unpackAll } from "./5-unpack/unpack";
export { fileFetcher } from "./file-scheme/file-fetcher";
