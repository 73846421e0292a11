import { parser } from "@lezer/python";
import { Abort, type Source, type Span } from "./source";

/** A node of the parser's tree, without comments. */
export interface Node extends Span {
  readonly name: string;
  readonly children: Node[];
}

/** Throws `Abort` at the first syntax error. */
export function parseTree(source: Source): Node {
  const cursor = parser.parse(source.text).cursor();
  const read = (parent: string): Node => {
    const node: Node = { name: cursor.name, source, from: cursor.from, to: cursor.to, children: [] };
    // The grammar wants a value after `yield`.
    if (cursor.type.isError && parent !== "YieldStatement") {
      const from = source.text.lastIndexOf("\n", Math.max(node.from - 1, 0)) + 1;
      throw notPython({ source, from, to: source.text.length });
    }
    if (!cursor.firstChild()) return node;
    do if (cursor.name !== "Comment") node.children.push(read(node.name));
    while (cursor.nextSibling());
    cursor.parent();
    return node;
  };
  return read("");
}

/** A span that does not keep the node's subtree alive. */
export function spanOf({ source, from, to }: Span): Span {
  return { source, from, to };
}

/** The runs of nodes between separators. Empty runs are kept. */
export function splitAt(nodes: readonly Node[], separator: string): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) runs.push([]);
    else runs.at(-1)?.push(node);
  }
  return runs;
}

export function commaSeparated(nodes: readonly Node[]): Node[][] {
  return splitAt(nodes, ",").filter((run) => run.length > 0);
}

/** Also for what the parser lets pass, and Python does not. */
export function notPython(node: Span): Abort {
  return new Abort("it is not valid Python", spanOf(node));
}

export function notEvaluated(node: Span): Abort {
  return new Abort("this syntax is not evaluated", spanOf(node));
}
