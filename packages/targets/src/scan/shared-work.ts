import type { Input } from "@bb-fetch2/python";
import type { Opening } from "@bb-fetch2/recipe";
import type { KeptFile } from "../cache/kept";

/** The files that several threads read between them. */
export interface SharedWork {
  readonly multiconfig: string;
  readonly paths: readonly string[];
  /** One shared number: the index of the next file that nobody has taken. */
  readonly next: Int32Array;
}

export interface WorkerData extends SharedWork {
  readonly opening: Opening;
  /** That of the caller's configuration. A worker that finds another, as after an edit, reads nothing. */
  readonly key: string;
}

/** One file that a worker has read. Recipes share most inputs, so each is sent once, and then by its number. */
export interface WorkerMessage extends Omit<KeptFile, "inputs"> {
  readonly worker: number;
  readonly newInputs: readonly Input[];
  readonly inputs: readonly number[];
  readonly common: readonly number[];
}

/** Gives each path to only one of the threads that ask. */
export function* claim({ paths, next }: SharedWork): Generator<string> {
  for (let path; (path = paths[Atomics.add(next, 0, 1)]) !== undefined;) yield path;
}
