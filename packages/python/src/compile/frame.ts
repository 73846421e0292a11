import type { Argument, Run, Value } from "../values/core";
import type { Unknown } from "../values/unknown";

/** The names that no function binds, and the way to other modules. */
export interface Globals {
  get(name: string, run: Run): Value | undefined;
  set(name: string, value: Value | undefined): void;
  /** `name` may be relative. */
  importModule(name: string, run: Run): Value;
}

/** One call of a function, or the top of a piece of code. */
export class Frame {
  result: Value = null;
  /** Set once the function may have returned, with what it would have given. The rest of it is uncertain. */
  mayHaveReturned: { readonly why: Unknown; readonly result: Value } | undefined = undefined;
  /** The same for a `break` and the rest of the loop, and for a `continue` and the rest of the round. */
  mayHaveBroken: Unknown | undefined = undefined;
  mayHaveContinued: Unknown | undefined = undefined;
  /** How often any of those three has been set. */
  possibleJumps = 0;

  constructor(
    public slots: Argument[],
    readonly outer: Frame | undefined,
    readonly globals: Globals,
  ) {}
}

/** How a block was left, if not by reaching its end. */
export type Jump = "break" | "continue" | "return" | undefined;

// Code is compiled once, to a tree of these.
export type Evaluate = (frame: Frame, run: Run) => Value;
export type Test = (frame: Frame, run: Run) => boolean | Unknown;
export type Execute = (frame: Frame, run: Run) => Jump;
/** Binds a target, or with `undefined` deletes it. */
export type Assign = (value: Argument, frame: Frame, run: Run) => void;
