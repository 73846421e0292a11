import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { isWithin, realPathOf } from "@bb-fetch2/dl-dir";
import { ParameterError, recipesOf } from "@bb-fetch2/sdk";
import { layersOf, readingOptions } from "../../configuration";
import type { Invocation } from "../../flags";

/** An edit in the private copy of a fetched layer would reach nobody, and be set aside at the next run. */
export async function assertUsersRecipes({ sources, flags }: Invocation): Promise<void> {
  if (("dryRun" in flags && flags.dryRun) || flags.build === undefined) return;
  const privateFolder = dirname(flags.build);
  const layers = await layersOf(flags, readingOptions(flags));
  for (const name of sources) {
    const files = name.endsWith(".bb") && existsSync(name) ? [name] : [];
    const recipes = files.length > 0 ? [] : await recipesOf(layers, { names: [name], variants: false });
    for (const recipe of recipes) files.push((await recipe.load()).getVar("FILE") ?? "");
    if (!files.some((file) => isWithin(privateFolder, realPathOf(file)))) continue;
    throw new ParameterError(`${name} is in a layer that the project fetches, so only a private copy would change.`, {
      hint: "Run checkout --to work on the project, and then upgrade --build work/build. --dry-run shows the diff as it is.",
    });
  }
}
