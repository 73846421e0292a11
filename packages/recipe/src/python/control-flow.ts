import { assignedNames, type Handler, type Statement } from "@bb-fetch2/python";
import { lose } from "./calls";
import { evaluate, test } from "./expressions";
import type { Frame, Run } from "./run";
import { executeBlock, type Jump, type Of } from "./statements";
import { Unknown } from "@bb-fetch2/python";
import { Closure, type Instance, List, PyClass, Raised, type Value } from "./values";

/** A round that makes a fresh list unknown always asks for another, so their number needs a bound. */
const MAX_ROUNDS = 3;

/** Follows each block in doubt, and keeps the locals on which all that reach their end agree. */
export function branch(doubt: Unknown, blocks: readonly Statement[][], frame: Frame, run: Run): Jump {
  const before = frame.locals;
  const ends: Map<string, Value>[] = [];
  for (const block of blocks) {
    frame.locals = new Map(before);
    const end = run.perhaps(doubt, () => executeBlock(block, frame, run) ?? "end");
    if (end === "end") ends.push(frame.locals);
    else if (end) noteJump(end, doubt, frame, run);
  }
  frame.locals = ends[0] ?? before;
  for (const [name, value] of ends.slice(1).flatMap((locals) => [...locals])) {
    const other = frame.locals.get(name);
    frame.locals.set(name, other === undefined ? value : merge(other, value, doubt, run));
  }
  run.branchDoubt ??= frame.mayHaveReturned ?? frame.mayHaveJumped ?? (ends.length === 0 ? doubt : undefined);
  return undefined;
}

function noteJump(jump: Jump, doubt: Unknown, frame: Frame, run: Run): void {
  if (jump === "return") {
    frame.mayHaveReturned ??= doubt;
    lose(frame.result, doubt, run);
  } else if (jump) frame.mayHaveJumped ??= doubt;
}

function merge(left: Value, right: Value, doubt: Unknown, run: Run): Value {
  if (left === right || (left instanceof Closure && right instanceof Closure && left.code === right.code)) return left;
  lose(left, doubt, run);
  lose(right, doubt, run);
  const [a = "", b = ""] = [left, right].map((is) =>
    typeof is === "string" ? is : is instanceof Unknown ? is.prefix : "",
  );
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return new Unknown(doubt.cause, a.slice(0, shared));
}

/** Makes every local that the statements assign unknown. */
export function forget(statements: readonly Statement[], why: Unknown, frame: Frame, run: Run): void {
  for (const name of assignedNames(statements)) {
    lose(frame.locals.get(name) ?? null, why, run);
    frame.locals.set(name, why.derived);
  }
}

/** `advance` says whether there is another round, and binds what it needs. */
export function loop(node: Of<"for" | "while">, frame: Frame, run: Run, advance: () => boolean | Unknown): Jump {
  const [outerDoubt, outerJump] = [run.branchDoubt, frame.mayHaveJumped];
  frame.mayHaveJumped = undefined as Unknown | undefined;
  let jump: Jump;
  let doubt: Unknown | undefined;
  try {
    while (jump !== "break" && jump !== "return") {
      run.interpreter.step();
      const more = advance();
      if (more instanceof Unknown) doubt = more;
      if (more !== true) break;
      jump = executeBlock(node.body, frame, run);
      if (!frame.mayHaveJumped) continue;
      // The round may have ended earlier, with other values, so nothing after that point is sure: not even a jump.
      noteJump(jump, frame.mayHaveJumped, frame, run);
      forget(node.body, frame.mayHaveJumped, frame, run);
      jump = undefined;
      if (node.kind === "while") doubt = frame.mayHaveJumped;
      if (doubt) break;
    }
  } catch (thrown) {
    if (!(thrown instanceof Raised && frame.mayHaveJumped)) throw thrown;
    doubt = run.unsure(frame.mayHaveJumped);
  }
  const jumped = frame.mayHaveJumped;
  frame.mayHaveJumped = outerJump;
  run.branchDoubt = outerDoubt ?? frame.mayHaveReturned;
  if (doubt) return loopInDoubt(doubt, node, frame, run);
  if (jumped) {
    forget([node], jumped, frame, run);
    return branch(jumped, [node.otherwise, []], frame, run);
  }
  if (jump === "break") return undefined;
  return jump === "return" ? jump : executeBlock(node.otherwise, frame, run);
}

/** Any number of rounds. One more is followed for as long as the last made another value unknown. */
export function loopInDoubt(doubt: Unknown, node: Of<"for" | "while">, frame: Frame, run: Run): Jump {
  const [outerDoubt, outerJump] = [run.branchDoubt, frame.mayHaveJumped];
  for (let round = 0, losses = -1; round < MAX_ROUNDS && losses !== run.losses; round++) {
    forget([node], doubt, frame, run);
    losses = run.losses;
    if (node.kind === "while") run.perhaps(doubt, () => test(node.test, frame, run));
    branch(doubt, [node.body, []], frame, run);
  }
  forget([node], doubt, frame, run);
  frame.mayHaveJumped = outerJump;
  run.branchDoubt = outerDoubt ?? frame.mayHaveReturned;
  return branch(doubt, [node.otherwise, []], frame, run);
}

export function executeTry(node: Of<"try">, frame: Frame, run: Run): Jump {
  let jump: Jump;
  try {
    jump = executeGuarded(node, frame, run);
  } catch (thrown) {
    if (!(thrown instanceof Raised)) throw thrown;
    jump = executeBlock(node.always, frame, run);
    if (jump) return jump;
    throw thrown;
  }
  return executeBlock(node.always, frame, run) ?? jump;
}

function executeGuarded({ body, handlers, otherwise }: Of<"try">, frame: Frame, run: Run): Jump {
  if (handlers.length === 0) return executeBlock(body, frame, run);
  const outer = run.tryDoubt;
  const outerBranch = run.branchDoubt;
  let jump: Jump;
  let error: Raised | undefined;
  [run.branchDoubt, run.tryDoubt] = [run.doubt, undefined as Unknown | undefined];
  run.guards++;
  try {
    jump = executeBlock(body, frame, run);
  } catch (thrown) {
    if (!(thrown instanceof Raised)) throw thrown;
    error = thrown;
  } finally {
    run.guards--;
  }
  const doubt = run.tryDoubt;
  run.tryDoubt = outer;
  run.branchDoubt = outerBranch ?? frame.mayHaveReturned ?? frame.mayHaveJumped;
  if (doubt) {
    run.unsure(doubt);
    noteJump(jump, doubt, frame, run);
    forget(body, doubt, frame, run);
    for (const { name } of handlers) if (name) frame.locals.set(name, doubt);
    return branch(doubt, [otherwise, ...handlers.map((handler) => handler.body)], frame, run);
  }
  if (!error) return jump ?? executeBlock(otherwise, frame, run);
  const { exception } = error;
  const handler = handlers.find((candidate) => catches(candidate, exception, frame, run));
  if (!handler) throw error;
  if (handler.name) frame.locals.set(handler.name, exception);
  frame.handling = error;
  return executeBlock(handler.body, frame, run);
}

function catches({ type }: Handler, exception: Instance, frame: Frame, run: Run): boolean {
  if (!type) return true;
  const value = evaluate(type, frame, run);
  const types = value instanceof List ? value.items : [value];
  return types.some((candidate) => candidate instanceof PyClass && exception.type.extends(candidate.name));
}
