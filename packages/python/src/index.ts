export * from "./syntax/ast";
export { parseModule, parseStatements } from "./syntax/lower-statements";
export { textOf } from "./syntax/tree";
export * from "./syntax/unknown";
