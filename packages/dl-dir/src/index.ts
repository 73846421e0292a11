export { hashFile, isWellFormed, STANDARD_DIGESTS } from "./digests";
export type { Digests } from "./digests";
export {
  bestEffort,
  creating,
  flush,
  isUnwritable,
  keyOf,
  moveInto,
  namesIn,
  privatePath,
  readRecord,
  remove,
  sourceKey,
  statOf,
} from "./files";
export { fileIdentity, Findings, isWritable } from "./findings";
export { isSoundGzip, sniff } from "./inspect";
export { Locks } from "./locks";
export { PartialFile } from "./partial-file";
export type { ReceiveOptions } from "./partial-file";
export { isWithin, reallyContains, realPathOf } from "./paths";
export { Scratch } from "./scratch";
export { readStamp, stampOrLockOf, touchStamp, trustedDigests, writeStamp } from "./stamp";
