import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { PythonRegex } from "@bb-fetch2/python-regex";
import { BBFetchException, ParameterError, recipesOf } from "@bb-fetch2/sdk";
import type { DataStore, OpenedLayers, Recipe } from "@bb-fetch2/sdk";
import { earlierMachines } from "./earlier-machines";
import type { Invocation } from "./flags";
import { complaint, printable } from "./output";
import { withDisplay } from "./progress";
import { select } from "./sources";
import type { Selection } from "./sources";

type Warn = (text: string) => void;

/** The recipes whose sources `gc` keeps. For a removal, a selection that is too small is worse than none. */
export async function selectKept(given: Invocation, warn: Warn): Promise<Selection> {
  // What an earlier run read may be of another build, so it never decides a removal.
  const invocation = { ...given, flags: { ...given.flags, cache: false } };
  const selection = await selectWithProgress(invocation, warn);
  const { d, layers } = selection;
  if (!layers) return selection;
  assertMachineIsFound(layers);
  if (invocation.sources.length === 0) assertRecipesAreFound(layers, d);

  const recipes = await withOverlayed(selection, invocation);
  recipes.push(...(invocation.flags.project?.recipes ?? []));
  const machines = invocation.flags.build === undefined ? [] : earlierMachines(layers.configuration());
  for (const [machine, logs] of machines) {
    process.stderr.write(
      `This build folder has also been used for ${printable(machine)}, so its sources are kept too.
`,
    );
    recipes.push(...(await recipesFor(machine, logs, invocation)));
  }
  return { ...selection, recipes };
}

/** A recipe that a higher layer covers here may be the one that another machine builds. */
async function withOverlayed({ layers, recipes }: Selection, { sources, flags }: Invocation): Promise<Recipe[]> {
  if (!layers) return [...recipes];
  const isWhole = sources.length === 0 && flags.target === undefined;
  const isMeant = (path: string): boolean =>
    isWhole || sources.some((name) => !name.includes("/") && name.includes(basename(path, ".bb").replace(/_.*/, "")));
  const names = [undefined, ...layers.multiconfigs()].flatMap((multiconfig) => {
    const uppermost = new Set(layers.recipes({ multiconfig }));
    return layers.recipes({ multiconfig, overlayed: true }).filter((path) => !uppermost.has(path) && isMeant(path));
  });
  return [...recipes, ...(names.length > 0 ? await recipesOf(layers, { names }) : [])];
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
      return new PythonRegex(mask).search(file) !== null;
    } catch {
      return file.includes(mask);
    }
  });
}

async function recipesFor(machine: string, logs: string, invocation: Invocation): Promise<readonly Recipe[]> {
  const set = [...(invocation.flags.set ?? []), { name: "MACHINE", operator: "=", value: machine } as const];
  const flags = { ...invocation.flags, set };
  try {
    const selection = await select({ ...invocation, flags });
    const read = selection.d.getVar("MACHINE");
    if (read !== machine) throw new ParameterError(`Its configuration forces MACHINE to "${read}".`);
    return (await withOverlayed(selection, invocation)).map((recipe) => ({
      ...recipe,
      name: `${recipe.name} for ${machine}`,
    }));
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    throw new ParameterError(`The build cannot be read for the machine ${machine}. ${error.reason}`, {
      cause: error,
      hint: `If you no longer build for ${machine}, remove ${logs}.`,
    });
  }
}
