import type { Input, Recorder } from "@bb-fetch2/python";
import type { Excerpts } from "./excerpts";
import type { OpenedLayers, RecipeFile, RecipeOptions, Variables } from "./types";

/** How a set of layers was opened, as plain data, so that another thread can open the same. Each path is absolute. */
export interface Opening {
  readonly buildFolder: string | undefined;
  readonly dirs: readonly string[];
  readonly vars: Variables;
  /** With `env` set to the environment as it was then. */
  readonly options: Omit<RecipeOptions, "functions" | "editText" | "onWarning">;
}

/** What keeping the results of recipes needs of their layers. It serves other packages, and is not public. */
export interface Internals {
  /** There is none where the caller supplies functions or `editText`, whose results nothing can vouch for. */
  readonly opening: Opening | undefined;
  readonly keepsHistory: boolean;
  readonly recorder: Recorder;
  readonly excerpts: Excerpts;
  /** Whether an input, which other layers may have recorded, is the same now. */
  confirms(input: Input): boolean;
  /** What a configuration rests on, and a hash of all that decides it, but for the recorder's common inputs. */
  configurationOf(multiconfig: string): { readonly key: string; readonly inputs: ReadonlySet<Input> };
  /** All that the list of files decides for a recipe: its appends, and its layer. */
  placeOf(path: string, multiconfig: string): string;
  /** Like `readRecipeFile`, but it does not wait, so that it can be recorded. It can put the clock to quite another time. */
  readFile(path: string, multiconfig: string, isAtOtherTime: boolean): RecipeFile;
}

export const INTERNALS = Symbol("internals");

/** The layers must be those of `openLayers` or `openBuildFolder`. */
export function internalsOf(layers: OpenedLayers): Internals {
  return (layers as OpenedLayers & { readonly [INTERNALS]: Internals })[INTERNALS];
}

/** There are none where the history is kept, since an excerpt has none. */
export function excerptsOf(layers: OpenedLayers): Excerpts | undefined {
  const { keepsHistory, excerpts } = internalsOf(layers);
  return keepsHistory ? undefined : excerpts;
}
