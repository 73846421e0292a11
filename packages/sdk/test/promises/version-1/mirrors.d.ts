// The exports of @bb-fetch2/mirrors at 8bdcb40. Never edit this. A name without "Released_" is today's, or was not exported.
import type { MirrorCandidate, MirrorOptions, MirrorRule } from "@bb-fetch2/mirrors";

export declare function Released_mirrorCandidates(
  url: string,
  rules: readonly MirrorRule[],
  options?: MirrorOptions,
): MirrorCandidate[];
export interface Released_MirrorCandidate {
  readonly url: string;
  readonly rules: readonly MirrorRule[];
  readonly tarball?: string;
}
export interface Released_MirrorOptions {
  readonly fileName?: string;
  readonly tarballs?: readonly string[];
  readonly remote?: string;
  readonly allow?: (url: string) => boolean;
  readonly limit?: number;
}
export declare function Released_mirrorFromString(text: string | undefined): MirrorRule[];
export type Released_MirrorRule = readonly [find: string, replace: string];
export declare class Released_MalformedUrl extends BBFetchException {}
declare class BBFetchException extends Error {
  readonly code: string;
  readonly reason: string;
  readonly hint: string | undefined;
  readonly url: string | undefined;
  readonly transient: boolean;
  readonly retryAfterMs: number | undefined;
  readonly attempts: readonly Attempt[];
  readonly errors: readonly BBFetchException[];
  constructor(reason: string, details?: ErrorDetails | string);
}
interface Attempt {
  readonly place: Place;
  readonly url: string;
  readonly code: string;
  readonly reason: string;
  readonly hint?: string;
}
interface ErrorDetails {
  readonly url?: string;
  readonly code?: string;
  readonly hint?: string;
  readonly cause?: unknown;
  readonly transient?: boolean;
  readonly retryAfterMs?: number;
  readonly attempts?: readonly Attempt[];
  readonly errors?: readonly BBFetchException[];
}
type Place = "cache" | "premirror" | "upstream" | "mirror" | "local";
