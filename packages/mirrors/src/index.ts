export { mirrorCandidates } from "./candidates";
export type { MirrorCandidate, MirrorOptions } from "./candidates";
export { mirrorFromString } from "./rule";
export type { MirrorRule } from "./rule";
export { MalformedUrl } from "@bb-fetch2/errors";
export { literalReplacement } from "./rewrite";
