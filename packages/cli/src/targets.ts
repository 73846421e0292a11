import { ParameterError } from "@bb-fetch2/sdk";
import type { BuildGraph, BuildLayers, Recipe } from "@bb-fetch2/sdk";
import type { Invocation } from "./flags";
import { tuneEngineForReading } from "./tune-engine";

/** What `--target` needs. A trial with a changed configuration must not displace what is kept of the real one. */
export async function graphOf(
  { flags: { target: targets = [], dlDir, cache }, signal }: Invocation,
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
  const graph = await layers.graph(targets, {
    signal,
    lazy,
    cacheIn: isTrial || cache === false ? false : dlDir,
    onProgress({ read, total, multiconfig }) {
      tuneEngineForReading();
      status?.(`Reading recipes${multiconfig ? ` for ${multiconfig}` : ""}: ${read} of ${total}`);
    },
  });
  for (const target of targets) {
    const parts = target.split(":");
    const isFound = parts.includes("world") || graph.targets.some(({ name }) => parts.includes(name));
    if (!isFound) warn(`The target ${target} is in ASSUME_PROVIDED, so BitBake builds nothing for it.`);
  }
  return graph;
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
