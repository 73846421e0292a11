export { toBoolean } from "./boolean";
export { escapePythonRegex, PythonRegex } from "./python-regex";
export type { PythonRegexFlags } from "./python-regex";
export { compareVersions } from "./version";
