export { escapePythonRegex, PythonRegex } from "./python-regex";
export type { PythonRegexFlags } from "./python-regex";
