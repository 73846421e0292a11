import { ParameterError } from "@bb-fetch2/sdk";
import type { BuildGraph, BuildLayers, Recipe, ResolveOptions } from "@bb-fetch2/sdk";
import type { Invocation } from "./flags";

/** How the flags say that recipes are to be resolved. */
export function resolveOptions(
  { flags, signal }: Invocation,
  warn: (text: string) => void,
  status?: (text: string) => void,
): ResolveOptions {
  return {
    signal,
    ...(flags.cache === false && { cacheIn: false }),
    onWarning: ({ message }) => warn(message),
    onProgress: ({ read, total, multiconfig }) =>
      status?.(`Reading recipes${multiconfig ? ` for ${multiconfig}` : ""}: ${read} of ${total}`),
  };
}

/** What `--target` needs. A trial with a changed configuration is not worth keeping. */
export async function graphOf(
  invocation: Invocation,
  layers: BuildLayers | undefined,
  warn: (text: string) => void,
  {
    status,
    isTrial,
    lazy,
  }: { readonly status?: (text: string) => void; readonly isTrial: boolean; readonly lazy?: boolean },
): Promise<BuildGraph> {
  if (!layers) {
    throw new ParameterError("--target needs layers to look for the target in.", {
      hint: "Add --build with your build folder, or --layer for each layer.",
    });
  }
  const options = { ...resolveOptions(invocation, warn, status), lazy, ...(isTrial && { cacheIn: false as const }) };
  return layers.graph(invocation.flags.target ?? [], options);
}

/** All that must be downloaded. Recipes are unpacked under their names, so two versions of one need two. */
export function downloadsOf({ recipes, hostDownloads }: BuildGraph): Recipe[] {
  const fetched = recipes.filter(({ isFetched }) => isFetched);
  const named = fetched.map(({ label, version, load }, index) => {
    const isShared = [fetched[index - 1], fetched[index + 1]].some((other) => other?.label === label);
    return { name: isShared ? `${label}_${version}` : label, load };
  });
  return [...named, ...hostDownloads];
}
