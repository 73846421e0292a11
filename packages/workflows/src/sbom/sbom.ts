import { createHash } from "node:crypto";
import { BBFetchException, ParameterError, redact } from "@bb-fetch2/errors";
import { withKnownDependencies } from "@bb-fetch2/fetcher-core/engine";
import type { BuildGraph, Dependency, GraphRecipe } from "@bb-fetch2/targets";
import { version } from "../../../../package.json";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { RecipesOptions } from "../recipes/types";
import type { Sbom, SbomComponent } from "./cyclonedx";
import { projectOf, recipeComponent } from "./recipes";
import { gapsOf, listSource } from "./sources";
import type { RegistryPackageOf } from "./sources";

/** How an SBOM is made. */
export interface SbomOptions extends RecipesOptions {
  /** Default: `SOURCE_DATE_EPOCH` of the environment, else now. */
  readonly timestamp?: Date;
}

/** No recipe can have this name. */
const ROOT = "build:targets";

export async function createSbom(graph: BuildGraph, options: SbomOptions, packageOf: RegistryPackageOf): Promise<Sbom> {
  const timestamp = (options.timestamp ?? defaultTimestamp()).toISOString().replace(/\.\d+Z$/, "Z");
  const refs = uniqueRefs(graph.recipes);
  const byRef = new Map([...refs].map(([recipe, ref]) => [ref, recipe]));
  const hostDownloads = graph.hostDownloads.map(({ name, load }, index) => ({
    name: `host:${name}:${index + 1}`,
    load,
  }));
  const recipes = [...refs].map(([{ load, isFetched }, name]) => ({ name, load, ...(!isFetched && { urls: [] }) }));

  const report = await eachRecipe([...recipes, ...hostDownloads], options, async (run) => [
    { component: await componentOf(run, byRef.get(run.name), options, packageOf) },
  ]);
  const failures = [...report.unreadable, ...report.failed];
  if (failures[0]) {
    const lines = failures.map(({ recipe, error }) => `${recipe}: ${error.message}`);
    throw new BBFetchException(["No SBOM was made, since it would not be whole.", ...lines].join("\n"), {
      code: failures[0].error.code,
      errors: failures.map(({ error }) => error),
    });
  }

  const names = [...new Set(graph.targets.map(({ recipe }) => recipe.label))];
  const content: Omit<Sbom, "bomFormat" | "specVersion" | "serialNumber"> = {
    version: 1,
    metadata: {
      timestamp,
      lifecycles: [{ phase: "pre-build" }],
      tools: { components: [{ type: "application", name: "bb-fetch2", version }] },
      component: {
        type: "firmware",
        "bom-ref": ROOT,
        name: names.length > 8 ? `${names.length} targets` : names.join(" "),
      },
    },
    components: report.sources.map(({ component }) => component),
    dependencies: [
      { ref: ROOT, dependsOn: [...refsOf(graph.targets, refs), ...hostDownloads.map(({ name }) => name)] },
      ...[...refs].map(([recipe, ref]) => ({
        ref,
        dependsOn: refsOf(recipe.dependencies, refs).filter((other) => other !== ref),
      })),
      ...hostDownloads.map(({ name }) => ({ ref: name, dependsOn: [] })),
    ],
  };
  return { bomFormat: "CycloneDX", specVersion: "1.6", serialNumber: serialNumberOf(content), ...content };
}

async function componentOf(
  run: RecipeRun,
  recipe: GraphRecipe | undefined,
  { onEvent }: SbomOptions,
  packageOf: RegistryPackageOf,
): Promise<SbomComponent> {
  const project = projectOf(run.d, recipe);
  const sources = await run.operate("skip", (op) =>
    run.eachSource(op, async (source) => {
      // Submodules are left to their parent's commit, so that the document does not depend on what is downloaded.
      const all = source.description.kind === "local" ? await withKnownDependencies(op, source) : [source];
      const listed = [];
      for (const one of all) listed.push(await listSource(one, project, packageOf));
      for (const gap of gapsOf(source))
        onEvent?.({ type: "warning", recipe: run.name, url: redact(source.given), ...gap });
      return listed;
    }),
  );
  return recipeComponent(run.name, run.d, recipe, sources);
}

/** A build can hold two versions of one recipe, where each provides a name that the other lacks. */
function uniqueRefs(recipes: readonly GraphRecipe[]): Map<GraphRecipe, string> {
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
function refsOf(dependencies: readonly Dependency[], refs: ReadonlyMap<GraphRecipe, string>): string[] {
  const reached = new Set(dependencies.map(({ recipe }) => recipe));
  for (const recipe of reached) if (!refs.has(recipe)) for (const next of recipe.dependencies) reached.add(next.recipe);
  return [...reached].flatMap((recipe) => refs.get(recipe) ?? []).sort();
}

function defaultTimestamp(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return new Date();
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new ParameterError(`SOURCE_DATE_EPOCH is "${seconds}", which is not a time.`, {
    hint: "Give the seconds since 1970, as git log -1 --format=%ct prints them.",
  });
}

/** A UUID of version 8, which is the kind for a hash of one's own, so that the same content has the same number. */
function serialNumberOf(content: object): string {
  const hex = createHash("sha256").update(JSON.stringify(content)).digest("hex");
  return `urn:uuid:${hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5")}`;
}
