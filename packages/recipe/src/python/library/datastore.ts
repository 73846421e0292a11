import { BBFetchException } from "@bb-fetch2/errors";
import type { RecipeData } from "../../recipe-data";
import { asDict, asText, isTrue } from "../conversions";
import type { Run } from "../run";
import { Abort, Unknown, Unsure } from "@bb-fetch2/python";
import { Bound, Dict, List, memberOf, Native, PyObject, unexpected } from "../values";
import type { Argument, Members, Value } from "../values";

/** What BitBake keeps in a datastore for itself, and we do not. */
const BITBAKES_OWN = /^(__|BB_ORIGENV$|BBINCLUDED$|BB_VERSION$)/;
const TASK_FLAGS = ["task", "deps"];
const READ_ONLY_ATTRIBUTES = ["varhistory", "inchistory", "expandWithRefs", "hasOverrides", "localkeys", "finalize"];

/** Python's `d`, or a copy of it. */
export class Store extends PyObject {
  constructor(readonly data: RecipeData) {
    super();
  }

  attribute(name: string): Value | undefined {
    const method = memberOf(METHODS, name);
    if (method instanceof Native) return new Bound(method, this);
    if (!READ_ONLY_ATTRIBUTES.includes(name)) return undefined;
    return new Unknown({ why: `d.${name} is not evaluated`, at: undefined }, "", "", true);
  }

  read(name: Argument, run: Run, expand = true): Value {
    return this.look(run, (data) => {
      if (BITBAKES_OWN.test(asText(name)) && data.getVar(asText(name), false) === undefined) {
        return Unknown.because(`BitBake's own ${asText(name)} is not evaluated`);
      }
      return data.getVar(asText(name), expand) ?? null;
    });
  }

  /** A read that fails is an unknown value, and harms nothing. */
  look(run: Run, read: (data: RecipeData) => Value): Value {
    try {
      return run.blind ?? read(this.data);
    } catch (thrown) {
      if (thrown instanceof Unsure) return thrown.unknown;
      if (thrown instanceof BBFetchException) return Unknown.because(thrown.reason.replace(/\.$/, ""));
      throw thrown;
    }
  }

  /**
   * Makes a change if it is sure, with a marker for a value that is not known. If the change itself is in doubt, the
   * variable or flag becomes unknown.
   */
  write(
    run: Run,
    name: Argument,
    flag: Argument,
    value: Value,
    change: (name: string, text: string, flag: string) => void,
  ): null {
    const { data } = this;
    if (!run.isHook && data === run.d) throw new Abort("it changes a variable while another is being read");
    const partly = (part: Argument): string | Unknown =>
      typeof part === "string" || part instanceof Unknown ? part : unexpected(part, "a name").unknown;
    const [variable, key] = [partly(name), flag === undefined ? undefined : partly(flag)];
    const marker = ({ cause }: Unknown): string => data.interpreter.markers.for({ cause, site: run.calling });

    if (variable instanceof Unknown || key instanceof Unknown) {
      const { cause } = variable instanceof Unknown ? variable : (key as Unknown);
      data.addBlindWrite({ name: variable, flag: key, cause, site: run.calling });
    } else if (run.doubt && key !== undefined) data.setVarFlag(variable, key, marker(run.doubt));
    // Appended, so that it also holds under every override.
    else if (run.doubt) data.appendVar(variable.replace(/:(append|prepend|remove)\b.*/, ""), marker(run.doubt));
    else
      change(
        variable,
        typeof value === "string" ? value : marker(unexpected(value, "a variable's value").unknown),
        key ?? "",
      );
    return null;
  }

  /** For code that gets the datastore, and that we cannot follow. */
  loseAll({ cause }: Unknown, run: Run): void {
    // An inline expression that calls such code is unknown itself, and is taken to change nothing else.
    if (!run.isHook && this.data === run.d) return;
    const any = new Unknown(cause);
    for (const flag of [undefined, any])
      this.data.addBlindWrite({ name: any, flag, cause, site: run.calling ?? cause.at });
  }
}

export function asStore(value: Argument): Store {
  if (value instanceof Store) return value;
  throw unexpected(value, "a datastore");
}

function method(parameters: string, body: (self: Store, args: Argument[], run: Run) => Value): Native {
  return new Native(`self ${parameters}`, ([self, ...args], run) => body(asStore(self), args, run), "lenient");
}

function readFlag(self: Store, [name, flag, expand = true]: Argument[], run: Run): Value {
  return self.look(run, (data) => {
    if (TASK_FLAGS.includes(asText(flag))) return Unknown.because("tasks are not modelled");
    return data.getVarFlag(asText(name), asText(flag), isTrue(expand)) ?? null;
  });
}

function readFlags(self: Store, [name, expand = false]: Argument[], run: Run): Value {
  return self.look(run, (data) => {
    const flags = Object.entries(data.getVarFlags(asText(name)));
    if (flags.length === 0 && data.getVar(asText(name), false) === undefined) return null;
    return isTrue(expand) ? Unknown.because("expanding all flags is not evaluated") : new Dict("dict", flags);
  });
}

const setFlag = (self: Store, [name, flag = null, value = null]: Argument[], run: Run): null =>
  self.write(run, name, flag, value, (variable, text, key) => self.data.setVarFlag(variable, key, text));

const WRITERS: Members = {
  setVar: method("var value parsing", (self, [name, value = null, parsing], run) =>
    self.write(run, name, undefined, value, (variable, text) => {
      if (value === null) self.data.delVar(variable);
      else if (isTrue(parsing)) self.data.assign(variable, "=", text);
      else self.data.setVar(variable, text);
    }),
  ),
  appendVar: method("var value", (self, [name, value = null], run) =>
    self.write(run, name, undefined, value, (variable, text) => self.data.appendVar(variable, text)),
  ),
  prependVar: method("var value", (self, [name, value = null], run) =>
    self.write(run, name, undefined, value, (variable, text) => self.data.prependVar(variable, text)),
  ),
  delVar: method("var", (self, [name], run) =>
    self.write(run, name, undefined, "", (variable) => self.data.delVar(variable)),
  ),
  renameVar: method("key newkey", (self, [from, to], run) => {
    const isSure = typeof from === "string" && typeof to === "string" && !run.doubt;
    const unknown = Unknown.because("the variable may have been renamed");
    if (isSure) return self.write(run, from, undefined, "", () => self.data.renameVar(from, to));
    for (const name of [from, to])
      self.write(run, name, undefined, unknown, (variable, text) => self.data.appendVar(variable, text));
    return null;
  }),
  setVarFilter: method("var filter", (self, [name], run) => {
    const { cause } = Unknown.because("a filter on a variable is not evaluated", run.calling);
    const pattern = typeof name === "string" ? new Unknown(cause, `${name}:`) : unexpected(name, "a name").unknown;
    self.data.addBlindWrite({ name: pattern, flag: undefined, cause, site: run.calling, lasting: true });
    return null;
  }),
  setVarFlag: method("var flag value", setFlag),
  appendVarFlag: method("var flag value", (self, [name, flag = null, value = null], run) =>
    self.write(run, name, flag, value, (variable, text, key) => self.data.assign(variable, ".=", text, key)),
  ),
  prependVarFlag: method("var flag value", (self, [name, flag = null, value = null], run) =>
    self.write(run, name, flag, value, (variable, text, key) => self.data.assign(variable, "=.", text, key)),
  ),
  delVarFlag: method("var flag", (self, [name, flag = null], run) =>
    self.write(run, name, flag, "", (variable, _, key) => self.data.delVarFlag(variable, key)),
  ),
  setVarFlags: method("var flags", (self, [name, flags], run) => {
    if (flags instanceof Unknown) return setFlag(self, [name, flags, flags], run);
    for (const [flag, value] of asDict(flags).entries.values()) setFlag(self, [name, flag, value], run);
    return null;
  }),
  delVarFlags: method("var", (self, [name], run) =>
    self.write(run, name, run.doubt ?? (typeof name === "string" ? "" : name), "", (variable) =>
      self.data.delVarFlags(variable),
    ),
  ),
};

const METHODS: Members = {
  ...WRITERS,
  getVar: method("var expand", (self, [name, expand = true], run) =>
    expand instanceof Unknown ? expand : self.read(name, run, isTrue(expand)),
  ),
  getVarFlag: method("var flag expand", readFlag),
  getVarFlags: method("var expand", readFlags),
  expand: method("s varname", (self, [text = null], run) => {
    if (text === null || (typeof text === "string" && !text.includes("${"))) return text;
    const value = self.look(run, (data) => data.expand(asText(text)));
    const start = text instanceof Unknown ? text.prefix : typeof text === "string" ? text : "";
    return value instanceof Unknown ? new Unknown(value.cause, start.replace(/\$[^]*/, "")) : value;
  }),
  keys: method("", (self, _, run) =>
    self.look(run, (data) => (data.blindWrite ? new Unknown(data.blindWrite.cause) : new List(data.keys(), "view"))),
  ),
  createCopy: method("", (self) => new Store(self.data.createCopy())),
};

/** An unknown object with a method such as `setVar` may be the recipe's own datastore. */
export function writeToUnknownStore(name: string, object: Unknown): Native | undefined {
  const writer = memberOf(WRITERS, name);
  if (!(writer instanceof Native)) return undefined;
  return new Native(
    writer.parameters.slice(1).join(" "),
    (args, run, keywords) =>
      run.isHook
        ? (run.perhaps(object, () => writer.body([new Store(run.d), ...args], run, keywords)) ?? null)
        : object.derived,
    "lenient",
  );
}
