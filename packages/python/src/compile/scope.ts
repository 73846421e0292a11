import { allStatements, assignedNames, boundNames } from "../syntax/analysis";
import type { FunctionCode, Statement } from "../syntax/ast";
import type { Span } from "../syntax/source";
import { type Argument, current, invalidate, type Run, type Value } from "../values/core";
import { Unknown } from "../values/unknown";
import type { Assign, Evaluate, Frame } from "./frame";

/** Where a report may point. Within a library it points at the caller. */
export function placeOf(at: Span): Span | undefined {
  return at.source.isLibrary ? undefined : at;
}

interface ScopeDetails {
  readonly parent?: Scope;
  /** Handed in, since functions hold expressions and expressions hold functions. */
  readonly compileFunction: (code: FunctionCode, scope: Scope) => Evaluate;
  /** Names that have the first slots, such as parameters. */
  readonly given?: readonly string[];
  /** Set for the body of a class, whose names its methods do not see. */
  readonly className?: string;
}

/** The local names of a function or a class, each with its slot in a `Frame`. A module's have none. */
export class Scope {
  readonly names: readonly string[];
  readonly #declaredGlobal: readonly string[];

  constructor(
    body: readonly Statement[],
    readonly details: ScopeDetails,
  ) {
    const declared = (kind: string): string[] =>
      allStatements(body).flatMap((node) => ("names" in node && node.kind === kind ? node.names : []));
    this.#declaredGlobal = declared("global");
    const elsewhere = [...this.#declaredGlobal, ...declared("nonlocal")];
    this.names = [...new Set([...(details.given ?? []), ...boundNames(body)])].filter(
      (name) => !elsewhere.includes(name),
    );
  }

  child(body: readonly Statement[], given: readonly string[], className?: string): Scope {
    return new Scope(body, { parent: this, compileFunction: this.details.compileFunction, given, className });
  }

  /** Within a class, `__name` stands for `_Class__name`. */
  mangle(name: string): string {
    if (!name.startsWith("__") || name.endsWith("__")) return name;
    const { className, parent } = this.details;
    return className ? `_${className.replace(/^_+/, "")}${name}` : (parent?.mangle(name) ?? name);
  }

  /** The slots that a block may give another value each time that it runs. */
  slotsAssignedIn(block: readonly Statement[]): number[] {
    return [...new Set(assignedNames(block))].map((name) => this.names.indexOf(name)).filter((slot) => slot >= 0);
  }

  isGlobal(name: string): boolean {
    return !this.#find(name, 0);
  }

  reader(name: string, span: Span): Evaluate {
    const at = placeOf(span);
    const missing = (run: Run): Unknown =>
      run.noteUnknown(Unknown.because(`${name} is not defined, or not evaluated`, at));
    const read = this.#rawReader(name, 0);
    return (frame, run) => {
      const value = read(frame, run);
      return value === undefined ? missing(run) : current(value);
    };
  }

  writer(name: string): Assign {
    const [depth, slot = 0] = this.#find(name, 0) ?? [];
    if (depth === 0) return (value, frame) => void (frame.slots[slot] = value);
    const read = this.#rawReader(name, 0);
    return (given, frame, run) => {
      const value = run.uncertain ? eitherValue(read(frame, run), given, run.uncertain, run) : given;
      if (depth === undefined) frame.globals.set(name, value);
      else ancestor(frame, depth).slots[slot] = value;
    };
  }

  #rawReader(name: string, skipped: number): (frame: Frame, run: Run) => Argument {
    const [depth, slot = 0] = this.#find(name, 0, skipped > 0) ?? [];
    if (depth === undefined) return (frame, run) => frame.globals.get(name, run);
    if (depth > 0 || !this.details.className) return (frame) => ancestor(frame, depth).slots[slot];
    const outside = this.#rawReader(name, 1);
    return (frame, run) => (frame.slots[slot] === undefined ? outside(frame, run) : frame.slots[slot]);
  }

  #find(name: string, depth: number, skipsClass = depth > 0): [depth: number, slot: number] | undefined {
    if (this.#declaredGlobal.includes(name)) return undefined;
    const { className, parent } = this.details;
    const slot = className && skipsClass && name !== "__class__" ? -1 : this.names.indexOf(name);
    return slot >= 0 ? [depth, slot] : parent && parent.#find(name, depth + 1);
  }
}

function ancestor(frame: Frame, depth: number): Frame {
  return depth === 0 || !frame.outer ? frame : ancestor(frame.outer, depth - 1);
}

/** What a name holds after a write that may not have happened. */
export function eitherValue(old: Argument, written: Argument, why: Unknown, run: Run): Value | undefined {
  if (old === written) return old;
  for (const value of [old, written]) invalidate(value, why, run);
  if (!(old instanceof Unknown)) run.invalidations++;
  return why;
}
