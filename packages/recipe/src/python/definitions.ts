import { closureOf, evaluate } from "./expressions";
import { Frame, type Run } from "./run";
import { executeBlock, type Of } from "./statements";
import { Unknown } from "@bb-fetch2/python";
import { PyClass, type Value } from "./values";

/** Decorators that change nothing about what a call gives. */
const TRANSPARENT = /^(vardeps|vardepsexclude|filter_proc|lru_cache|cache)$/;

export function defineFunction({ code, decorators, at }: Of<"def">, frame: Frame, run: Run): Value {
  const transparent = decorators.every((decorator) => "name" in decorator && TRANSPARENT.test(decorator.name));
  return transparent
    ? closureOf(code, frame, run)
    : Unknown.because(`the decorator of ${code.name} is not evaluated`, at);
}

/** Plain classes only: at most one base, and no special methods that would change what an operator does. */
export function defineClass({ name, bases, body, at }: Of<"class">, frame: Frame, run: Run): Value {
  const [base, ...more] = bases.map(({ value }) => evaluate(value, frame, run));
  const special = body.some(
    (member) => member.kind === "def" && /^__(?!init__|str__|repr__)\w+__$/.test(member.code.name),
  );
  if (special || more.length > 0 || !(base === undefined || (base instanceof PyClass && !base.construct))) {
    return Unknown.because(`the class ${name} is not evaluated`, at);
  }
  const scope = new Frame(frame);
  const members = new Map<string, Value>();
  for (const member of body) {
    // A method does not see the names of its class.
    if (member.kind === "def") members.set(member.code.name, defineFunction(member, frame, run));
    else executeBlock([member], scope, run);
  }
  return new PyClass(name, base, new Map([...scope.locals, ...members]));
}
