export { toBoolean } from "./boolean";
export { escapePythonRegex, PythonRegex } from "./python-regex";
export type { PythonRegexFlags } from "./python-regex";
export { compareVersions } from "./version";
export { OLD_SYNTAX_SERIES, releaseOf, RELEASES, SERIES } from "./releases";
export type { Release, ReleaseName } from "./releases";
