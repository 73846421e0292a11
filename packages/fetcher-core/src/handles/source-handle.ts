import { basename, join } from "node:path";
import { isWithin, statOf } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { BBFetchException } from "@bb-fetch2/errors";
import type { MirrorRule } from "@bb-fetch2/mirrors";
import { completeDigests, flagName, hasChecksum } from "../1-describe/checksums";
import { describe } from "../1-describe/describe";
import type { DescribedSource } from "../1-describe/described-source";
import { withKnownDependencies } from "../2-cache/dependencies";
import { LockedContext } from "../2-cache/locked-context";
import { originOf } from "../2-cache/origins";
import { withSourceLock } from "../2-cache/source-lock";
import { isCached, isFloating, isVolatile, lacksChecksum, tarballsInDlDir } from "../2-cache/source-state";
import { candidatesFor, INCREMENTAL_ORDER, USUAL_ORDER } from "../3-places/candidates";
import type { Candidate, RemotePlace } from "../3-places/candidates";
import { checkPlace } from "../3-places/check-place";
import { tryPlace } from "../3-places/try-places";
import type { RepositoryContext } from "../contract/context";
import { Operation } from "../operation/operation";

/** A described source, and all that can be asked about it. Nothing here writes, unless `work` does. */
export interface SourceHandle extends DescribedSource {
  /** Whether only a server can say which revision is meant. */
  readonly isFloating: boolean;
  /** Whether its name pins nothing, so that every download goes upstream again. */
  readonly isVolatile: boolean;
  /** `missing`: it is a published file that should have a checksum. `none`: it needs none. */
  readonly checksum: "given" | "missing" | "none";
  /** The flag of `SRC_URI` that holds its sha256. */
  readonly checksumFlag: string;

  /** What names it upstream: its URL without scheme, login or parameters. */
  origin(): string;
  /** Whether its path holds what the recipe asks for. */
  isCached(): Promise<boolean>;
  /** The paths of those of a repository's tarballs that `DL_DIR` has, best first. */
  tarballsInDlDir(): string[];
  /** Itself, and then each source that it is known to depend on. One that is not downloaded shows none. */
  withDependencies(): Promise<SourceHandle[]>;
  /** The order in which a download would try the places, given what `DL_DIR` holds now. */
  downloadOrder(): readonly RemotePlace[];
  /** Where it is looked for. Default: premirrors, upstream, mirrors. */
  places(order?: readonly RemotePlace[]): AsyncIterable<PlaceHandle>;
  /** The sha256 of a file, and the other digests that the recipe gives. Those in `known` are not computed again. */
  digestsOf(path: string, known?: Digests): Promise<Digests>;
  /** Holds BitBake's lock on it during `work`, which gets what a fetcher's `repository` functions need. */
  withLock<Result>(work: (context: RepositoryContext) => Promise<Result>): Promise<Result>;
  /** Gives `work` this source as it is in another `DL_DIR`, which nobody else may use meanwhile. */
  inOtherDlDir<Result>(
    dlDir: string,
    work: (source: SourceHandle, context: RepositoryContext) => Promise<Result>,
  ): Promise<Result>;
}

/** One place that may have a source. */
export interface PlaceHandle {
  readonly place: RemotePlace;
  /** With any secret. */
  readonly url: string;
  /** The rule that produced it, last, after those that produced the mirrors it is a mirror of. */
  readonly rules: readonly MirrorRule[];
  /** The file or repository that it names, if that is on this machine. */
  readonly path: string | undefined;
  /** Why a download would pass it over. */
  whySkipped(): string | undefined;
  /** Asks it, if the network policy allows that. Resolves to the reason unless it has the source. */
  check(): Promise<BBFetchException | undefined>;
}

export function handleOf(op: Operation, source: DescribedSource): SourceHandle {
  const inContext = <Result>(work: (context: RepositoryContext) => Promise<Result>): Promise<Result> =>
    withContext(op, source, work);
  const handle: SourceHandle = {
    isFloating: isFloating(source),
    isVolatile: isVolatile(source),
    checksum: hasChecksum(source) ? "given" : lacksChecksum(source) ? "missing" : "none",
    checksumFlag: flagName(source.description.name ?? source.url.params.name, "sha256"),
    origin: () => originOf(source),
    isCached: () => isCached(op, source),
    tarballsInDlDir: () => tarballsInDlDir(op, source),
    async withDependencies() {
      const [, ...dependencies] = await withKnownDependencies(op, source);
      return [handle, ...dependencies.map((each) => handleOf(op, each))];
    },
    downloadOrder: () => downloadOrder(op, source),
    places: (order) => placesOf(op, source, order),
    digestsOf: (path, known = {}) => completeDigests(source, path, known, op.signal),
    withLock: (work) => withSourceLock(op, source, () => inContext(work)),
    inOtherDlDir(dlDir, work) {
      const d = op.d.createCopy();
      d.setVar("DL_DIR", dlDir);
      return Operation.run({ ...op.session, d }, "resolve", async (other) => {
        const described = await describe(other, source.given, source.isDependency);
        // A variable such as GITDIR keeps clones elsewhere, and the real one must play no part.
        const { localpath } = described;
        const inside = isWithin(other.dlDir, localpath) ? localpath : join(other.dlDir, "clones", basename(localpath));
        const moved = { ...described, localpath: inside };
        return withContext(other, moved, (context) => work(handleOf(other, moved), context));
      });
    },
    ...source,
  };
  return handle;
}

function withContext<Result>(
  op: Operation,
  source: DescribedSource,
  work: (context: RepositoryContext) => Promise<Result>,
): Promise<Result> {
  const context = new LockedContext(op, source);
  return context.during(() => work(context));
}

function downloadOrder(op: Operation, source: DescribedSource): readonly RemotePlace[] {
  const { kind } = source.description;
  if (kind === "local" && statOf(source.localpath)) return [];
  if (isVolatile(source)) return ["upstream"];
  const isBegun = kind === "repository" && (tarballsInDlDir(op, source).length > 0 || statOf(source.localpath));
  return isBegun ? INCREMENTAL_ORDER : USUAL_ORDER;
}

async function* placesOf(
  op: Operation,
  source: DescribedSource,
  order: readonly RemotePlace[] | undefined,
): AsyncGenerator<PlaceHandle> {
  for await (const candidate of candidatesFor(op, source, order)) {
    const { place, url, rules, via } = candidate;
    yield {
      place,
      url,
      rules,
      path: pathOf(candidate),
      whySkipped() {
        if (via instanceof BBFetchException) return via.reason;
        return via.usesNetwork ? op.policy.objection(via.remote, place)?.reason : undefined;
      },
      async check() {
        const work = { isDownload: false, run: (usable: DescribedSource) => checkPlace(op, usable) };
        const outcome = await tryPlace(op, source, candidate, work, true);
        return outcome instanceof BBFetchException ? outcome : undefined;
      },
    };
  }
}

function pathOf({ via }: Candidate): string | undefined {
  if (via instanceof BBFetchException || via.usesNetwork) return undefined;
  return via.description.kind === "local" ? via.localpath : via.url.path;
}
