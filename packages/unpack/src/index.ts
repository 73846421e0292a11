export { UnpackError } from "@bb-fetch2/errors";
export { copy, readZipEntry, unpack, warmUp } from "./api";
export type { UnpackOptions } from "./api";
export { isArchive } from "./formats/endings";
export { resolveInside } from "./job/paths";
