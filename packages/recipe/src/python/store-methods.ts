import {
  asText,
  contains,
  Descriptor,
  Dict,
  isTrue,
  List,
  Native,
  pairsOf,
  PyIterator,
  raised,
  Unknown,
  Unsure,
} from "@bb-fetch2/python";
import type { Argument, Members, Run, Value } from "@bb-fetch2/python";
import { withoutOverrides } from "../syntax/words";
import { contextOf } from "./context";
import { OverrideData } from "./override-data";
import { asStore, DATASTORE, Store } from "./store";

type Method = (self: Store, args: Argument[], run: Run) => Value;

function reader(parameters: string, body: Method): Native {
  return new Native(`self ${parameters}`, (args, run) => body(asStore(args[0]), args.slice(1), run), "lenient");
}

/** BitBake's take any keywords, for its log. A change that cannot be followed must not pass for no change. */
function writer(parameters: string, body: Method): Native {
  const names = parameters.split(" ");
  return new Native(
    "self *args **kwargs",
    ([self, ...given], run, keywords) => {
      const args =
        keywords.size > 0 ? [...given, ...names.slice(given.length).map((name) => keywords.get(name))] : given;
      try {
        if (args.length !== names.length || args.includes(undefined))
          throw new Unsure("these arguments are not evaluated");
        return body(asStore(self), keywords.has("parsing") ? [...args, true] : args, run);
      } catch (thrown) {
        if (thrown instanceof Unsure) asStore(self).invalidateAll(run.noteUnknown(thrown.unknown, run.calling), run);
        throw thrown;
      }
    },
    "lenient",
  );
}

const setVar: Method = (self, [name, value = null, isParsing], run) =>
  self.setTemporarily(run, name, value)
    ? null
    : self.set(run, name, undefined, value, (variable, text) => {
        if (value === null && !isParsing && !/:(append|prepend|remove)/.test(variable)) self.data.setToNone(variable);
        else if (isParsing) self.data.assign(variable, "=", text);
        else self.data.setVar(variable, text);
      });

const delVar: Method = (self, [name], run) =>
  self.set(run, name, undefined, "", (variable) => self.data.delVar(variable));

const setFlag: Method = (self, [name, flag = null, value = null], run) =>
  self.set(run, name, flag, value, (variable, text, key) =>
    value === null ? self.data.setFlagToNone(variable, key) : self.data.setVarFlag(variable, key, text),
  );

const adding = (method: "appendVar" | "prependVar"): Native =>
  writer("var value", (self, [name, value = null], run) =>
    self.write(run, name, undefined, value, (variable, text) => {
      self.payForAppend(run);
      self.data[method](variable, text);
    }),
  );

/** Unlike `.=` in a file, this also sees a weak default. */
const addingToFlag = (join: (old: string, text: string) => string): Native =>
  writer("var flag value", (self, [name, flag = null, value = null], run) =>
    self.write(run, name, flag, value, (variable, text, key) => {
      if (self.data.objectIn(variable, key)) throw new Unsure("adding to a flag that is no text is not evaluated");
      const old = self.data.peek(variable, key) ?? "";
      run.budget.spendOnText(old.length + text.length);
      self.data.assign(variable, "=", join(old, text), key);
    }),
  );

function repeatsOverride(name: string, suffixes: readonly string[]): boolean {
  const own = name.split(":").slice(1);
  return own.length > 1 && suffixes.some((suffix) => suffix.split(":").some((part) => own.includes(part)));
}

const WRITERS: Members = {
  setVar: writer("var value", setVar),
  appendVar: adding("appendVar"),
  prependVar: adding("prependVar"),
  delVar: writer("var", delVar),
  renameVar: writer("key newkey", (self, [from, to], run) => {
    if (typeof from === "string" && typeof to === "string" && to.startsWith(`${from}:`))
      throw new Unsure("renaming a variable to one of its own overrides is not evaluated");
    if (typeof from === "string" && typeof to === "string" && repeatsOverride(to, self.data.overrideSuffixes(from)))
      throw new Unsure("renaming to a name that would hold an override twice is not evaluated");
    const isText = (name: Argument): name is string => typeof name === "string" && !self.data.holdsNumber(name);
    if (!self.beforeWrite(run) && isText(from) && isText(to))
      return self.write(run, from, undefined, "", () => {
        self.data.renameVar(from, to);
        if (from === to || self.data.release.renameSparesFlags) return;
        self.data.registerOverride(to);
        self.data.delVar(from);
      });
    const unknown = Unknown.because("the variable may have been renamed", run.calling);
    for (const name of [from, to])
      self.write(run, name, undefined, unknown, (variable, text) => self.data.appendVar(variable, text));
    return null;
  }),
  setVarFilter: writer("var filter", (self, [name, filter], run) => {
    const unknown = self.beforeWrite(run) ?? (filter instanceof Unknown ? filter : undefined);
    run.budget.spend(500);
    if (!unknown)
      self.data.setFilter(asText(name), isTrue(filter, run) ? { code: asText(filter), site: run.calling } : undefined);
    else {
      const { cause } = unknown;
      self.data.addWildcardWrite({
        name: new Unknown(cause, `${asText(name)}:`),
        flag: undefined,
        cause,
        site: run.calling,
        lasting: true,
      });
    }
    return null;
  }),
  setVarFlag: writer("var flag value", setFlag),
  appendVarFlag: addingToFlag((old, text) => old + text),
  prependVarFlag: addingToFlag((old, text) => text + old),
  delVarFlag: writer("var flag", (self, [name, flag = null], run) =>
    self.set(run, name, flag, "", (variable, _, key) => self.data.delVarFlag(variable, key)),
  ),
  setVarFlags: writer("var flags", (self, [name, flags], run) => {
    if (flags instanceof Unknown) return setFlag(self, [name, flags, flags], run);
    for (const [flag, value] of pairsOf(flags, run)) setFlag(self, [name, flag, value], run);
    return null;
  }),
  delVarFlags: writer("var", (self, [name], run) =>
    self.write(run, name, self.beforeWrite(run) ?? (typeof name === "string" ? "" : name), "", (variable) => {
      // BitBake keeps operations and weak defaults among the flags, and may fall back on those of the configuration.
      if (self.data.isPlain(variable)) self.data.delVarFlags(variable);
      else
        self.data.makeUnknown(
          withoutOverrides(variable),
          Unknown.because("deleting these flags is not evaluated", run.calling),
        );
    }),
  ),
};

const keysOf: Method = (self, _, run) =>
  self.look(run, (data) => {
    if (data.wildcardWrite) return new Unknown(data.wildcardWrite.cause);
    const keys = data.keys();
    run.budget.spend(keys.length * 4);
    return new List(keys);
  });

const FURTHER_ARGUMENTS = "reading with noweakdefault or parsing is not evaluated";
const readOnly = (name: string): Unknown =>
  new Unknown({ why: `d.${name} is not evaluated`, at: undefined }, "", "", true);

const READERS: Members = {
  getVar: new Native("self var expand= noweakdefault= parsing=", (args, run) => {
    if (args.length > 3 && args.slice(3).some((is) => isTrue(is, run))) return Unknown.because(FURTHER_ARGUMENTS);
    return asStore(args[0]).read(asText(args[1]), run, args[2] === undefined || isTrue(args[2], run));
  }),
  getVarFlag: reader("var flag expand= noweakdefault= parsing=", (self, args, run) => {
    if (args.length > 3 && args.slice(3).some((is) => isTrue(is, run))) return Unknown.because(FURTHER_ARGUMENTS);
    if (args[1] === null) return null;
    return self.readFlag(asText(args[0]), asText(args[1]), run, args[2] === undefined || isTrue(args[2], run));
  }),
  /** `expand` lists the flags to expand. */
  getVarFlags: reader("var expand=", (self, [name, expand = false], run) =>
    self.look(run, (data) => {
      if (data.hasNoneFlag(asText(name))) return Unknown.because("a list of flags that holds None is not evaluated");
      const flags = data.flagNames(asText(name)).filter((flag) => !flag.startsWith("_"));
      const valueOf = (flag: string): Value =>
        self.readFlag(asText(name), flag, run, isTrue(expand, run) && contains(expand, flag, run));
      return flags.length > 0
        ? Dict.of(
            flags.map((flag) => [flag, valueOf(flag)]),
            run,
          )
        : null;
    }),
  ),
  expand: reader("s varname=", (self, [text = null], run) => {
    if (typeof text === "string" ? !text.includes("${") : !(text instanceof Unknown)) return text;
    const value = self.look(run, (data) => data.expand(asText(text)));
    if (typeof value === "string") run.budget.spendOnText(value.length);
    const start = text instanceof Unknown ? text.prefix : asText(text);
    return value instanceof Unknown ? new Unknown(value.cause, start.replace(/\$[^]*/, "")) : value;
  }),
  hasOverrides: reader("var", (self, [name], run) =>
    self.look(run, (data) => data.overrideSuffixes(asText(name)).length > 0),
  ),
  keys: reader("", keysOf),
  createCopy: reader("", (self, _, run) => copyOf(self, run)),
  finalize: reader("parent=", () => null),
  get: reader("key default=", (self, [name, fallback = null], run) => self.read(asText(name), run, false) ?? fallback),
  __contains__: reader("key", (self, [name], run) => {
    const value = self.read(asText(name), run, false);
    return value instanceof Unknown ? value : value !== null;
  }),
  __getitem__: reader("key", (self, [name], run) => {
    const value = self.read(asText(name), run, false);
    if (value === null) throw raised("KeyError", asText(name));
    return value;
  }),
  __iter__: reader("", (self, args, run) => {
    const keys = keysOf(self, args, run);
    return keys instanceof List ? PyIterator.over(keys.items) : keys;
  }),
  __setitem__: writer("key value", setVar),
  __delitem__: writer("key", delVar),
  ...Object.fromEntries(
    ["varhistory", "inchistory", "expandWithRefs", "localkeys", "items", "values"].map((name) => [
      name,
      readOnly(name),
    ]),
  ),
};

const overridesOf = reader("", (self) => new OverrideData((run, read) => self.look(run, read)));

DATASTORE.define({
  ...WRITERS,
  ...READERS,
  overridedata: new Descriptor("property", overridesOf, readOnly("overridedata")),
});

/**
 * The handler of a lock reads each value from its copy before it sets it in `d`, and BitBake then answers from its cache.
 * A live copy would refuse those values, and with them the pins of every lock that has been written.
 */
const LOCK_HANDLER = 'd.getVar("BB_FETCH2_PINS", False)';

export function copyOf({ data }: Store, run: Run): Store {
  run.budget.spend(200);
  const copy = data.createCopy();
  return new Store(run.calling?.source.text.includes(LOCK_HANDLER) ? copy : copy.follow(data, run.calling));
}

/** An unknown object with a method such as `setVar` may be the recipe's own datastore. */
export function writeToUnknownStore(name: string, object: Unknown): Native | undefined {
  const method = Object.hasOwn(WRITERS, name) ? WRITERS[name] : undefined;
  if (!(method instanceof Native)) return undefined;
  return new Native(
    "*args **kwargs",
    (args, run, keywords) => {
      const context = contextOf(run);
      if (!context?.isHook) return object.derived;
      const store = new Store(context.d);
      return run.speculate(object, () => method.call([store, ...(args as Value[])], run, keywords)) ?? null;
    },
    "lenient",
  );
}
