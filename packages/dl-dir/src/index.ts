export { hashFile, isWellFormed, STANDARD_DIGESTS } from "./digests";
export type { Digests } from "./digests";
export {
  bestEffort,
  creating,
  flush,
  isUnwritable,
  isWritable,
  moveInto,
  namesIn,
  readRecord,
  remove,
  statOf,
} from "./files";
export { isPrivate, keyOf, originsPath, privatePath, sourceKey, workPath } from "./private-paths";
export { fileIdentity, Findings } from "./findings";
export { isSoundGzip, sniff } from "./inspect";
export { Locks } from "./locks";
export { PartialFile } from "./partial-file";
export type { ReceiveOptions } from "./partial-file";
export { isWithin, reallyContains, realPathOf } from "./paths";
export { Scratch } from "./scratch";
export { readStamp, SET_ASIDE, stampOrLockOf, touchStamp, trustedDigests, writeStamp } from "./stamp";
export { TrashItem } from "./trash";
