// The exports of @bb-fetch2/uri-parser at 8bdcb40. Never edit this. A name without "Released_" is today's, or was not exported.
import type { DecodedUrl } from "@bb-fetch2/uri-parser";

export declare function Released_decodeurl(url: string): DecodedUrl;
export declare function Released_encodeurl(parts: Partial<DecodedUrl> & Pick<DecodedUrl, "scheme">): string;
export interface Released_DecodedUrl {
  readonly scheme: string;
  readonly host: string;
  readonly path: string;
  readonly user: string;
  readonly password: string;
  readonly query?: string;
  readonly params: Readonly<Record<string, string>>;
}
export declare function Released_quotePath(path: string): string;
export declare function Released_unquote(text: string): string;
export declare function Released_parseParameters(text: string): Record<string, string>;
export declare class Released_URI {
  scheme: string;
  username: string;
  password: string;
  hostname: string;
  port: number | undefined;
  path: string;
  query: string | undefined;
  params: Record<string, string>;
  constructor(url?: string);
  get userinfo(): string;
  set userinfo(userinfo: string);
  get hostport(): string;
  get pathQuoted(): string;
  set pathQuoted(path: string);
  get relative(): boolean;
  toString(): string;
}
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
