import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, FetchError, messageOf } from "@bb-fetch2/errors";
import type { FetchEvent } from "@bb-fetch2/fetcher-core";
import { pacing } from "@bb-fetch2/scheduling";
import type { BuildGraph, Dependency, GraphRecipe } from "@bb-fetch2/targets";
import type { RecipesOptions } from "@bb-fetch2/workflows";
import type { BuildContents, ListedLayer, ListedRecipe } from "../model";
import { defined } from "../plain";
import { listLayer } from "./layers";
import { LocalFiles } from "./local-files";
import { listHostDownload, listRecipe } from "./recipes";

/** One recipe or download, before it is read. */
interface Item {
  readonly id: string;
  readonly load: () => Promise<DataStore>;
  readonly recipe?: GraphRecipe;
}

/** The options of `listContents`. */
export interface ListContentsOptions extends RecipesOptions {
  /** `false` lists the layers by name alone, and then no program is started. */
  readonly askGit?: boolean;
}

export async function listContents(graph: BuildGraph, options: ListContentsOptions): Promise<BuildContents> {
  const contents = await listRecipes(graph, options);
  const layers: ListedLayer[] = [];
  for (const layer of graph.layers?.layers ?? []) {
    if (options.askGit === false) {
      layers.push({ name: layer.name });
      continue;
    }
    const listed = await listLayer(layer, options.signal).catch((error: unknown) => {
      options.signal?.throwIfAborted();
      const message = `The SBOM names no commit of this layer. ${messageOf(error)}`;
      options.onEvent?.({ type: "warning", recipe: layer.name, url: layer.path, code: "NOT_CHECKED", message });
      return { name: layer.name };
    });
    layers.push(listed);
  }
  return { ...contents, layers };
}

async function listRecipes(graph: BuildGraph, options: RecipesOptions): Promise<BuildContents> {
  const ids = uniqueIds(graph.recipes);
  const downloads = graph.hostDownloads.map(({ name, load }, index) => ({ id: `host:${name}:${index + 1}`, load }));
  const items: Item[] = [...[...ids].map(([recipe, id]) => ({ id, load: recipe.load, recipe })), ...downloads];
  const pause = pacing(options.signal);
  const files = new LocalFiles(pause);
  const layerFolders = (graph.layers?.layers ?? []).map(({ path }) => path).sort((a, b) => b.length - a.length);
  const recipes: ListedRecipe[] = [];
  const failures: (readonly [string, BBFetchException])[] = [];
  for (const { id, load, recipe } of items) {
    await pause();
    const events: FetchEvent[] = [];
    const listing = {
      options: { ...options, onEvent: (event: FetchEvent) => void events.push(event) },
      files,
      layerFolders,
    };
    try {
      const d = await load();
      const entry = await (recipe ? listRecipe(d, recipe, listing) : listHostDownload(d, listing));
      recipes.push({ id, ...entry, dependsOn: idsOf(recipe?.dependencies ?? [], ids).filter((other) => other !== id) });
    } catch (cause) {
      options.signal?.throwIfAborted();
      const error = cause instanceof BBFetchException ? cause : new FetchError(messageOf(cause), { cause });
      for (const one of error.errors.length > 0 ? error.errors : [error]) failures.push([id, one]);
    }
    for (const event of [...events, { type: "recipe-done" } as const]) options.onEvent?.({ ...event, recipe: id });
  }
  if (failures[0]) {
    const lines = failures.map(([id, error]) => `${id}: ${error.message}`);
    throw new BBFetchException(
      ["The build's contents are not listed, since the list would not be whole.", ...lines].join("\n"),
      {
        code: failures[0][1].code,
        errors: failures.map(([, error]) => error),
      },
    );
  }
  const configuration = graph.layers?.configuration();
  const gapCodes = new Set(graph.gaps?.map(({ code }) => code).filter((code) => code !== "UNUSED_REVISION_FLOATS"));
  return defined({
    targets: [...idsOf(graph.targets, ids), ...downloads.map(({ id }) => id)],
    machine: configuration?.getVar("MACHINE"),
    distro: configuration?.getVar("DISTRO"),
    layers: [],
    recipes,
    gapCodes: gapCodes.size > 0 ? [...gapCodes].sort() : undefined,
  });
}

/** A build can hold two versions of one recipe, where each provides a name that the other lacks. */
function uniqueIds(recipes: readonly GraphRecipe[]): Map<GraphRecipe, string> {
  const counts = new Map<string, number>();
  return new Map(
    recipes.map((recipe) => {
      const count = (counts.get(recipe.label) ?? 0) + 1;
      counts.set(recipe.label, count);
      return [recipe, count > 1 ? `${recipe.label}#${count}` : recipe.label];
    }),
  );
}

/** A recipe that has no task in the build is not listed, so what lies behind it takes its place. */
function idsOf(dependencies: readonly Dependency[], ids: ReadonlyMap<GraphRecipe, string>): string[] {
  const reached = new Set(dependencies.map(({ recipe }) => recipe));
  for (const recipe of reached) if (!ids.has(recipe)) for (const next of recipe.dependencies) reached.add(next.recipe);
  return [...reached].flatMap((recipe) => ids.get(recipe) ?? []).sort();
}
