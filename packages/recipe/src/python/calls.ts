import { CONTAINER_METHODS } from "./library/containers";
import { Store, writeToUnknownStore } from "./library/datastore";
import { STRING_METHODS } from "./library/strings";
import { Frame, Run } from "./run";
import { executeBlock } from "./statements";
import { GiveUp, Unknown, Unsure } from "@bb-fetch2/python";
import {
  type Argument,
  Bound,
  Closure,
  current,
  Dict,
  Instance,
  type Keywords,
  List,
  memberOf,
  Native,
  PyClass,
  PyObject,
  Raised,
  raised,
  tuple,
  typeName,
  type Value,
} from "./values";

const PATIENCE = 30;

export const NO_KEYWORDS: Keywords = new Map();

export function attributeOf(object: Value, name: string, run: Run): Value {
  if (object instanceof Unknown)
    return writeToUnknownStore(name, object) ?? (object.readOnly ? object : object.derived);
  if (object === null) throw raised("AttributeError", `'NoneType' object has no attribute '${name}'`);
  const found = object instanceof PyObject ? object.attribute(name, run) : methodOf(object, name);
  if (found !== undefined) return current(found);
  const unknown = Unknown.because(`${typeName(object)}.${name} is not evaluated`);
  lose(object, unknown, run, true);
  return unknown;
}

function methodOf(object: Value, name: string): Bound | undefined {
  const method = memberOf(
    typeof object === "string" ? STRING_METHODS : (CONTAINER_METHODS[typeName(object)] ?? {}),
    name,
  );
  return method instanceof Native ? new Bound(method, object) : undefined;
}

export function call(callee: Value, args: Value[], run: Run, keywords = NO_KEYWORDS): Value {
  run.interpreter.step();
  if (callee instanceof Bound) return call(callee.method, [callee.self, ...args], run, keywords);
  if (callee instanceof Native) return callNative(callee, args, keywords, run);
  if (callee instanceof Closure) {
    const isApart = run.patience === Infinity && hasNoEffects(callee, [...args, ...keywords.values()]);
    return (isApart ? callApart : callWithin)(callee, args, keywords, run);
  }
  if (callee instanceof PyClass) return instantiate(callee, args, keywords, run);
  const unknown = callee instanceof Unknown ? callee : Unknown.because(`calling ${typeName(callee)} is not evaluated`);
  run.unsure(unknown, run.calling);
  const cause =
    unknown.cause.at === run.calling
      ? unknown
      : new Unknown({ why: unknown.cause.why, at: callSite(unknown, run) }, "", "", unknown.readOnly);
  for (const argument of [...args, ...keywords.values()]) lose(argument, cause, run, !unknown.readOnly);
  return cause;
}

/** A report that points at `subprocess.run` is better with the whole call. */
function callSite({ cause: { at } }: Unknown, { calling }: Run): Run["calling"] {
  return at && calling && at.source === calling.source && at.from === calling.from ? calling : at;
}

/**
 * Gives up on a value that code we cannot follow may change, and on all that it holds.
 *
 * @param exposed the value is handed to that code, so that a datastore in it may be written to as well.
 */
export function lose(value: Value, why: Unknown, run: Run, exposed = false): void {
  if (typeof value !== "object" || value === null) return;
  if (value instanceof Store) {
    if (exposed) value.loseAll(why, run);
  } else if (value instanceof Bound) {
    lose(value.self, why, run, exposed || value.self instanceof Store);
  } else if (value instanceof Closure) {
    // It may be called later with anything.
    if (!run.interpreter.firstEscape(value)) return;
    const args = value.code.parameters.filter(({ star }) => !star).map(() => why.derived);
    run.perhaps(why, () => call(value, args, run));
  } else if (value instanceof List || value instanceof Dict || value instanceof Instance) {
    if (value.lost) return;
    if (typeName(value) !== "tuple") [value.lost, run.losses] = [why.derived, run.losses + 1];
    run.interpreter.step();
    for (const item of value.contents()) lose(item, why, run, exposed);
  }
}

function callNative(native: Native, given: Value[], keywords: Keywords, run: Run): Value {
  const { parameters, kind } = native;
  const args: Argument[] = given;
  try {
    if (args.length > parameters.length && !parameters.includes("*"))
      throw new Unsure("so many arguments are not evaluated");
    if (!parameters.includes("**")) {
      for (const [name, value] of keywords) {
        if (!parameters.includes(name)) throw new Unsure(`the argument ${name} is not evaluated`);
        args[parameters.indexOf(name)] = value;
      }
    }
    if (kind === "mutates" && run.doubt) throw new Unsure(run.doubt);
    if (kind === "pure") for (const argument of args) if (argument instanceof Unknown) return argument.derived;
    return native.body(args, run, keywords);
  } catch (thrown) {
    // Whatever went wrong, a change that was not made must not pass for no change.
    if (thrown instanceof Unsure && (kind === "mutates" || (kind === "lenient" && args[0] instanceof Store))) {
      thrown.unknown.cause.at ??= run.calling;
      for (const argument of args)
        lose(argument ?? null, thrown.unknown, run, argument === args[0] && kind === "lenient");
    }
    throw thrown;
  }
}

/** A top-level function that is given only plain values has no way to a datastore, or to its caller's lists. */
function hasNoEffects({ outer }: Closure, given: readonly Value[]): boolean {
  return (
    !(outer.outer instanceof Frame) &&
    given.every((value) => typeof value !== "object" || value === null || value instanceof Unknown)
  );
}

/** Such a call is run for its result alone, so it can be left once that is past knowing. */
function callApart(closure: Closure, args: Value[], keywords: Keywords, caller: Run): Value {
  const run = new Run(caller.interpreter, caller.d, caller.isHook);
  [run.patience, run.guards] = [PATIENCE, caller.guards + Number(caller.doubt !== undefined)];
  try {
    return callWithin(closure, args, keywords, run);
  } catch (thrown) {
    if (thrown instanceof GiveUp) return thrown.unknown;
    throw thrown;
  } finally {
    if (run.tryDoubt) caller.unsure(run.tryDoubt);
  }
}

/** Where conditions are unknown, a recursion has no end. One call with unknown arguments stands for all deeper ones. */
function callWithin(closure: Closure, args: Value[], keywords: Keywords, run: Run): Value {
  const { doubt, interpreter } = run;
  if (!doubt) return interpreter.nested(() => callClosure(closure, args, keywords, run));
  const depth = closure.doubtfulCalls++;
  const blurred = (value: Value): Value => {
    if (depth === 0 || value instanceof Store) return value;
    lose(value, doubt, run);
    return doubt.derived;
  };
  try {
    const [actual, named] = [args.map(blurred), new Map([...keywords].map(([name, value]) => [name, blurred(value)]))];
    return depth > 1 ? doubt.derived : interpreter.nested(() => callClosure(closure, actual, named, run));
  } finally {
    closure.doubtfulCalls--;
  }
}

function callClosure(closure: Closure, args: Value[], keywords: Keywords, run: Run): Value {
  const frame = new Frame(closure.outer);
  bind(closure, args, keywords, frame);
  if (closure.code.generator) frame.yielded = [];
  const outer = run.branchDoubt;
  try {
    executeBlock(closure.code.body, frame, run);
  } catch (thrown) {
    if (!(thrown instanceof Raised && frame.mayHaveReturned)) throw thrown;
  } finally {
    run.branchDoubt = outer;
  }
  if (!frame.mayHaveReturned) return frame.yielded ? new List(frame.yielded, "iterator") : frame.result;
  lose(frame.result, frame.mayHaveReturned, run);
  return run.unsure(frame.mayHaveReturned.derived);
}

function bind({ code, fallbacks }: Closure, args: Value[], keywords: Keywords, { locals }: Frame): void {
  const unused = keywords.size > 0 ? new Map(keywords) : undefined;
  let taken = 0;
  code.parameters.forEach(({ name, star }, n) => {
    let value: Argument;
    if (star === "*") [value, taken] = [tuple(args.slice(taken)), name ? Math.max(args.length, taken) : taken];
    else if (star) [value] = [new Dict("dict", unused), unused?.clear()];
    else if (taken < args.length) value = args[taken++];
    else [value] = [unused?.has(name) ? unused.get(name) : fallbacks[n], unused?.delete(name)];
    if (value === undefined) throw raised("TypeError", `${code.name}() lacks its argument ${name}`);
    locals.set(name, value);
  });
  if (taken < args.length || unused?.size) throw raised("TypeError", `${code.name}() is given too many arguments`);
}

function instantiate(type: PyClass, args: Value[], keywords: Keywords, run: Run): Value {
  if (type.construct) return callNative(type.construct, args, keywords, run);
  const instance = new Instance(type, type.extends("BaseException") ? { args: tuple([...args]) } : {});
  const initializer = instance.attribute("__init__");
  if (initializer) call(initializer, args, run, keywords);
  return current(instance);
}
