import type { Input } from "../cache/inputs";
import type { Summary } from "../summary/summary";
import type { Opening } from "../opening";

/** The files that several threads read between them. */
export interface SharedWork {
  readonly multiconfig: string;
  readonly paths: readonly string[];
  /** One shared number: the index of the next file that nobody has taken. */
  readonly next: Int32Array;
}

export interface WorkerData extends SharedWork {
  readonly opening: Opening;
}

/** A worker's message for each file that it could read. The summaries are JSON, which is faster to pass than objects. */
export interface FileRead {
  readonly path: string;
  readonly summaries: string;
  /** What the worker has looked at since its last message. */
  readonly inputs: readonly Input[];
}

/** Gives each path to only one of the threads that ask. */
export function* claim({ paths, next }: SharedWork): Generator<string> {
  for (let path; (path = paths[Atomics.add(next, 0, 1)]) !== undefined;) yield path;
}

export function parseSummaries(text: string): Summary[] {
  return JSON.parse(text) as Summary[];
}
