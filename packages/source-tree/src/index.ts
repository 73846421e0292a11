export { listPatches, readPatch } from "./patches/list";
export type { Patch } from "./patches/list";
