import { BBFetchException, errnoOf, FetchError, messageOf, redact } from "@bb-fetch2/errors";
import type { Attempt, ErrorDetails, Place } from "@bb-fetch2/errors";

type ErrorClass = new (reason: string, details: ErrorDetails) => BBFetchException;

/** Failures of this machine's disk, which no other place can mend. */
const DISK_FAULTS: ReadonlyMap<string, string> = new Map([
  ["DISK_FULL", "Free some space, or move DL_DIR to a larger disk."],
  ["NOT_WRITABLE", "Make the folder writable, or copy the source into it from elsewhere."],
]);

export function isDiskFault(error: BBFetchException): boolean {
  return DISK_FAULTS.has(error.code);
}

/** Turns whatever was thrown into one of our errors. */
export function asFetchError(thrown: unknown, Class: ErrorClass = FetchError): BBFetchException {
  if (thrown instanceof BBFetchException) {
    return isDiskFault(thrown) && !thrown.hint ? withDetails(thrown, { hint: DISK_FAULTS.get(thrown.code) }) : thrown;
  }
  const errno = errnoOf(thrown) ?? "";
  const onFile = typeof thrown === "object" && thrown !== null && "path" in thrown;
  const fault = (code: string, what: string): BBFetchException =>
    new Class(`${what}: ${messageOf(thrown)}`, { code, hint: DISK_FAULTS.get(code), cause: thrown });
  if (["ENOSPC", "EDQUOT", "EFBIG"].includes(errno)) return fault("DISK_FULL", "The disk is full");
  if (onFile && ["EROFS", "EACCES", "EPERM"].includes(errno))
    return fault("NOT_WRITABLE", "A folder or file is read-only, or belongs to another user");
  return new Class(messageOf(thrown), { cause: thrown });
}

/** A copy of an error with some of its details changed. A class that we did not define may take other arguments. */
export function withDetails(error: BBFetchException, changes: ErrorDetails & { reason?: string }): BBFetchException {
  const { code, url, hint, cause, transient, retryAfterMs, attempts, errors } = error;
  const details = { code, url, hint, cause, transient, retryAfterMs, attempts, errors, ...changes };
  const Class = error.constructor as ErrorClass;
  const copy = Reflect.construct(BBFetchException, [changes.reason ?? error.reason, details], Class);
  return Object.assign(copy, { ...error, ...copy });
}

/** One of our errors, with the URL of the source that it is about. */
export function failureOf(url: string, thrown: unknown, Class?: ErrorClass): BBFetchException {
  const error = asFetchError(thrown, Class);
  return error.url || error.errors.length > 0 ? error : withDetails(error, { url });
}

export function attemptOf(place: Place, url: string, { code, reason, hint }: BBFetchException): Attempt {
  return { place, url: redact(url), code, reason, ...(hint && { hint }) };
}

/** Waits for all, so that no work outlives the call, and then throws all that failed as one error. */
export async function allOrFailure<Result>(work: readonly Promise<Result>[]): Promise<Result[]> {
  const settled = await Promise.allSettled(work);
  const failures = settled.flatMap((one) => (one.status === "rejected" ? [asFetchError(one.reason)] : []));
  const errors = [...new Set(failures.flatMap((error) => (error.errors.length > 0 ? error.errors : [error])))];
  const [first] = errors;
  if (!first) return settled.flatMap((one) => (one.status === "fulfilled" ? [one.value] : []));
  if (errors.length === 1) throw first;

  const reason = [`${errors.length} sources failed.`, ...errors.map((error) => error.message)].join("\n\n");
  const combined = withDetails(first, { reason, url: undefined, attempts: [], hint: pasteHint(errors), errors });
  // The message shows each attempt once already, under its own source.
  throw Object.assign(combined, { attempts: errors.flatMap((error) => error.attempts) });
}

/** The checksum lines of all sources, in one block to paste. */
function pasteHint(errors: readonly BBFetchException[]): string | undefined {
  const lines = errors.flatMap((error) => error.hint?.match(/^SRC_URI\[.*$/gm) ?? []);
  if (lines.length === 0) return undefined;
  const flags = new Set(lines.map((line) => line.split(" ")[0]));
  const clash = "Some URLs share a flag. Add ;name=<name> to each, and write SRC_URI[<name>.sha256sum].";
  return [
    "\nThe lines for the recipe, if you trust these downloads:",
    ...lines,
    ...(flags.size < lines.length ? [clash] : []),
  ].join("\n");
}
