export { OLD_SYNTAX_SERIES, releaseOf, RELEASES, SERIES } from "./releases";
export type { Release, ReleaseName } from "./releases";
export { compareVersions } from "./version-order";
