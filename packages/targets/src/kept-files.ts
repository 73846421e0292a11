import { BBFetchException } from "@bb-fetch2/errors";
import { excerptsOf, internalsOf } from "@bb-fetch2/recipe";
import type { MetadataStore, OpenedLayers, RecipeFile } from "@bb-fetch2/recipe";
import { mayKeep } from "./cache/cache-file";
import { unpacker } from "./cache/kept";
import type { KeptFile } from "./cache/kept";
import { defaultTaskOf, tasksOfBuild } from "./gaps/of-recipe";
import type { ResolveOptions } from "./scan/options";
import { scan } from "./scan/scan";
import { words } from "./summary/summary";
import type { Summary, Task } from "./summary/summary";
import { attempt, isUncertain } from "./summary/uncertainty";

/** Recipe files as the cache has them. A variant is read only when it is asked for what is not kept. */
export interface KeptFiles {
  /** Gives nothing for a file that must be read. */
  open(path: string, multiconfig: string | undefined): RecipeFile | undefined;
  /** Whether a variant is known to run no task in an ordinary build that may use the network. */
  isOffline(path: string, multiconfig: string | undefined, variant: string | undefined): boolean;
}

/** Brings what is kept of these configurations up to date. Without a cache, that would only add work. */
export async function keptFilesOf(
  layers: OpenedLayers,
  multiconfigs: readonly (string | undefined)[],
  options: ResolveOptions,
): Promise<KeptFiles | undefined> {
  const excerpts = excerptsOf(layers);
  if (!excerpts || options.cacheIn === false) return undefined;
  const internals = internalsOf(layers);
  const files = new Map<string, KeptFile>();
  const keyOf = (path: string, multiconfig = ""): string => `${multiconfig}:${path}`;
  for (const multiconfig of multiconfigs.map((name) => name ?? "").filter((name) => mayKeep(layers, name))) {
    const kept = await scan(layers, multiconfig, undefined, options).catch((error: unknown) => {
      // Each recipe is then read in its turn, and the one that fails stops no other.
      if (options.signal?.aborted || !(error instanceof BBFetchException)) throw error;
    });
    for (const file of kept?.files ?? []) files.set(keyOf(file.path, multiconfig), file);
    // An open build must know that its answers rest on these.
    for (const input of new Set(kept?.files.flatMap(({ inputs }) => inputs))) internals.recorder.intern(input);
  }

  const unpack = unpacker();
  const summariesOf = (path: string, multiconfig: string | undefined): Summary[] | undefined =>
    files.get(keyOf(path, multiconfig))?.variants.map(unpack);
  return {
    open(path, multiconfig) {
      const summaries = summariesOf(path, multiconfig);
      if (!summaries) return undefined;
      let read: RecipeFile | undefined;
      function load(variant?: string): MetadataStore {
        const excerpt = summaries?.find((one) => one.variant === variant)?.excerpt;
        if (excerpts && excerpt) return excerpts.load(excerpt, path, { variant, multiconfig });
        return (read ??= internals.readFile(path, multiconfig ?? "", false)).load(variant);
      }
      return { path, variants: () => summaries.flatMap(({ variant }) => variant ?? []), load };
    },
    isOffline(path, multiconfig, variant) {
      const summary = summariesOf(path, multiconfig)?.find((one) => one.variant === variant);
      const excerpt = summary?.excerpt;
      if (!excerpt || isUncertain(summary.tasks)) return false;
      const goal = attempt(() => defaultTaskOf(excerpts.load(excerpt, path, { variant, multiconfig })), path);
      const run = isUncertain(goal) ? undefined : tasksOfBuild(orderOf(summary.tasks), goal);
      return run?.every((task) => !summary.networkTasks?.includes(task)) ?? false;
    },
  };
}

function orderOf(tasks: Readonly<Record<string, Task>>): Map<string, string[]> {
  return new Map(Object.entries(tasks).map(([name, { after }]) => [name, isUncertain(after) ? [] : words(after)]));
}
