export { globSource } from "./glob";
export { REGEX_FLAGS } from "./parse";
export { escapePythonRegex, PythonRegex, RegexMatch } from "./python-regex";
