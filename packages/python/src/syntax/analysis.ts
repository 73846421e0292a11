import type { Expression, Statement } from "./ast";

/** The statements of a block and of the blocks within it, but not those of its functions and classes. */
export function allStatements(block: readonly Statement[]): Statement[] {
  return block.flatMap((statement) => [statement, ...allStatements(blocksOf(statement))]);
}

function blocksOf(node: Statement): Statement[] {
  if (node.kind === "try")
    return [...node.body, ...node.handlers.flatMap(({ body }) => body), ...node.otherwise, ...node.always];
  return "otherwise" in node ? [...node.body, ...node.otherwise] : [];
}

export function jumpsOutsideLoop(block: readonly Statement[]): boolean {
  return block.some((node) => {
    if (node.kind === "break" || node.kind === "continue") return true;
    return jumpsOutsideLoop(node.kind === "for" || node.kind === "while" ? node.otherwise : blocksOf(node));
  });
}

export function yields(block: readonly Statement[]): boolean {
  return allStatements(block).some(({ kind }) => kind === "yield");
}

/** The names that a block may give another value each time that it runs. */
export function assignedNames(block: readonly Statement[]): string[] {
  return allStatements(block).flatMap((node) => [
    ...("targets" in node ? node.targets : "target" in node ? [node.target] : []).flatMap(targetNames),
    ...(node.kind === "try" ? node.handlers.flatMap(({ name }) => name ?? []) : []),
    ...expressionsOf(node).flatMap(walrusNames),
  ]);
}

/** The names that a block binds in any way. Functions, classes and imports bind the same thing each time. */
export function boundNames(block: readonly Statement[]): string[] {
  const defined = allStatements(block).flatMap((node) => ("name" in node ? node.name : []));
  return [...new Set([...assignedNames(block), ...defined])];
}

function targetNames(target: Expression): string[] {
  if (target.kind === "name") return [target.name];
  return target.kind === "display" ? target.items.flatMap((item) => targetNames(item.value)) : [];
}

function expressionsOf(node: Statement): Expression[] {
  if ("test" in node) return [node.test];
  if ("iterable" in node) return [node.iterable];
  return "value" in node && node.value ? [node.value] : [];
}

/** The names that `:=` binds within an expression. */
export function walrusNames(node: Expression): string[] {
  const inner = partsOf(node).flatMap(walrusNames);
  return node.kind === "bind" ? [node.name, ...inner] : inner;
}

function partsOf(node: Expression): Expression[] {
  if ("left" in node) return [node.left, node.right];
  if ("operand" in node) return [node.operand];
  switch (node.kind) {
    case "bind":
      return [node.value];
    case "conditional":
      return [node.test, node.then, node.otherwise];
    case "call":
      return [node.callee, ...node.items.map(({ value }) => value)];
    case "display":
      return node.items.map(({ value }) => value);
    case "attribute":
      return [node.object];
    case "index":
      return [node.object, node.index];
    case "slice":
      return [node.object, ...node.bounds];
    case "format":
      return node.parts.flatMap((part) => (typeof part === "string" ? [] : part.value));
    default:
      return [];
  }
}
