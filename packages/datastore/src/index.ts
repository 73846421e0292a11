export { DataStore } from "./datastore";
export type { AssignmentOperator } from "./assignment";
export { ExpansionError } from "./expansion";
export type { ExpansionLimits } from "./expansion";
export { toBoolean } from "./boolean";
