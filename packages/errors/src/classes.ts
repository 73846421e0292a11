import { BBFetchException } from "./base";
import { shareAcrossCopies } from "./identity";

/** A source could not be obtained. */
export class FetchError extends BBFetchException {}

/** The bytes found do not have the checksum that the recipe gives. */
export class ChecksumError extends FetchError {
  protected static override readonly defaultCode: string = "CHECKSUM_MISMATCH";
}

/** The recipe gives no checksum where one is required. The hint has the line to add. */
export class NoChecksumError extends FetchError {
  protected static override readonly defaultCode: string = "CHECKSUM_MISSING";
}

/** A URL or a mirror rule cannot be parsed. */
export class MalformedUrl extends BBFetchException {
  protected static override readonly defaultCode: string = "MALFORMED_URL";
}

/** No fetcher handles the URL's scheme. */
export class NoMethodError extends BBFetchException {
  protected static override readonly defaultCode: string = "UNKNOWN_SCHEME";
}

/** A URL lacks a parameter that its fetcher needs. */
export class MissingParameterError extends BBFetchException {
  protected static override readonly defaultCode: string = "MISSING_PARAMETER";
}

/** A URL parameter, a variable or an option has a value that cannot be used. */
export class ParameterError extends BBFetchException {
  protected static override readonly defaultCode: string = "BAD_PARAMETER";
}

/** The network is needed, and `BB_NO_NETWORK` or `BB_FETCH_PREMIRRORONLY` forbids it. */
export class NetworkAccess extends BBFetchException {
  protected static override readonly defaultCode: string = "NETWORK_DISABLED";
}

/** A host is not in `BB_ALLOWED_NETWORKS`. */
export class UntrustedUrl extends BBFetchException {
  protected static override readonly defaultCode: string = "HOST_NOT_ALLOWED";
}

/** A source could not be unpacked. */
export class UnpackError extends BBFetchException {
  protected static override readonly defaultCode: string = "UNPACK_FAILED";
}

/** `unpackUpdate` found changes that are not committed, and left the checkout alone. */
export class LocalModificationsError extends UnpackError {
  protected static override readonly defaultCode: string = "LOCAL_CHANGES";
}

/** `unpackUpdate` could not put the local commits on the new revision, and left the checkout as it was. */
export class RebaseError extends UnpackError {
  protected static override readonly defaultCode: string = "REBASE_FAILED";
}

shareAcrossCopies({
  ChecksumError,
  FetchError,
  LocalModificationsError,
  MalformedUrl,
  MissingParameterError,
  NetworkAccess,
  NoChecksumError,
  NoMethodError,
  ParameterError,
  RebaseError,
  UnpackError,
  UntrustedUrl,
});
