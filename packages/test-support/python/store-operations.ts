import { grammar } from "./grammar";

const RULES = {
  base: "A  A  B  C",
  name: "<base>  <base>  <base>  <base>:<override>",
  target: "<name>  <name>  <name>:<operation>  <base>:<operation>:<override>",
  override: "x  x  y  z  x:y  y:x  9",
  operation: "append  prepend  remove",
  value: "a  b  a b  c a  ${<base>}  b${B}  ${C} a  ${@d.getVar('C')}  <empty>  x",
  empty: "${NOTHING}  ${@''}",
  flag: "ff  ff  gg  64  32  export",
  operator: "=  =  ?=  ??=  :=  +=  =+  .=  =.",
  overrides: "x  y  x:y  y:x  9:x  z:${O}",
  line: `
    <name> <operator> "<value>"  <name> <operator> "<value>"  <target> = " <value>"  <base>[<flag>] <operator> "<value>"  <base>:\${O} = "<value>"
    unset <base>  unset <base>[<flag>]  export <base>  export <base> = "<value>"  OVERRIDES = "<overrides>"  O = "<override>"`,
  store: "d  d  c  e",
  write: `
    <store>.setVar("<target>", "<value>")  <store>.setVar("<name>", "<value>")  <store>.setVar("<name>", "<value>", parsing=True)  <store>.setVar("<name>", <object>)
    <store>.appendVar("<name>", " <value>")  <store>.prependVar("<name>", "<value> ")  <store>.delVar("<name>")  <store>.renameVar(<renaming>)
    <store>.setVarFlag("<base>", "<flag>", "<value>")  <store>.setVarFlag("<base>", "<flag>", <object>)  <store>.appendVarFlag("<base>", "<flag>", "<value>")
    <store>.prependVarFlag("<base>", "<flag>", "<value>")  <store>.delVarFlag("<base>", "<flag>")  <store>.delVarFlags("<base>")
    <store>.setVarFlags("<base>", {"<flag>": "<value>", "<flag>": "a"})  <store>.setVar("OVERRIDES", "<overrides>")  <store>.setVar("O", "<override>")
    c = d.createCopy()  e = c.createCopy()`,
  // BitBake never ends where a variable is renamed to one of its own overrides.
  renaming: `"A", "B"  "B", "A"  "C", "C"  "A:<override>", "<base>"  "A:<override>", "B:<override>"  "C", "A:<override>"`,
  object: "None  None  1  ['a']",
  read: `
    <store>.getVar("<name>")  <store>.getVar("<base>")  <store>.getVar("<base>")  <store>.getVar("<name>", False)  <store>.getVarFlag("<base>", "<flag>")
    <store>.getVarFlags("<base>")  <store>.expand("<value>-<value>")  "<name>" in <store>  bb.utils.contains("<base>", "a", 1, 0, <store>)`,
  step: "<write>  <write>  out(lambda: <read>)",
};

/** Each is some lines of a recipe, and then Python that hands reads of the datastore and its copies to `out`. */
export function randomStoreOperations(seed, count) {
  const fill = grammar(RULES, seed, { depth: 9 });
  const times = (length, text) => Array.from({ length }, () => fill(text));
  return Array.from({ length: count }, (_, n) => ({
    lines: [fill('OVERRIDES = "<overrides>"'), ...times(1 + (n % 7), "<line>")],
    python: [
      n % 2 ? "c = e = d" : "c = d.createCopy(); e = c.createCopy()",
      ...times(n % 6, "<step>"),
      ...times(3, "out(lambda: <read>)"),
    ],
  }));
}
