// What the methods of `Fetch` are made of. It loads them on its first call, so that importing the package stays cheap.
export { forEachSource } from "../1-describe/each-source";
export { download } from "../4-download/download";
export { unpackAll } from "../5-unpack/unpack";
export { Operation } from "../operation/operation";
export { checkstatus } from "./checkstatus";
export { clean } from "./clean";
export { describeAll } from "./describe";
export { plan, planWithDependencies } from "./plan";
export { latestVersion, pkgvString, revisionsOf } from "./versions";
