// The steps of the pipeline, in order. `Fetch` loads them on its first call, so that importing the package stays cheap,
// and `workflows` builds on them. They are no part of the public interface.
export { allOrFailure, asFetchError, attemptOf, failureOf, isDiskFault } from "./operation/failures";
export { Operation } from "./operation/operation";
export type { FloatingRevisions, Session } from "./operation/operation";
export { settingsOf } from "./operation/settings";
export { SourceContext } from "./operation/source-context";

export { completeDigests, flagName, hasChecksum, mismatches } from "./1-describe/checksums";
export { describe, describeMirror } from "./1-describe/describe";
export type { DescribedSource, NamedRevision } from "./1-describe/described-source";
export { forEachSource } from "./1-describe/each-source";
export { parseSourceUrl } from "./1-describe/source-url";
export { srcUriOf } from "./1-describe/src-uri";

export { SET_ASIDE } from "./2-cache/cached-file";
export { withKnownDependencies } from "./2-cache/dependencies";
export { LockedContext } from "./2-cache/locked-context";
export { forgetOrigins, originOf } from "./2-cache/origins";
export { withSourceLock } from "./2-cache/source-lock";
export { isCached, isFloating, isVolatile, lacksChecksum, tarballsInDlDir } from "./2-cache/source-state";

export { candidatesFor, INCREMENTAL_ORDER, USUAL_ORDER } from "./3-places/candidates";
export type { Candidate, RemotePlace } from "./3-places/candidates";
export { checkPlace } from "./3-places/check-place";
export { tryPlace } from "./3-places/try-places";

export type { Delivery } from "./4-download/attempt-context";
export { deliver } from "./4-download/delivery";
export { download, downloadEach } from "./4-download/download";

export { unpackAll } from "./5-unpack/unpack";

export { fileFetcher } from "./file-scheme/file-fetcher";
export { checkstatus } from "./methods/checkstatus";
export { clean } from "./methods/clean";
export { plan, planWithDependencies } from "./methods/plan";
export { latestVersion, pkgvString, revisionsOf } from "./methods/versions";
