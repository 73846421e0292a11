import { basename, resolve } from "node:path";
import { redact } from "@bb-fetch2/errors";
import type { SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import type { BuildGraph, GraphRecipe } from "@bb-fetch2/targets";
import { eachRecipe } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";
import { shortestChains } from "./chains";
import type { WhyStep } from "./chains";

/** One recipe that the question is about, and how the targets come to need it. */
export interface WhyMatch {
  readonly recipe: string;
  /** Where the question named a source: its URL in this recipe. */
  readonly url?: string;
  /** A shortest chain, from a target to this recipe. It is empty for uninative's tarball, which no recipe asks for. */
  readonly chain: readonly WhyStep[];
}

/** `matches` is empty if the targets do not need it. The shortest chain comes first. */
export interface WhyReport extends Omit<Report<never>, "sources"> {
  readonly matches: readonly WhyMatch[];
}

export async function whyNeeded(graph: BuildGraph, subject: string, options: RecipesOptions): Promise<WhyReport> {
  const chainTo = shortestChains(graph);
  const shortestFirst = (matches: WhyMatch[]): WhyMatch[] => matches.sort((a, b) => a.chain.length - b.chain.length);
  const named = recipesNamed(graph, subject).map((recipe) => ({ recipe: recipe.label, chain: chainTo(recipe) }));
  const gaps = graph.gaps && { gaps: graph.gaps };
  if (named.length > 0) return { matches: shortestFirst(named), failed: [], unreadable: [], ...gaps };

  // Two versions of one recipe can be in a build, so a name does not tell whose source it is.
  const fetched = graph.recipes.filter(({ isFetched }) => isFetched);
  const owners = new Map<Recipe, GraphRecipe>(fetched.map((one) => [{ name: one.label, load: one.load }, one]));
  const recipes = [...owners.keys(), ...graph.hostDownloads];
  const { sources, ...failures } = await eachRecipe(recipes, options, (run, recipe) =>
    run.operate("skip", (op) =>
      run.eachSource(op, async (source) => {
        const all = source.isFloating ? [source] : await source.withDependencies();
        const isMeant = run.name === subject || all.some((one) => isSource(one, subject, op.dlDir));
        return isMeant ? [{ url: redact(source.given), owner: owners.get(recipe) }] : [];
      }),
    ),
  );
  const matches = sources.map(({ recipe, url, owner }) => ({ recipe, url, chain: owner ? chainTo(owner) : [] }));
  return { matches: shortestFirst(matches), ...failures, ...gaps };
}

/** By its own name if possible, else by a name that it was chosen to provide, else by its file or a package. */
function recipesNamed({ recipes, targets }: BuildGraph, subject: string): GraphRecipe[] {
  const asked = [...targets, ...recipes.flatMap(({ dependencies }) => dependencies)];
  const providers = new Set(asked.filter(({ name }) => name === subject).map(({ recipe }) => recipe));
  const tests: ((recipe: GraphRecipe) => boolean)[] = [
    ({ name, label }) => name === subject || label === subject,
    (recipe) => providers.has(recipe),
    ({ path }) => [basename(path), basename(path, ".bb"), basename(path, ".bb").split("_")[0]].includes(subject),
    ({ path }) => path === resolve(subject),
    ({ provides = [], packages = [] }) => provides.includes(subject) || packages.includes(subject),
  ];
  return tests.map((test) => recipes.filter(test)).find((found) => found.length > 0) ?? [];
}

function isSource(source: SourceHandle, subject: string, dlDir: string): boolean {
  const { given, remote, localpath, mirrorTarballs, url } = source;
  if (subject.includes("://")) {
    const address = (text: string): string => text.replace(/;.*/, "").replace(/:\/\/[^/]*@/, "://");
    const { protocol } = url.params;
    const asCloned = protocol && address(given).replace(url.scheme, () => protocol);
    return [address(given), address(remote), asCloned].includes(address(subject));
  }
  const name = subject.replace(/\/+$|\.(done|lock)$/, "");
  const paths = [localpath, ...mirrorTarballs.map((tarball) => resolve(dlDir, tarball))];
  return paths.some((path) => path === resolve(name) || path === resolve(dlDir, name) || basename(path) === name);
}
