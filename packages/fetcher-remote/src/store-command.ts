import { FetchError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import type { Symptom } from "./copy-tool";

/** What `aws s3` and `gsutil` print for the failures that are told apart. */
export const storeSymptoms: readonly Symptom[] = [
  { pattern: /\((404|NoSuchKey|NoSuchBucket)\)|No URLs matched|matched no objects/, code: "NOT_FOUND" },
  {
    pattern:
      /\((40[13]|AccessDenied|InvalidAccessKeyId|SignatureDoesNotMatch|\w*Token\w*)\)|AccessDeniedException|Unable to locate credentials|Token has expired/,
    code: "ACCESS_DENIED",
    hint: "Check the credentials that the command uses, and their rights on the bucket.",
  },
  {
    pattern: /\((429|50[0234]|InternalError|ServiceUnavailable|SlowDown|RequestTimeout)\)/,
    code: "SERVER_ERROR",
    transient: true,
  },
  { pattern: /Could not connect to the endpoint/, code: "CONNECTION_REFUSED", transient: true },
  { pattern: /Connection was closed|Read timeout on endpoint/, code: "CONNECTION_LOST", transient: true },
];

/** Names the object that a failed run of `FETCHCMD_s3` was about. `action` completes "Could not …". */
export function commandFailure(error: BBFetchException, action: string): FetchError {
  const { code, hint, transient } = storeSymptoms.find(({ pattern }) => pattern.test(error.reason)) ?? error;
  return new FetchError(`Could not ${action}. ${error.reason}`, { code, hint, transient });
}
