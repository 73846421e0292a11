import { basename } from "node:path";
import { compareVersions } from "@bb-fetch2/conventions";
import { decodeurl, MalformedUrl } from "@bb-fetch2/uri-parser";
import { call } from "../calls";
import { asText, isTrue, itemsOf, str, words } from "../conversions";
import { operate } from "../operators";
import type { Run } from "../run";
import { Unknown, Unsure } from "@bb-fetch2/python";
import { Dict, exceptionClass, Instance, List, Native, PyClass, raised, tuple } from "../values";
import type { Argument, Members, Value } from "../values";
import { asStore, Store } from "./datastore";
import { BB_EVENT } from "./events";

const IGNORED = new Native("* **", () => null, "lenient");

/** Whether a function of BitBake's that we do not model leaves the variables of the datastore that it gets alone. */
export function isReadOnly(path: string): boolean {
  return /^bb\.(?!parse\.(handle|ast|BBHandler|ConfHandler|parse_py)|data\.(set|del|rename|expandKeys|inherit)|event\.fire|build\.exec_|utils\.better_|cache)/.test(
    path,
  );
}

/** A function whose last argument is `d`, which it only reads. */
export function withStore(
  parameters: string,
  body: (args: Argument[], read: (name: Argument) => string | null, run: Run) => Value,
): Native {
  const native: Native = new Native(
    parameters,
    (args, run) => {
      const read = (name: Argument): string | null => {
        const value = asStore(args[native.parameters.indexOf("d")]).read(name, run);
        return value === null ? null : asText(value);
      };
      try {
        return body(args, read, run);
      } catch (thrown) {
        if (thrown instanceof Unsure) return thrown.unknown;
        throw thrown;
      }
    },
    "lenient",
  );
  return native;
}

export function wordsOf(wanted: Argument): string[] {
  return typeof wanted === "string" ? words(wanted) : itemsOf(wanted).map(asText);
}

function containing(quantifier: "every" | "some"): Native {
  return withStore("variable checkvalues truevalue falsevalue d", ([name, wanted, yes = null, no = null], read) => {
    const text = read(name);
    const present = words(text);
    return text && wordsOf(wanted)[quantifier]((word) => present.includes(word)) ? yes : no;
  });
}

export function toBoolean([value = null, fallback = null]: Argument[]): Value {
  if (!isTrue(value)) return fallback;
  if (typeof value !== "string") return true;
  if (/^(y|yes|1|true|n|no|0|false)$/i.test(value)) return /^[y1t]/i.test(value);
  throw raised("ValueError", `"${value}" is neither a yes nor a no`);
}

/** Orders `epoch:version-revision`. */
export function compareFullVersions(a: Argument, b: Argument): number {
  const [left = [], right = []] = [a, b].map((version) => {
    const [, epoch = "0", rest = ""] = /^(?:(\d+):)?([^]*)$/.exec(asText(version).trim()) ?? [];
    const dash = rest.lastIndexOf("-");
    return dash < 0 ? [epoch, rest, ""] : [epoch, rest.slice(0, dash), rest.slice(dash + 1)];
  });
  return left.map((part, n) => compareVersions(part, right[n] ?? "")).find(Boolean) ?? 0;
}

function decoded(url: Argument): ReturnType<typeof decodeurl> {
  try {
    return decodeurl(asText(url));
  } catch (thrown) {
    throw thrown instanceof MalformedUrl ? new Unsure("this URL is not evaluated") : thrown;
  }
}

const FETCH: Members = {
  get_autorev: new Native("d", () => "AUTOINC", "lenient"),
  decodeurl: new Native("url", ([url]) => {
    const { scheme, host, path, user, password, params } = decoded(url);
    return tuple([scheme, host, path, user, password, new Dict("dict", Object.entries(params))]);
  }),
  URI: new Native("uri", ([url]) => {
    const { scheme, host, path, params } = decoded(url);
    return new Instance(new PyClass("URI"), {
      scheme,
      hostport: host,
      path,
      params: new Dict("dict", Object.entries(params)),
    });
  }),
};

export const BITBAKE_MODULES: Readonly<Record<string, Members>> = {
  bb: {
    ...Object.fromEntries(
      ["debug", "note", "verbnote", "plain", "warn", "warnonce", "error", "erroronce"].map((name) => [name, IGNORED]),
    ),
    fatal: new Native(
      "* **",
      (parts, run) => {
        const message = parts.map((part) => (part instanceof Unknown ? "…" : str(part))).join("");
        if (!run.isHook || run.doubt || run.guards > 0) throw raised("BBHandledException", message);
        run.d.warn("RECIPE_REJECTED", `BitBake would stop here: ${message}`, run.calling);
        return null;
      },
      "lenient",
    ),
  },
  "bb.utils": {
    contains: containing("every"),
    contains_any: containing("some"),
    filter: withStore("variable checkvalues d", ([name, wanted], read) => {
      const present = words(read(name));
      return [...new Set(wordsOf(wanted))]
        .filter((word) => present.includes(word))
        .sort()
        .join(" ");
    }),
    to_boolean: new Native("string default", toBoolean),
    vercmp_string: new Native("a b", ([a, b]) => compareFullVersions(a, b)),
    vercmp_string_op: new Native("a b op", ([a, b, operator]) => {
      const spelling = asText(operator)
        .replace(/^=$/, "==")
        .replace(/^([<>])\1$/, "$1");
      return operate(spelling, compareFullVersions(a, b), 0);
    }),
    explode_deps: new Native("s", ([text]) => new List(words(asText(text).replace(/\([^)]*\)/g, " ")))),
  },
  "bb.parse": {
    SkipRecipe: exceptionClass("SkipRecipe"),
    SkipPackage: exceptionClass("SkipRecipe"),
    mark_dependency: IGNORED,
    vars_from_file: new Native("mypkg d", ([path = null]) => {
      const parts =
        path !== null && /\.bb(append)?$/.test(asText(path))
          ? basename(asText(path))
              .replace(/\.\w+$/, "")
              .split("_")
          : [];
      if (parts.length > 3) throw raised("ParseError", "a recipe's file name has at most two underscores");
      return new List([0, 1, 2].map((n) => parts[n] ?? null));
    }),
  },
  "bb.data": {
    createCopy: new Native("source", ([d]) => new Store(asStore(d).data.createCopy())),
    inherits_class: new Native("klass d", ([name, d], run) =>
      asStore(d).look(run, ({ parsed }) => parsed.inherited.some((path) => path.endsWith(`/${asText(name)}.bbclass`))),
    ),
  },
  "bb.build": {
    exec_func: new Native(
      "func d",
      ([name, d = null], run) => {
        const data = d instanceof Store ? d.data : run.d;
        const isPlain =
          typeof name === "string" && !data.pythonOf(`task ${name}:append`) && !data.pythonOf(`task ${name}:prepend`);
        const source = isPlain ? data.pythonOf(`task ${name}`) : undefined;
        return call(
          source ? run.interpreter.functionOf(source, run) : Unknown.because("running this function is not evaluated"),
          [d],
          run,
        );
      },
      "lenient",
    ),
  },
  "bb.event": BB_EVENT,
  "bb.fetch": FETCH,
  "bb.fetch2": FETCH,
};
