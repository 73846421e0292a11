import { findAttribute, getAttribute } from "../operations/attributes";
import { call } from "../operations/calls";
import { asText, itemsOf, iterate } from "../operations/conversions";
import { operateInPlace } from "../operations/operators";
import type { Statement, StatementOf } from "../syntax/ast";
import { invalidateItems, type Next } from "../values/containers";
import { invalidate, PyClass, PyObject, Raised, type Run } from "../values/core";
import { BASE_EXCEPTION, failure } from "../values/exceptions";
import { Unknown } from "../values/unknown";
import { compileClass } from "./classes";
import { compileExpression, compileTest } from "./expressions";
import type { Execute, Frame, Jump } from "./frame";
import { type Loop, runLoop } from "./loops";
import { placeOf, type Scope } from "./scope";
import { compileTarget } from "./targets";
import { type Handler, runTry, withFinally } from "./try";
import { branch, NOTHING } from "./uncertain";

/** Most blocks are never reached, so each is compiled when it first is. */
class Block {
  #statements: readonly Execute[] | undefined;
  readonly execute: Execute = (frame, run) => this.run(frame, run);

  constructor(
    private readonly nodes: readonly Statement[],
    private readonly scope: Scope,
  ) {}

  compile(): readonly Execute[] {
    const all = this.nodes.map((node) => compileStatement(node, this.scope));
    return (this.#statements = all.filter((one) => one !== NOTHING));
  }

  run(frame: Frame, run: Run): Jump {
    const statements = this.#statements ?? this.compile();
    if (statements.length === 0) return undefined;
    run.budget.spend(statements.length);
    for (let n = 0; n < statements.length; n++) {
      const jump = (statements[n] as Execute)(frame, run);
      if (jump) return jump;
    }
    return undefined;
  }
}

export function compileBlock(nodes: readonly Statement[], scope: Scope): Execute {
  const block = new Block(nodes, scope);
  return block.compile().length === 0 ? NOTHING : block.execute;
}

function compileLater(nodes: readonly Statement[], scope: Scope): Execute {
  return nodes.length === 0 ? NOTHING : new Block(nodes, scope).execute;
}

function compileStatement(node: Statement, scope: Scope): Execute {
  switch (node.kind) {
    case "expression": {
      if (node.value.kind === "constant") return NOTHING;
      const evaluate = compileExpression(node.value, scope);
      return (frame, run) => void evaluate(frame, run);
    }
    case "assign": {
      const [evaluate, targets] = [
        compileExpression(node.value, scope),
        node.targets.map((to) => compileTarget(to, scope)),
      ];
      return (frame, run) => {
        const value = evaluate(frame, run);
        for (const assign of targets) assign(value, frame, run);
        return undefined;
      };
    }
    case "update":
      return compileUpdate(node, scope);
    case "delete": {
      const remove = compileTarget(node.target, scope);
      return (frame, run) => void remove(undefined, frame, run);
    }
    case "if": {
      const test = compileTest(node.test, scope);
      const [body, otherwise] = [new Block(node.body, scope), new Block(node.otherwise, scope)];
      return (frame, run) => {
        const holds = test(frame, run);
        if (typeof holds !== "boolean") return branch(holds, [body.execute, otherwise.execute], frame, run);
        return (holds ? body : otherwise).run(frame, run);
      };
    }
    case "while": {
      const loop = { ...loopOf(node, scope), test: compileTest(node.test, scope) };
      return (frame, run) => runLoop(loop, loop.test, frame, run);
    }
    case "for":
      return compileFor(node, scope);
    case "try":
      return compileTry(node, scope);
    case "return": {
      const evaluate = compileExpression(node.value, scope);
      return (frame, run) => {
        frame.result = evaluate(frame, run);
        return "return";
      };
    }
    case "yield": {
      // Reached only in a generator that has been invalidated, whose values go to nobody we know.
      const evaluate = compileExpression(node.value, scope);
      return (frame, run) => void invalidate(evaluate(frame, run), run.uncertain ?? Unknown.because("yield"), run);
    }
    case "break":
    case "continue":
      return () => node.kind;
    case "raise":
      return compileRaise(node, scope);
    case "def":
    case "class":
      return compileDefinition(node, scope);
    case "import":
      return compileImport(node, scope);
    default:
      return NOTHING;
  }
}

function compileUpdate({ target, operator, value, at }: StatementOf<"update">, scope: Scope): Execute {
  const [read, evaluate, assign] = [
    compileExpression(target, scope),
    compileExpression(value, scope),
    compileTarget(target, scope),
  ];
  return (frame, run) => {
    const old = read(frame, run);
    let result;
    try {
      result = operateInPlace(operator, old, evaluate(frame, run), run);
    } catch (thrown) {
      result = run.recover(thrown, placeOf(at));
    }
    if (result instanceof Unknown) run.noteUnknown(result, placeOf(at));
    return void assign(result, frame, run);
  };
}

function loopOf(node: StatementOf<"for" | "while">, scope: Scope): Loop {
  const assigned = scope.slotsAssignedIn([{ ...node, otherwise: [] }]);
  return { body: compileLater(node.body, scope), otherwise: compileLater(node.otherwise, scope), assigned };
}

function compileFor(node: StatementOf<"for">, scope: Scope): Execute {
  const [loop, evaluate, assign] = [
    loopOf(node, scope),
    compileExpression(node.iterable, scope),
    compileTarget(node.target, scope),
  ];
  return (frame, run) => {
    const iterable = evaluate(frame, run);
    let next: Next | undefined;
    const advance = (): boolean | Unknown => {
      if (iterable instanceof Unknown) return run.noteUnknown(iterable.derived, placeOf(node.at));
      try {
        const item = (next ??= iterate(iterable, run))(run);
        if (item !== undefined) assign(item, frame, run);
        return item !== undefined;
      } catch (thrown) {
        const why = run.recover(thrown, placeOf(node.at));
        invalidateItems(iterable, why, run);
        return why;
      }
    };
    return runLoop(loop, advance, frame, run);
  };
}

export function compileHandlers<Body>(
  node: StatementOf<"try">,
  scope: Scope,
  compile: (block: Statement[], scope: Scope) => Body,
): Handler<Body>[] {
  return node.handlers.map(({ type, name, body }) => ({
    type: type && compileExpression(type, scope),
    bind: name ? scope.writer(name) : undefined,
    body: compile(body, scope),
  }));
}

function compileTry(node: StatementOf<"try">, scope: Scope): Execute {
  const parts = {
    body: compileLater(node.body, scope),
    handlers: compileHandlers(node, scope, compileLater),
    otherwise: compileLater(node.otherwise, scope),
    assigned: scope.slotsAssignedIn(node.body),
  };
  const guarded: Execute = node.handlers.length > 0 ? (frame, run) => runTry(parts, frame, run) : parts.body;
  return node.always.length > 0 ? withFinally(guarded, compileLater(node.always, scope)) : guarded;
}

function compileRaise(node: StatementOf<"raise">, scope: Scope): Execute {
  const [evaluate, at] = [node.value && compileExpression(node.value, scope), placeOf(node.at)];
  return (frame, run) => {
    let error = run.handling ?? failure("RuntimeError", "there is no exception to raise again");
    if (evaluate) {
      const value = evaluate(frame, run);
      const exception = value instanceof PyClass ? call(value, [], run) : value;
      if (exception instanceof PyObject && exception.type.mro.includes(BASE_EXCEPTION)) error = new Raised(exception);
      else {
        const why = exception instanceof Unknown ? exception : Unknown.because("this exception is not evaluated");
        error = failure("Exception", run.noteUnknown(why, at).cause.why);
        error.isInDoubt = true;
      }
    }
    error.at ??= at;
    if (run.tryDepth === 0 && !run.uncertain && run.host.continuesAfter?.(error, run)) return undefined;
    throw error;
  };
}

function compileDefinition(node: StatementOf<"def" | "class">, scope: Scope): Execute {
  const decorators = node.decorators.map((decorator) => compileExpression(decorator, scope));
  const create =
    node.kind === "def"
      ? scope.details.compileFunction(node.code, scope)
      : compileClass(node, scope, (inner) => compileBlock(node.body, inner));
  const assign = scope.writer(node.name);
  return (frame, run) => {
    const wrappers = decorators.map((decorator) => decorator(frame, run));
    let value = create(frame, run);
    for (const wrapper of wrappers.reverse()) {
      run.calling = placeOf(node.at) ?? run.calling;
      value = call(wrapper, [value], run);
    }
    return void assign(value, frame, run);
  };
}

function compileImport({ name, module, member, top, at }: StatementOf<"import">, scope: Scope): Execute {
  const assign = scope.writer(name);
  return (frame, run) => {
    const { globals } = frame;
    const imported = globals.importModule(module, run);
    if (member !== "*") {
      const value = member ? findAttribute(imported, member, run) : top ? globals.importModule(name, run) : imported;
      if (value === undefined)
        return void run.recover(failure("ImportError", `${module} has no ${member}`), placeOf(at));
      // It may not exist.
      if (value instanceof Unknown) run.noteUnknown(value, placeOf(at));
      return void assign(value, frame, run);
    }
    for (const key of itemsOf(getAttribute(imported, "__all__", run), run).map(asText))
      globals.set(key, run.uncertain ?? getAttribute(imported, key, run));
    return undefined;
  };
}
