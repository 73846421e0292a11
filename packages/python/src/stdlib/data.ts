import { createHash } from "node:crypto";
import type { ModuleDefinition } from "../modules/modules";
import { as, asText } from "../operations/conversions";
import type { Expression } from "../syntax/ast";
import { parseStatements } from "../syntax/lower-statements";
import { Abort } from "../syntax/source";
import { List, Tuple } from "../values/containers";
import type { Argument, Run, Value } from "../values/core";
import { Native } from "../values/functions";
import { Bytes, Float } from "../values/types";
import { Unsure } from "../values/unknown";
import { AST, HASHLIB } from "./python/text";

const OPERATOR_NODES: Readonly<Record<string, string>> = { "|": "BitOr", "&": "BitAnd", "+": "Add", "-": "Sub" };

/** An expression as nested tuples, from which the module `ast` makes its nodes. */
function outline(node: Expression, run: Run): Value {
  const all = (nodes: readonly Expression[]): List => new List(nodes.map((inner) => outline(inner, run)));
  if (node.kind === "constant") return new Tuple(["Constant", node.value]);
  if (node.kind === "float") return new Tuple(["Constant", new Float(node.value)]);
  if (node.kind === "name") return new Tuple(["Name", node.name]);
  if (node.kind === "binary" && OPERATOR_NODES[node.operator])
    return new Tuple([OPERATOR_NODES[node.operator] ?? "", all([node.left, node.right])]);
  if (node.kind === "display" && !node.items.some(({ star }) => star))
    return new Tuple([node.type, all(node.items.map(({ value }) => value))]);
  throw new Unsure("the syntax tree of this code is not evaluated");
}

function parseExpression([text]: Argument[], run: Run): Value {
  run.budget.spend(200 + asText(text).length * 20);
  try {
    const [statement, more] = parseStatements({ text: asText(text), file: undefined, line: 0 });
    if (!statement && !asText(text).trim()) return null;
    if (statement?.kind === "expression" && !more) return outline(statement.value, run);
  } catch (thrown) {
    if (!(thrown instanceof Abort)) throw thrown;
  }
  throw new Unsure("the syntax tree of this code is not evaluated");
}

const digest = new Native("name data", ([name, data], run) => {
  const { latin1 } = as(Bytes, data);
  run.budget.spendOnText(500 + latin1.length);
  if (!/^(md5|sha(1|224|256|384|512))$/.test(asText(name)))
    throw new Unsure(`the digest ${asText(name)} is not evaluated`);
  return new Bytes(createHash(asText(name)).update(latin1, "latin1").digest().toString("latin1"));
});

export const DATA_MODULES: Readonly<Record<string, ModuleDefinition>> = {
  ast: { members: { _outline: new Native("source", parseExpression) }, python: AST },
  hashlib: { members: { _digest: digest }, python: HASHLIB },
};
