import { BBFetchException } from "@bb-fetch2/errors";
import {
  Abort,
  asText,
  builtInType,
  current,
  Dict,
  itemsOf,
  List,
  invalidate,
  PyObject,
  PySet,
  str,
  unexpected,
  Unknown,
  Unsure,
  words,
} from "@bb-fetch2/python";
import type { Argument, Run, Value } from "@bb-fetch2/python";
import { EnvironmentStore } from "../store/environment-store";
import type { RecipeData } from "../store/recipe-data";
import { TASK_LIST } from "../store/tasks";
import { contextOf } from "./context";

/** What BitBake keeps in a datastore for itself, and we do not. */
const BITBAKES_OWN =
  /^(__(BB[A-Z]+|(base_)?depends|exportlist|bbclasstype|SKIPPED|VARIANTS)|BBINCLUDED|BB_VERSION|_task_deps)$/;
const BITBAKES_OWN_FLAGS = new Set(["filename", "lineno", "_defaultval", ":append", ":prepend", ":remove"]);
/** It only tells BitBake to parse the recipe again next time. */
const HARMLESS = "BB_DONT_CACHE";
/** They only tell BitBake when to run a task again. */
const SIGNATURE_FLAGS = new Set<Argument>(["vardeps", "vardepsexclude", "vardepvalue", "vardepvalueexclude"]);

export const CHANGES_WHILE_READ = "it changes a variable while another is being read";

/** `store-methods.ts` gives it its methods. */
export const DATASTORE = builtInType("DataSmart");

type Change = (name: string, text: string, flag: string) => void;

/** Python's `d`, or a copy of it. */
export class Store extends PyObject {
  readonly type = DATASTORE;
  #appends = 0;

  readonly #data: RecipeData;

  constructor(data: RecipeData) {
    super();
    this.#data = data;
  }

  get data(): RecipeData {
    this.#data.link?.catchUp();
    return this.#data;
  }

  override lacks(name: string): boolean {
    return (
      (name === "setVarFilter" || name === "finalize") && this.#data.release.absentFromPython.includes(`d.${name}`)
    );
  }

  override onInvalidate(why: Unknown, run: Run, isHandedOver: boolean): void {
    if (isHandedOver) this.invalidateAll(why, run);
  }

  read(name: string, run: Run, expand = true): Value {
    const { data } = this;
    const everyValue = contextOf(run)?.everyValue;
    if (everyValue) return everyValue;
    try {
      const object = data.objectIn(name);
      if (object !== undefined && data.isPlain(name)) return shallowCopy(object, run);
      const text = data.getVar(name, expand);
      if (text === undefined) {
        contextOf(run)?.noteUnset(name);
        return this.#bitbakesOwn(name);
      }
      return name === TASK_LIST ? new List(words(text)) : text;
    } catch (thrown) {
      return asUnknown(thrown);
    }
  }

  readFlag(name: string, flag: string, run: Run, expand = true): Value {
    if (flag === "_content") return this.read(name, run, expand);
    return this.look(run, (data) => {
      const object = data.objectIn(name, flag);
      if (object !== undefined) return shallowCopy(object, run);
      const text = data.getVarFlag(name, flag, expand && flag !== "deps");
      if (text !== undefined) return flag === "deps" ? new List(words(text)) : text;
      if ((flag === "func" || flag === "python") && data.pythonOf(name)) return 1;
      return BITBAKES_OWN_FLAGS.has(flag) ? Unknown.because(`BitBake's own flag ${flag} is not evaluated`) : null;
    });
  }

  /** A read that fails is an unknown value, and harms nothing. */
  look(run: Run, read: (data: RecipeData) => Value): Value {
    try {
      return contextOf(run)?.everyValue ?? read(this.data);
    } catch (thrown) {
      return asUnknown(thrown);
    }
  }

  /** Throws unless this code may change the store. Gives the reason if the change is uncertain. */
  beforeWrite(run: Run): Unknown | undefined {
    if (this.#isBeingRead(run)) throw new Abort(CHANGES_WHILE_READ);
    this.#data.link?.beforeWrite();
    run.budget.spend(20);
    return run.uncertainFor(this);
  }

  /**
   * Makes a change if it is sure, with a marker for a value that is not known. If the change itself is uncertain, the
   * variable or flag becomes unknown.
   */
  write(run: Run, name: Argument, flag: Argument, value: Value, change: Change): null {
    if ((name === HARMLESS || SIGNATURE_FLAGS.has(flag)) && this.#isBeingRead(run)) return null;
    const uncertain = this.beforeWrite(run);
    const { data } = this;
    const variable = partlyKnown(name);
    const key = flag === undefined ? undefined : partlyKnown(flag);
    const marker = ({ cause }: Unknown): string => data.interpreter.markers.for({ cause, site: run.calling });

    if (variable instanceof Unknown || key instanceof Unknown) {
      const { cause } = variable instanceof Unknown ? variable : (key as Unknown);
      run.budget.spend(2000);
      data.addWildcardWrite({ name: variable, flag: key, cause, site: run.calling });
      invalidate(value, new Unknown(cause), run);
    } else if (!uncertain) {
      change(
        variable,
        typeof value === "string" ? value : marker(unexpected(value, "a variable's value").unknown),
        key ?? "",
      );
    } else if (key !== undefined) data.setVarFlag(variable, key, marker(uncertain));
    else {
      // Appended, so that it also holds under every override.
      this.payForAppend(run);
      data.appendVar(variable.replace(/:(append|prepend|remove)\b.*/, ""), marker(uncertain));
    }
    return null;
  }

  /** An inline expression may set a variable for a while. Gives false for any other change. */
  setTemporarily(run: Run, name: Argument, value: Value): boolean {
    const context = contextOf(run);
    if (!context || !this.#isBeingRead(run) || run.uncertainFor(this)) return false;
    if (typeof name !== "string" || typeof value !== "string" || name.includes(":") || name === HARMLESS) return false;
    run.budget.spend(20);
    context.temporaryWrites ??= new Map();
    if (!context.temporaryWrites.has(name)) context.temporaryWrites.set(name, this.data.peek(name));
    this.data.setVar(name, value);
    return true;
  }

  /** Like `write`, for a change that replaces the value. Python may store any object. */
  set(run: Run, name: Argument, flag: Argument, given: Value, change: Change): null {
    const value = current(given);
    return this.write(run, name, flag, value, (variable, marked, key) => {
      const isObject = typeof value !== "string" && !(value instanceof Unknown);
      const isList = value instanceof List && (flag === undefined ? variable === TASK_LIST : key === "deps");
      // An override hands on only its text, and that of a number would pass for a string.
      const hasText =
        typeof value === "string" || (typeof value !== "object" && (flag !== undefined || !variable.includes(":")));
      const text = isList ? value.items.map(asText).join(" ") : hasText ? str(value, run) : marked;
      if (variable.includes(":")) this.payForAppend(run);
      change(variable, text, key);
      const kept = isObject && !isList ? value : undefined;
      run.budget.spend(this.data.keepObject(variable, flag === undefined ? undefined : key, kept));
    });
  }

  /** Each append makes the next one, and each read, a little slower. */
  payForAppend(run: Run): void {
    run.budget.spend(this.#appends++ >> 3);
  }

  /** For code that gets the datastore, and that we cannot follow. */
  invalidateAll({ cause }: Unknown, run: Run): void {
    // An inline expression that calls such code is unknown itself, and is taken to change nothing else.
    if (this.#isBeingRead(run)) return;
    const any = new Unknown(cause);
    run.budget.spend(2000);
    for (const flag of [undefined, any])
      this.data.addWildcardWrite({ name: any, flag, cause, site: run.calling ?? cause.at });
  }

  #isBeingRead(run: Run): boolean {
    const context = contextOf(run);
    return context?.d === this.#data && !context.isHook;
  }

  #bitbakesOwn(name: string): Value {
    const { parsed } = this.data;
    if (name === "__inherit_cache") return new List([...parsed.inherited]);
    if (name !== "BB_ORIGENV")
      return BITBAKES_OWN.test(name) || this.data.pythonOf(name)
        ? Unknown.because(`BitBake's own ${name} is not evaluated`)
        : null;
    return new Store(new EnvironmentStore(this.data));
  }
}

function partlyKnown(name: Argument): string | Unknown {
  return typeof name === "string" || name instanceof Unknown ? name : unexpected(name, "a name").unknown;
}

function asUnknown(thrown: unknown): Unknown {
  if (thrown instanceof Unsure) return thrown.unknown;
  if (thrown instanceof BBFetchException) return Unknown.because(thrown.reason.replace(/\.$/, ""));
  throw thrown;
}

/** A datastore hands out copies, so changing one changes no variable. */
function shallowCopy(stored: Value, run: Run): Value {
  const value = current(stored);
  if (!(value instanceof PyObject) || !value.type.isBuiltIn) return value;
  if (value instanceof List) return new List([...itemsOf(value, run)]);
  if (value instanceof Dict) return Dict.of(value.entries.values(), run);
  return value instanceof PySet ? PySet.of(value.keys(), run, value.type) : value;
}

export function asStore(value: Argument): Store {
  if (value instanceof Store) return value;
  throw unexpected(value, "a datastore");
}
