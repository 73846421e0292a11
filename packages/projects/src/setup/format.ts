import { homedir } from "node:os";
import { dirname, resolve } from "node:path";
import { didYouMean } from "@bb-fetch2/errors";
import { child, entriesOf, itemsOf, mistake, textOf } from "../document/node";
import type { Key, Node } from "../document/node";
import { readDocument } from "../document/parse";
import { anything, check, either, fields, flag, listOf, namesFor, oneOf, text } from "../document/shape";
import type { Shape } from "../document/shape";

/** These end up in configuration files and in a shell script. */
const word: Shape = {
  wanted: "a name or a path, without spaces, quotes or $",
  fits: (value) => typeof value === "string" && /^[^\s"'`$\\;&|<>()]+$/.test(value),
};
const fragments = listOf(either(word, fields({ name: word, description: text }, "name")));
const remote = { uri: text, remotes: namesFor(fields({ uri: text }, "uri")), rev: text, branch: text, describe: text };
const SOURCES = namesFor(
  fields({
    "git-remote": fields(remote, "rev"),
    local: fields({ path: text }, "path"),
    path: text,
    contains_this_file: flag,
  }),
);

const configurations: Shape = {
  ...listOf(anything),
  within: (node, name) => listOf(CONFIGURATION).within?.(node, name),
};
const CONFIGURATION = fields({
  name: text,
  description: text,
  notes: either(text, listOf(text)),
  configurations,
  "bb-layers": listOf(word),
  "bb-layers-file-relative": listOf(word),
  "bb-env-passthrough-additions": listOf(word),
  "oe-template": text,
  "oe-fragments": fragments,
  "oe-fragments-one-of": namesFor(fields({ description: text, options: fragments }, "options")),
  "setup-dir-name": text,
  "install-buildtools": namesFor(text),
});
const FILE = fields(
  {
    version: oneOf("1.0"),
    description: text,
    expires: text,
    sources: SOURCES,
    "bitbake-setup": fields({ configurations }, "configurations"),
  },
  "bitbake-setup",
);

/** An entry of `sources`. */
export interface Source {
  readonly name: string;
  readonly node: Node;
  /** The folder that a local source is. */
  readonly local: string | undefined;
}

export function readSetupFile(path: string): Node {
  if (!path.endsWith(".conf.json")) throw mistake({ file: path }, "The name of such a file ends in .conf.json.");
  const root = readDocument(path);
  check(root, FILE);
  return root;
}

export function readOverrides(path: string): Node {
  const root = readDocument(path);
  check(root, fields({ version: text, description: text, sources: SOURCES }, "sources"));
  return root;
}

/** An override replaces the whole source of its name. */
export function sourcesOf(root: Node, overrides: Node | undefined): Source[] {
  return entriesOf(root, "sources").map(([name, own]) => {
    const node = child(overrides, "sources", name) ?? own;
    const local = textOf(node, "local", "path")?.replace(/^~(?=\/|$)/, homedir());
    if ((local === undefined) === (child(node, "git-remote") === undefined)) {
      throw mistake(node.at, `The source ${name} needs either git-remote or local.`);
    }
    return { name: String(name), node, local: local && resolve(dirname(node.at.file), local) };
  });
}

/** One of the file's configurations, with what it inherits, and the fragments that it enables. */
export function choose(root: Node, choices: readonly string[]): { configuration: Node; fragments: string[] } {
  const all = itemsOf(root, "bitbake-setup", "configurations").flatMap(flattened);
  const names = all.map((one) => textOf(one, "name") ?? "");
  const named = all.filter((_, index) => choices.includes(names[index] ?? ""));
  const [configuration, second] = named.length > 0 ? named : all;
  if (!configuration || second) {
    throw mistake(
      { file: root.at.file },
      "One configuration must be chosen.",
      `Give --choose one of ${names.join(", ")}.`,
    );
  }
  const namesIn = (list: readonly Node[]): string[] => list.map((item) => textOf(item) ?? textOf(item, "name") ?? "");
  const groups = entriesOf(configuration, "oe-fragments-one-of");
  const known = [...names, ...groups.flatMap(([, group]) => namesIn(itemsOf(group, "options")))];
  const stray = choices.find((choice) => !known.includes(choice));
  if (stray !== undefined) {
    const hint = didYouMean(stray, known).trim() || `It offers ${known.join(", ")}.`;
    throw mistake({ file: root.at.file }, `There is no choice "${stray}".`, hint);
  }
  const chosen = groups.flatMap(([name, group]) => {
    const options = namesIn(itemsOf(group, "options"));
    const picked = options.length === 1 ? options : options.filter((option) => choices.includes(option));
    if (picked.length === 1) return picked;
    throw mistake(group.at, `One ${name} must be chosen.`, `Give --choose one of ${options.join(", ")}.`);
  });
  return { configuration, fragments: [...namesIn(itemsOf(configuration, "oe-fragments")), ...chosen.sort()] };
}

/** The leaves of a tree of configurations. A list or a text of an inner one continues that of the outer one. */
function flattened(outer: Node): Node[] {
  if (!child(outer, "configurations")) return [outer];
  return itemsOf(outer, "configurations")
    .flatMap(flattened)
    .map((inner) => {
      const value = new Map<Key, Node>(entriesOf(outer).filter(([key]) => key !== "configurations"));
      for (const [key, node] of entriesOf(inner)) value.set(key, continued(value.get(key), node));
      return { value, at: inner.at };
    });
}

function continued(outer: Node | undefined, inner: Node): Node {
  if (!outer) return inner;
  const { at } = inner;
  if (typeof outer.value === "string" && typeof inner.value === "string")
    return { value: outer.value + inner.value, at };
  if (Array.isArray(outer.value) && Array.isArray(inner.value))
    return { value: [...itemsOf(outer), ...itemsOf(inner)], at };
  throw mistake(at, "This cannot be added to what the outer configuration has under the same key.");
}
