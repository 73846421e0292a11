import type { Argument, Files, Members, ModuleDefinition, Run, Value } from "@bb-fetch2/python";
import { compareVersions } from "@bb-fetch2/releases";
import {
  asText,
  builtInException,
  Dict,
  builtInType,
  failure,
  isTrue,
  itemsOf,
  List,
  Native,
  operatorOf,
  pairsOf,
  Unsure,
  words,
  writesTo,
} from "@bb-fetch2/python";
import { asStore } from "../store";
import { UTILS_NAMES } from "./utils-names";

type Read = (name: Argument) => string | null;

/** A function that only reads the datastore that it gets as `d`. */
export function withStore(parameters: string, body: (args: Argument[], read: Read, run: Run) => Value): Native {
  const position = parameters.split(" ").indexOf("d");
  return new Native(
    parameters,
    (args, run) => {
      const read: Read = (name) => {
        const value = asStore(args[position]).read(asText(name), run);
        return value === null ? null : asText(value);
      };
      return body(args, read, run);
    },
    "lenient",
  );
}

/** The words that are asked for, each with whether the text has it. */
export function lookFor(wanted: Argument, text: string, run: Run): [word: string, isThere: boolean][] {
  const list = typeof wanted === "string" ? words(wanted) : itemsOf(wanted, run).map(asText);
  run.budget.spend(list.length * (1 + (text.length >> 4)));
  const present = words(text);
  return list.map((word) => [word, present.includes(word)]);
}

function wordsInBoth(text: Argument, wanted: Argument, run: Run): string {
  const found = text ? lookFor(wanted, asText(text), run).flatMap(([word, isThere]) => (isThere ? word : [])) : [];
  return [...new Set(found)].sort().join(" ");
}

function containing(quantifier: "every" | "some"): Native {
  return withStore(
    "variable checkvalues truevalue falsevalue d",
    ([name, wanted, yes = null, no = null], read, run) => {
      const text = read(name);
      return text && lookFor(wanted, text, run)[quantifier](([, isThere]) => isThere) ? yes : no;
    },
  );
}

function toBoolean([value = null, fallback = null]: Argument[], run: Run): Value {
  if (!isTrue(value, run)) return fallback;
  if (typeof value === "number" || value === true) return true;
  if (/^(y|yes|1|true|n|no|0|false)$/i.test(asText(value))) return /^[y1t]/i.test(asText(value));
  throw failure("ValueError", `"${asText(value)}" is neither a yes nor a no`);
}

/** Orders `epoch:version-revision`. */
export function compareFullVersions(a: Argument, b: Argument, run: Run): number {
  const [left = [], right = []] = [a, b].map((version) => {
    run.budget.spend(asText(version).length);
    // An operator before the version, as in a constraint, does not count.
    const [, epoch = "0", rest] = /^(?:(\d+):)?([^:]*)$/.exec(asText(version).replace(/^[ <>=]+|[ <>=]+$/g, "")) ?? [];
    if (rest === undefined) throw new Unsure(`the version ${asText(version)} is not evaluated`);
    const dash = rest.lastIndexOf("-");
    return dash < 0 ? [epoch, rest, ""] : [epoch, rest.slice(0, dash), rest.slice(dash + 1)];
  });
  return left.map((part, n) => compareVersions(part, right[n] ?? "")).find(Boolean) ?? 0;
}

/** The names in a list of dependencies. A constraint runs from a word that opens a bracket to one that closes it. */
function dependencyNames(text: string, run: Run): List {
  run.budget.spend(text.length >> 2);
  return new List(words(text.includes("(") ? text.replace(/(?<!\S)\([^]*?(?:\)(?!\S)|$)/g, " ") : text));
}

/** Each name of a list of dependencies with its constraints, such as `>= 1.0`. */
function dependencyConstraints([text, sort = true]: Argument[], run: Run): Dict {
  run.budget.spend(asText(text).length);
  const constraints = new Map<string, Value[]>();
  let last: Value[] | undefined;
  for (const [part] of asText(text)
    .replaceAll(",", "")
    .matchAll(/\([^]*?(?:\)(?!\S)|$)|\S+/g)) {
    if (part.startsWith("(")) {
      const [, operator, version] = /^\(\s*([<>!]=|=[<>=]?|<<?|>>?)\s*(\S*?)\s*\)$/.exec(part) ?? [];
      if (!last || !operator) throw new Unsure(`the constraint ${part} is not evaluated`);
      if (version) last.push(`${operator} ${version}`);
    } else constraints.set(part, (last = constraints.get(part) ?? []));
  }
  const names = isTrue(sort, run) ? [...constraints.keys()].sort() : [...constraints.keys()];
  return Dict.of(
    names.map((name) => [name, new List(constraints.get(name) ?? [])]),
    run,
  );
}

function joinDependencies([dependencies, withCommas = true]: Argument[], run: Run): string {
  const entries = pairsOf(dependencies, run).flatMap(([name, constraints]) => {
    if (!isTrue(constraints, run)) return asText(name);
    return (constraints instanceof List ? itemsOf(constraints, run) : [constraints]).map(
      (one) => `${asText(name)} (${asText(one)})`,
    );
  });
  run.budget.spendOnText(entries.reduce((sum, { length }) => sum + length, 0));
  return entries.join(isTrue(withCommas, run) ? ", " : " ");
}

const IN_PYTHON = String.raw`
import hashlib

def explode_dep_versions(s):
    return {name: constraints[0] if constraints else None for name, constraints in explode_dep_versions2(s).items()}

def vercmp(ta, tb):
    return (int(ta[0] or 0) - int(tb[0] or 0)) or vercmp_part(ta[1], tb[1]) or vercmp_part(ta[2], tb[2])

def which(path, item, direction=0, history=False, executable=False):
    if executable:
        return _unknown("the programs of the host are not evaluated")
    tried, found = [], ""
    for folder in (path or "").split(":")[::-1 if direction else 1]:
        tried.append(os.path.join(folder, item))
        if os.path.exists(tried[-1]):
            found = tried[-1]
            break
    return (found, tried) if history else found

def _file_digest(name):
    return lambda filename: hashlib.new(name, open(filename, "rb").read()).hexdigest()

md5_file, sha1_file, sha256_file, sha512_file = map(_file_digest, ("md5", "sha1", "sha256", "sha512"))

def prune_suffix(var, suffixes, d):
    return next((var.removesuffix(ending) for ending in suffixes if ending and var.endswith(ending)), var)

def get_context():
    return _context

def cpu_count():
    return os.cpu_count()
`;

export function utilsModule(files: Files, more: Members): ModuleDefinition {
  const members: Members = {
    ...more,
    ...Object.fromEntries(
      ["mkdirhier", "remove", "copyfile", "movefile", "rename"].map((name) => [
        name,
        writesTo(files, `bb.utils.${name}`),
      ]),
    ),
    VersionStringException: builtInType("VersionStringException", builtInException("Exception")),
    contains: containing("every"),
    contains_any: containing("some"),
    filter: withStore("variable checkvalues d", ([name, wanted], read, run) => wordsInBoth(read(name), wanted, run)),
    filter_string: new Native("val checkvalues", ([text, wanted], run) => wordsInBoth(text, wanted, run)),
    to_boolean: new Native("string default=", toBoolean),
    vercmp_part: new Native(
      "a b",
      ([a, b], run) => (run.budget.spend(asText(a).length + asText(b).length), compareVersions(asText(a), asText(b))),
    ),
    vercmp_string: new Native("a b", ([a, b], run) => compareFullVersions(a, b, run)),
    vercmp_string_op: new Native("a b op", ([a, b, operator], run) => {
      const spelling = asText(operator)
        .replace(/^=$/, "==")
        .replace(/^([<>])\1$/, "$1");
      if (!/^([<>]=?|[=!]=)$/.test(spelling)) throw new Unsure(`the comparison ${spelling} is not evaluated`);
      return operatorOf(spelling)(compareFullVersions(a, b, run), 0, run);
    }),
    explode_deps: new Native("s", ([text], run) => dependencyNames(asText(text), run)),
    explode_dep_versions2: new Native("s * sort=", dependencyConstraints),
    join_deps: new Native("deps commasep=", joinDependencies),
  };
  return { members, python: IN_PYTHON, lacks: (name) => !UTILS_NAMES.has(name) && !name.startsWith("_") };
}
