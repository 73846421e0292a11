import { basename, dirname } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, redact } from "@bb-fetch2/errors";
import type { GraphRecipe } from "@bb-fetch2/targets";
import { propertiesOf, pruned } from "./cyclonedx";
import type { SbomComponent } from "./cyclonedx";
import { cpesOf } from "./cpe";
import { cveVariable } from "./cve-names";
import { purlOf } from "./purl";
import { spdxExpression } from "./licenses";
import { publicUrl } from "./sources";
import type { ListedSource } from "./sources";

/** The values of `CLASSOVERRIDE` of what runs on the build host. What goes into an SDK is shipped, and is not among them. */
const HOST_CLASSES = ["class-native", "class-cross", "class-crosssdk"];
/** A recipe lists packages of these kinds mostly as its dependencies. */
const VENDORED_TYPES = ["cargo", "golang", "npm"];

/** The name and version of the upstream project. */
export function projectOf(d: DataStore, recipe: GraphRecipe | undefined): { name: string; version: string } {
  const version = recipe?.version.endsWith("…") ? recipe.version.replace(/^\d+:|…$/g, "") : (d.getVar("PV") ?? "");
  return { name: (recipe && d.getVar("BPN")) || (d.getVar("PN") ?? ""), version };
}

/** @param recipe is missing for a download that belongs to no recipe, which only the build host needs. */
export function recipeComponent(
  ref: string,
  d: DataStore,
  recipe: GraphRecipe | undefined,
  sources: readonly ListedSource[],
): SbomComponent {
  const project = projectOf(d, recipe);
  const own = (name: string): string | undefined => recipe && d.getVar(name);
  // Such text often holds PV, of which a floating revision leaves a part unknown. The list is whole without it.
  const prose = (name: string): string | undefined => {
    try {
      return own(name)?.replace(/\s+/g, " ").trim();
    } catch (error) {
      if (error instanceof BBFetchException) return undefined;
      throw error;
    }
  };
  const isHostTool =
    !recipe || HOST_CLASSES.includes(d.getVar("CLASSOVERRIDE") ?? "") || recipe.name.endsWith("-native");
  const isVersionWhole = !recipe?.version.endsWith("…");
  const cveVersion = (recipe && isVersionWhole && cveVariable(d, "CVE_VERSION")) || project.version;
  const cpes = recipe ? cpesOf(cveVariable(d, "CVE_PRODUCT") ?? project.name, cveVersion) : [];
  const main = sources.find(
    ({ package: found, patch }) =>
      found && !patch && (!VENDORED_TYPES.includes(found.type) || basename(found.name) === project.name),
  );
  const patches = sources.flatMap(({ patch }) =>
    patch ? [{ type: "unofficial" as const, diff: { url: patch } }] : [],
  );
  const summary = prose("SUMMARY") ?? "";
  const localFolders = [prose("TOPDIR"), recipe && dirname(recipe.path)];
  const website = publicUrl(prose("HOMEPAGE") ?? "");
  return pruned<SbomComponent>({
    type: isHostTool ? "application" : "library",
    "bom-ref": ref,
    name: recipe?.name ?? project.name,
    version: project.version,
    description: localFolders.some((folder) => folder && summary.includes(folder)) ? undefined : redact(summary),
    scope: isHostTool ? "excluded" : "required",
    licenses: licensesOf(own("LICENSE")?.trim(), d),
    cpe: cpes[0],
    purl: main?.component.purl ?? purlOf({ type: "generic", ...project }),
    pedigree: patches.length > 0 ? { patches } : undefined,
    externalReferences: [
      ...(website ? [{ type: "website" as const, url: website }] : []),
      ...(main?.component.externalReferences ?? []),
    ],
    evidence: cpes.length > 1 ? { identity: cpes.map((cpe) => ({ field: "cpe", concludedValue: cpe })) } : undefined,
    properties: propertiesOf({
      "build-time": isHostTool && "true",
      recipe: recipe && basename(recipe.path),
      variant: recipe?.variant,
      multiconfig: recipe?.multiconfig,
      epoch: own("PE"),
      "version-incomplete": !isVersionWhole && "true",
    }),
    components: sources.map(({ component }, index) => ({ ...component, "bom-ref": `${ref}#source-${index + 1}` })),
  });
}

function licensesOf(license: string | undefined, d: DataStore): SbomComponent["licenses"] {
  // OpenEmbedded's default, for a recipe that states none.
  if (!license || license === "INVALID") return undefined;
  const expression = spdxExpression(license, (name) => d.getVarFlag("SPDXLICENSEMAP", name));
  return [expression ? { expression } : { license: { name: license } }];
}
