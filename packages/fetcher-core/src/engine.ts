// All that a `Fetch` loads on its first call, so that importing the package stays cheap.
export { Operation } from "./operation";
export { checkstatus } from "./pipeline/checkstatus";
export { clean } from "./pipeline/clean";
export { download } from "./pipeline/download";
export { forEachSource } from "./pipeline/each-source";
export { plan, planWithDependencies } from "./pipeline/plan";
export { latestVersion, pkgvString, revisionsOf } from "./pipeline/versions";
export { unpackAll } from "./unpacking/unpack";
