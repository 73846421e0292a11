// An ESLint rule. The usual ones see only files, and pass over imports of types; this sees folders and types too.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";

/** By the path of a package's `src`: what each of its files and folders imports among its siblings. */
const graphs = new Map();

const fileOf = (importer, specifier) =>
  [".ts", "/index.ts"].map((ending) => join(dirname(importer), specifier + ending)).find(existsSync);

/** The two siblings, files or folders, between which an import runs. */
function siblingsOf(from, to) {
  const [a, b] = [from.split(sep), to.split(sep)];
  const depth = a.findIndex((name, index) => name !== b[index]) + 1;
  return [a.slice(0, depth).join(sep), b.slice(0, depth).join(sep)];
}

function graphOf(source) {
  if (graphs.has(source)) return graphs.get(source);
  const graph = new Map();
  for (const name of readdirSync(source, { recursive: true }).filter((each) => each.endsWith(".ts"))) {
    const file = join(source, name);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      const imported = fileName.startsWith(".") && fileOf(file, fileName);
      if (!imported) continue;
      const [from, to] = siblingsOf(file, imported);
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  graphs.set(source, graph);
  return graph;
}

function shortestWay(graph, from, to) {
  const ways = new Map([[from, [from]]]);
  for (const [node, way] of ways) {
    if (node === to) return way;
    for (const next of graph.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

export const noImportCycles = {
  create(context) {
    const { filename } = context;
    const source = /^.*\/packages\/[^/]+\/src/.exec(filename)[0];
    function check(node) {
      const specifier = node.source?.value;
      const imported = specifier?.startsWith(".") && fileOf(filename, specifier);
      if (!imported) return;
      const [from, to] = siblingsOf(filename, imported);
      const back = shortestWay(graphOf(source), to, from);
      const cycle = back && [from, ...back].map((path) => relative(source, path)).join(" -> ");
      if (cycle) context.report({ node, message: `This import closes a cycle: ${cycle}.` });
    }
    return { "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression": check };
  },
};
