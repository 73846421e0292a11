import type { OpenedLayers } from "@bb-fetch2/recipe";
import type { Input } from "../cache/inputs";
import type { Summary } from "../summary/summary";
import type { Opening } from "../opening";

/** The files that several threads read between them. */
export interface SharedWork {
  readonly multiconfig: string;
  /** One shared number: the index of the next file that nobody has taken. */
  readonly next: Int32Array;
}

export interface WorkerData extends SharedWork {
  readonly opening: Opening;
}

/**
 * A worker first sends the paths that it has found, and then a message for each file that it could read. The summaries
 * are JSON, which is faster to pass than objects.
 */
export type WorkerMessage = (
  { readonly paths: readonly string[] } | { readonly path: string; readonly summaries: string }
) & {
  /** What the worker has looked at since its last message. */
  readonly inputs: readonly Input[];
};

export function pathsOf(layers: OpenedLayers, { multiconfig }: SharedWork): string[] {
  return layers.recipes({ multiconfig: multiconfig || undefined, overlayed: true });
}

/** Gives each path to only one of the threads that ask. */
export function* claim(paths: readonly string[], { next }: SharedWork): Generator<string> {
  for (let path; (path = paths[Atomics.add(next, 0, 1)]) !== undefined;) yield path;
}

export function parseSummaries(text: string): Summary[] {
  return JSON.parse(text) as Summary[];
}
