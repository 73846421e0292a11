import type { Statement } from "@bb-fetch2/python";
import { attributeOf, call } from "./calls";
import { branch, executeTry, forget, loop, loopInDoubt } from "./control-flow";
import { itemsOf } from "./conversions";
import { defineClass, defineFunction } from "./definitions";
import { evaluate, test } from "./expressions";
import { operate } from "./operators";
import type { Frame, Run } from "./run";
import { assign, remove } from "./targets";
import { GiveUp, Unknown } from "@bb-fetch2/python";
import { current, Dict, Instance, List, PyClass, Raised, raised, type Value } from "./values";

export type Of<Kind> = Extract<Statement, { kind: Kind }>;
/** How a block was left, if not by reaching its end. */
export type Jump = "break" | "continue" | "return" | undefined;

const IN_PLACE: Readonly<Record<string, string>> = {
  "list+": "extend",
  "set|": "update",
  "dict|": "update",
  "set-": "difference_update",
  "set&": "intersection_update",
};

export function executeBlock(statements: readonly Statement[], frame: Frame, run: Run): Jump {
  for (const statement of statements) {
    run.interpreter.step();
    if (run.branchDoubt && --run.patience < 0) throw new GiveUp(run.branchDoubt);
    const jump = execute(statement, frame, run);
    if (jump) return jump;
  }
  return undefined;
}

function execute(node: Statement, frame: Frame, run: Run): Jump {
  switch (node.kind) {
    case "expression":
      evaluate(node.value, frame, run);
      return undefined;
    case "if": {
      const holds = test(node.test, frame, run);
      if (!(holds instanceof Unknown)) return executeBlock(holds ? node.body : node.otherwise, frame, run);
      return branch(holds, [node.body, node.otherwise], frame, run);
    }
    case "while":
      return loop(node, frame, run, () => test(node.test, frame, run));
    case "try":
      return executeTry(node, frame, run);
    case "return":
      frame.result = evaluate(node.value, frame, run);
      return "return";
    case "break":
    case "continue":
      return node.kind;
    case "import":
      frame.locals.set(node.name, run.interpreter.modules.import(node.path, run));
      return undefined;
    default:
      try {
        return executeAt(node, frame, run);
      } catch (thrown) {
        // Half of the statement may be missing, so all that it could have done is in doubt.
        const why = run.recover(thrown, node.at);
        if (node.kind === "for") return loopInDoubt(why, node, frame, run);
        forget([node], why, frame, run);
        return undefined;
      }
  }
}

function executeAt(node: Extract<Statement, { at: unknown }>, frame: Frame, run: Run): Jump {
  switch (node.kind) {
    case "for": {
      const iterable = evaluate(node.iterable, frame, run);
      const items = itemsOf(iterable);
      let next = 0;
      return loop(node, frame, run, () => {
        const now = current(iterable);
        if (now instanceof Unknown) return now;
        if (next < items.length) assign(node.target, items[next] ?? null, frame, run);
        return next++ < items.length;
      });
    }
    case "assign": {
      const value = evaluate(node.value, frame, run);
      for (const target of node.targets) assign(target, value, frame, run);
      break;
    }
    case "update": {
      const [old, value] = [evaluate(node.target, frame, run), evaluate(node.value, frame, run)];
      const method = old instanceof List || old instanceof Dict ? IN_PLACE[old.type + node.operator] : undefined;
      if (method) call(attributeOf(old, method, run), [value], run);
      else assign(node.target, operateOrUnknown(node, old, value, run), frame, run);
      break;
    }
    case "delete":
      remove(node.target, frame, run);
      break;
    case "nonlocal":
      // An assignment will bind the name here, so what the outer code reads of it is no longer known.
      for (const name of node.names)
        frame.outerWith(name)?.locals.set(name, Unknown.because(`${name} is shared with another function`, node.at));
      break;
    case "raise":
      raise(node, frame, run);
      break;
    case "def":
      frame.locals.set(node.code.name, defineFunction(node, frame, run));
      break;
    case "class":
      frame.locals.set(node.name, defineClass(node, frame, run));
  }
  return undefined;
}

function operateOrUnknown({ operator, at }: Of<"update">, old: Value, value: Value, run: Run): Value {
  try {
    return operate(operator, old, value);
  } catch (thrown) {
    return run.recover(thrown, at);
  }
}

function raise(node: Of<"raise">, frame: Frame, run: Run): void {
  if (!node.value) throw frame.handling ?? raised("RuntimeError", "no exception to raise again");
  const value = evaluate(node.value, frame, run);
  const exception = value instanceof PyClass ? call(value, [], run) : value;
  if (!(exception instanceof Instance)) {
    run.unsure(exception instanceof Unknown ? exception : Unknown.because("this exception is not evaluated"), node.at);
    throw raised("Exception", "");
  }
  const error = new Raised(exception);
  // Going on gives the values that the recipe would have if it were not skipped.
  if (exception.type.name === "SkipRecipe" && run.isHook && !run.doubt && run.guards === 0)
    run.d.warn("RECIPE_SKIPPED", `BitBake would skip this recipe: ${error.message}`, node.at);
  else throw error;
}
