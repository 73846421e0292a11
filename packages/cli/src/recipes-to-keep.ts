import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { BBFetchException, ParameterError } from "@bb-fetch2/sdk";
import type { DataStore, OpenedLayers, Recipe } from "@bb-fetch2/sdk";
import type { Invocation } from "./flags";
import { complaint, printable } from "./output";
import { withDisplay } from "./progress";
import { select } from "./sources";
import type { Selection } from "./sources";

type Warn = (text: string) => void;

/** The recipes whose sources `gc` keeps. For a removal, a selection that is too small is worse than none. */
export async function selectKept(invocation: Invocation, warn: Warn): Promise<Selection> {
  const selection = await selectWithProgress(invocation, warn);
  const { d, layers, recipes } = selection;
  if (!layers) return selection;
  assertMachineIsFound(layers);
  if (invocation.sources.length === 0) assertRecipesAreFound(layers, d);

  const others: Recipe[] = [];
  for (const machine of invocation.flags.build === undefined ? [] : earlierMachines(layers, d)) {
    process.stderr.write(
      `This build folder has also been used for ${printable(machine)}, so its sources are kept too.\n`,
    );
    others.push(...(await recipesFor(machine, invocation)));
  }
  return { ...selection, recipes: [...recipes, ...others] };
}

/** Finding what a target needs takes a while. */
function selectWithProgress(invocation: Invocation, warn: Warn): Promise<Selection> {
  if (invocation.flags.target === undefined) return select(invocation, warn);
  return withDisplay((display) =>
    select(invocation, (text) => display.log(complaint("warning", text)), { status: (text) => display.status(text) }),
  );
}

/** With a mistyped `MACHINE` or `DISTRO`, the sources that only the real one adds would seem unneeded. */
function assertMachineIsFound(layers: OpenedLayers): void {
  const warnings = [undefined, ...layers.multiconfigs()].flatMap(
    (multiconfig) => layers.configuration({ multiconfig }).warnings,
  );
  const unknown = warnings.find(({ code }) => code === "MACHINE_NOT_FOUND" || code === "DISTRO_NOT_FOUND");
  if (unknown)
    throw new ParameterError(unknown.message, { hint: "gc cannot tell what is needed until that is corrected." });
}

/** A mistyped `BBFILES` makes a layer look as if it needed nothing. A layer that has only configuration is fine. */
function assertRecipesAreFound(layers: OpenedLayers, d: DataStore): void {
  const found = [undefined, ...layers.multiconfigs()].flatMap((multiconfig) =>
    layers.recipes({ multiconfig, overlayed: true }),
  );
  if (found.length === 0) {
    throw new ParameterError("The layers have no recipes, so nothing says what to keep.", {
      hint: "Check the layers' paths, and BBFILES in each conf/layer.conf. To go by age alone, give --dl-dir and no layers.",
    });
  }
  for (const { name, path } of layers.layers) {
    if (d.getVar(`BBFILE_PATTERN_IGNORE_EMPTY_${name}`) === "1" || found.some((file) => file.startsWith(`${path}/`)))
      continue;
    const missed = recipeFilesIn(path).find((file) => !isMasked(file, d));
    if (missed === undefined) continue;
    throw new ParameterError(`BBFILES matches no recipe of the layer ${name}, though it has ${missed}.`, {
      hint: `Correct BBFILES in ${path}/conf/layer.conf. If that is meant, set BBFILE_PATTERN_IGNORE_EMPTY_${name} = "1".`,
    });
  }
}

/** Leaves out the layers within it, and the recipes that count only beside certain other layers. */
function recipeFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((child) => {
    const path = join(folder, child.name);
    if (!child.isDirectory()) return child.name.endsWith(".bb") ? [path] : [];
    const isApart = /^(\.|dynamic-layers$)/.test(child.name) || existsSync(join(path, "conf/layer.conf"));
    return isApart ? [] : recipeFilesIn(path);
  });
}

function isMasked(file: string, d: DataStore): boolean {
  const masks = (d.getVar("BBMASK") ?? "").split(/\s+/).filter(Boolean);
  return masks.some((mask) => {
    try {
      return new RegExp(mask).test(file);
    } catch {
      return file.includes(mask);
    }
  });
}

/** BitBake keeps its console logs in a folder for each machine, also for one that was set for a single command. */
function earlierMachines(layers: OpenedLayers, d: DataStore): string[] {
  const machine = d.getVar("MACHINE");
  const [above, below] = d.getVar("BB_CONSOLELOG", false)?.split("/${MACHINE}/") ?? [];
  const logs = above === undefined || below === undefined ? undefined : d.expand(above);
  if (!logs || !existsSync(logs)) return [];
  const exists = (name: string): boolean =>
    layers.layers.some(({ path }) => existsSync(join(path, "conf/machine", `${name}.conf`)));
  return readdirSync(logs).filter((name) => name !== machine && exists(name));
}

async function recipesFor(machine: string, invocation: Invocation): Promise<readonly Recipe[]> {
  const set = [...(invocation.flags.set ?? []), { name: "MACHINE", operator: "=", value: machine } as const];
  const flags = { ...invocation.flags, set };
  try {
    const { recipes } = await select({ ...invocation, flags });
    return recipes.map((recipe) => ({ ...recipe, name: `${recipe.name} for ${machine}` }));
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    throw new ParameterError(`The build cannot be read for the machine ${machine}. ${error.reason}`, {
      cause: error,
      hint: `If you no longer build for ${machine}, remove its folder in tmp/log/cooker.`,
    });
  }
}
