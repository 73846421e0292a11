import type { ErrorCode } from "./codes";
import { isInstance, shareAcrossCopies } from "./identity";
import { redact } from "./redact";

/** Where a source can come from, in the order tried. `local` is a `file://` source that was found where it is. */
export type Place = "cache" | "premirror" | "upstream" | "mirror" | "local";

/** A custom fetcher may give any text. Written so, an editor still offers ours. */
type Code = ErrorCode | (string & {});

/** One place that did not serve a source, and why. */
export interface Attempt {
  readonly place: Place;
  /** The URL that was tried, with its secrets masked. */
  readonly url: string;
  /** The `code` of the failure at this place, such as `NOT_FOUND` or `CHECKSUM_MISMATCH`. */
  readonly code: string;
  readonly reason: string;
  readonly hint?: string;
}

/** What an error can carry besides its reason. */
export interface ErrorDetails {
  /** The source that the error is about. */
  readonly url?: string;
  /** A stable name for the kind of failure. Each class has a default. */
  readonly code?: Code;
  /** The way out. */
  readonly hint?: string;
  readonly cause?: unknown;
  /** The same request may succeed later, so the pipeline retries it. */
  readonly transient?: boolean;
  /** How long the server asked us to wait before a retry. */
  readonly retryAfterMs?: number;
  readonly attempts?: readonly Attempt[];
  readonly errors?: readonly BBFetchException[];
}

/**
 * The root of every error that bb-fetch2 throws. `message` is complete: the URL, the reason, each place tried and the
 * hint. No field holds a password or a token.
 *
 * @example
 * throw new FetchError("The server has no such release.", { url, code: "NOT_FOUND", hint: "Check version=." });
 */
export class BBFetchException extends Error {
  protected static readonly defaultCode: string = "FETCH_FAILED";

  /** A stable name for the kind of failure, to branch on. `isErrorCode` narrows it to those that a `switch` can exhaust. */
  readonly code: Code;
  /** What went wrong, without the URL, the attempts or the hint. */
  readonly reason: string;
  /** The way out, where one is known. */
  readonly hint: string | undefined;
  /** The source that the error is about, with its secrets masked. */
  readonly url: string | undefined;
  /** Whether the same request may succeed later. */
  readonly transient: boolean;
  /** How long the server asked us to wait before a retry. */
  readonly retryAfterMs: number | undefined;
  /** Each place that was tried, in order. */
  readonly attempts: readonly Attempt[];
  /** The error of each source, where several failed in one call. */
  readonly errors: readonly BBFetchException[];

  /** The second argument may be the URL alone, as in BitBake. */
  constructor(reason: string, details: ErrorDetails | string = {}) {
    const given: ErrorDetails = typeof details === "string" ? { url: details } : details;
    super(compose(reason, given), given.cause === undefined ? undefined : { cause: scrub(given.cause) });
    this.name = new.target.name;
    this.code = given.code ?? new.target.defaultCode;
    this.reason = redact(reason);
    this.hint = given.hint && redact(given.hint);
    this.url = given.url && redact(given.url);
    this.transient = given.transient ?? false;
    this.retryAfterMs = given.retryAfterMs;
    this.attempts = given.attempts ?? [];
    this.errors = given.errors ?? [];
  }
}

// Not a member, so that TypeScript narrows by instanceof as it does for any class.
Object.defineProperty(BBFetchException, Symbol.hasInstance, {
  value(this: object, value: unknown): boolean {
    return isInstance(this, value);
  },
});
shareAcrossCopies({ BBFetchException });

function compose(reason: string, { url, attempts = [], hint }: ErrorDetails): string {
  const tried = attempts.map((at) => `  ${at.place} ${at.url}: ${at.reason.replaceAll("\n", "\n    ")}`);
  return redact([url ? `${url}: ${reason}` : reason, ...tried, ...(hint ? [hint] : [])].join("\n"));
}

/** Loggers print the cause too, and libraries put whole URLs in the text fields of theirs. */
function scrub(cause: unknown): unknown {
  if (typeof cause === "string") return redact(cause);
  if (typeof cause !== "object" || cause === null) return cause;
  for (const key of Object.getOwnPropertyNames(cause)) {
    const value: unknown = Reflect.get(cause, key);
    if (typeof value === "string") Reflect.set(cause, key, redact(value));
  }
  return cause;
}
