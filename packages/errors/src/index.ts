export { BBFetchException } from "./base";
export type { Attempt, ErrorDetails, Place } from "./base";
export {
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
} from "./classes";
export { isErrorCode } from "./codes";
export type { ErrorCode } from "./codes";
export { didYouMean, nearNames } from "./did-you-mean";
export { shareAcrossCopies } from "./identity";
export { missingTool } from "./missing-tool";
export { redact, redactUrl } from "./redact";
export { errnoOf, messageOf } from "./thrown";
