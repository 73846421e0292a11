import { findAttribute } from "../operations/attributes";
import { call } from "../operations/calls";
import type { StatementOf } from "../syntax/ast";
import { Dict } from "../values/containers";
import { invalidate, OBJECT, PyClass, type Run, type Value } from "../values/core";
import { BASE_EXCEPTION, failure } from "../values/exceptions";
import { Descriptor, PyFunction } from "../values/functions";
import { DICT, Instance, LIST, SET, TUPLE } from "../values/types";
import { Unknown } from "../values/unknown";
import { compileExpression } from "./expressions";
import { type Evaluate, type Execute, Frame } from "./frame";
import { placeOf, type Scope } from "./scope";

const DERIVABLE = [OBJECT, BASE_EXCEPTION, LIST, TUPLE, DICT, SET];
/** These would change what every attribute or test of type gives. */
const NOT_EVALUATED = ["__getattribute__", "__delattr__", "__del__", "__instancecheck__", "__subclasshook__"];
const IMPLICITLY = new Map<string, "class" | "static">([
  ["__init_subclass__", "class"],
  ["__new__", "static"],
]);

export function compileClass(
  node: StatementOf<"class">,
  outer: Scope,
  compileBody: (scope: Scope) => Execute,
): Evaluate {
  const scope = outer.child(node.body, ["__class__"], node.name);
  const body = compileBody(scope);
  const bases = node.bases.map(({ value }) => compileExpression(value, outer));
  const annotated = node.body.flatMap((statement) => (statement.kind === "annotate" ? statement.name : []));
  return (enclosing, run) => {
    const parents: Value[] = [];
    const keywords = new Map<string, Value>();
    for (const [n, { keyword }] of node.bases.entries()) {
      const value = bases[n]?.(enclosing, run) ?? null;
      if (keyword) keywords.set(keyword, value);
      else parents.push(value);
    }
    const frame = new Frame([], enclosing, enclosing.globals);
    body(frame, run);
    const members = new Map<string, Value>();
    for (const [slot, name] of scope.names.entries()) {
      const value = frame.slots[slot];
      if (value !== undefined && !name.startsWith(".")) members.set(scope.mangle(name), value);
    }
    // The types are never looked at, so only the names are kept.
    if (annotated.length > 0)
      members.set(
        "__annotations__",
        Dict.of(
          annotated.map((name) => [name, null]),
          run,
        ),
      );
    const type = createClass(node.name, parents, members, keywords, run);
    frame.slots[0] = type;
    if (type instanceof PyClass) return runCreationHooks(type, keywords, run);
    for (const member of members.values()) invalidate(member, run.noteUnknown(type, placeOf(node.at)), run);
    return run.noteUnknown(type, placeOf(node.at));
  };
}

function createClass(
  name: string,
  parents: readonly Value[],
  members: ReadonlyMap<string, Value>,
  keywords: Map<string, Value>,
  run: Run,
): PyClass | Unknown {
  const unknown = parents.find((parent) => parent instanceof Unknown);
  if (unknown) return unknown.derived;
  const bases = parents.filter((parent) => parent instanceof PyClass);
  // `ABCMeta` only forbids objects of abstract classes, which a program that works does not make.
  const metaclass = keywords.get("metaclass");
  if (metaclass instanceof PyClass && metaclass.name === "ABCMeta") keywords.delete("metaclass");
  const isDerivable = (base: PyClass): boolean =>
    !base.isBuiltIn || DERIVABLE.includes(base) || base.mro.includes(BASE_EXCEPTION);
  if (
    bases.length < parents.length ||
    !bases.every(isDerivable) ||
    keywords.has("metaclass") ||
    NOT_EVALUATED.some((is) => members.has(is))
  )
    return Unknown.because(`the class ${name} is not evaluated`);

  run.budget.spend(10 + members.size + bases.reduce((sum, { mro }) => sum + mro.length ** 2, 0));
  const type = new PyClass(name, linearize(bases.length > 0 ? bases : [OBJECT]), false);
  for (const [key, value] of members) {
    const kind = value instanceof PyFunction ? IMPLICITLY.get(key) : undefined;
    type.members.set(key, kind ? new Descriptor(kind, value) : value);
  }
  // The mark of a library's class that lacks some of what Python's has.
  type.isPartial ||= members.has("__partial__");
  return type;
}

/** Tells a new class's descriptors and ancestors of it. */
function runCreationHooks(type: PyClass, keywords: ReadonlyMap<string, Value>, run: Run): PyClass {
  for (const [name, member] of [...type.members]) {
    if (member instanceof Instance && member.type.lookUp("__set_name__"))
      call(findAttribute(member, "__set_name__", run) ?? null, [type, name], run);
  }
  const hook = type.mro
    .slice(1)
    .find(({ members }) => members.has("__init_subclass__"))
    ?.members.get("__init_subclass__");
  if (hook instanceof Descriptor) call(hook.getter, [type], run, keywords);
  return type;
}

/** The order of the ancestors, by the C3 rule. */
function linearize(bases: readonly PyClass[]): PyClass[] {
  let lines = [...bases.map(({ mro }) => mro), bases];
  const order: PyClass[] = [];
  while (lines.length > 0) {
    const next = lines.find(([head]) => lines.every((line) => !head || line.indexOf(head) < 1))?.[0];
    if (!next) throw failure("TypeError", "the bases have no consistent order");
    order.push(next);
    lines = lines.map((line) => (line[0] === next ? line.slice(1) : line)).filter((line) => line.length > 0);
  }
  return order;
}
