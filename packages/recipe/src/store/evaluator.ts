import type { Source, Span } from "@bb-fetch2/python";
import type { Markers, UnknownValue } from "./unknown-values";

/** One of BitBake's events, such as `RecipePreFinalise`, with the attributes that it has besides `data`. */
export interface ParseEvent {
  readonly name: string;
  readonly fields: Readonly<Record<string, string | null | readonly string[]>>;
}

/** The expression that `setVarFilter` gave, and where. It makes the final value out of `val`. */
export interface VariableFilter {
  readonly code: string;
  readonly site: Span | undefined;
}

/** What a datastore, and the code that fills it, ask of Python. One serves a whole set of layers. */
export interface Evaluator<Data> {
  readonly markers: Markers;
  /** Whether Python is being evaluated, so that a refusal can go on as an unknown value. */
  readonly isRunning: boolean;
  /** The call that anonymous Python or a handler is making now. */
  readonly callSite: Span | undefined;
  /** Counts the reading of a value towards the bound on the Python that asked for it. */
  countRead(length: number): void;
  applyFilter(filter: VariableFilter, value: string, d: Data): string | UnknownValue;
  /** The text of `${@expression}`, or why it is not known. */
  evaluateInline(expression: string, d: Data): string | UnknownValue;
  /** Runs anonymous Python or, with an event, a handler. What it may write and we cannot work out becomes unknown. */
  runHook(source: Source, d: Data, event?: ParseEvent): void;
  /** Obeys `addpylib`. */
  addLibrary(folder: string, namespace: string, d: Data): void;
}
