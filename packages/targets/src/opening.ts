import { openBuildFolder, openLayers } from "@bb-fetch2/recipe";
import type { OpenedLayers, RecipeOptions, Variables } from "@bb-fetch2/recipe";

/** How a set of layers was opened, as plain data, so that another thread can open the same. */
export interface Opening {
  /** The folders of the layers, or a build folder. */
  readonly from: readonly string[] | string;
  readonly vars: Variables;
  /** With `env` set to the environment as it was then. */
  readonly options: Omit<RecipeOptions, "functions" | "onWarning">;
  /** The argument of each call of `reopen` since. */
  readonly additions: readonly Parameters<OpenedLayers["reopen"]>[0][];
  /** What relative paths started from. */
  readonly cwd: string;
}

export async function open({ from, vars, options, additions }: Opening): Promise<OpenedLayers> {
  let layers = await (typeof from === "string"
    ? openBuildFolder(from, vars, options)
    : openLayers(from, vars, options));
  for (const more of additions) layers = await layers.reopen(more);
  return layers;
}
