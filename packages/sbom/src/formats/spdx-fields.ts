// The values that SPDX 2.3 and 3.0 share.
import type { BuildContents, ListedRecipe, ListedSource } from "../model";
import { isExpression } from "../names/licenses";
import { vcsLocation } from "../names/urls";

/** An id may have only letters, digits, dots and hyphens, and two names must not get the same. */
export function elementName(id: string): string {
  return `Recipe-${id.replace(/[^A-Za-z\d-]/gu, (character) => `.${character.codePointAt(0)?.toString(16)}.`)}`;
}

export function sourceElementName(id: string, index: number): string {
  return `${elementName(id).replace("Recipe", "Source")}-${index + 1}`;
}

export function downloadLocationOf(source: ListedSource | undefined): string | undefined {
  if (!source?.url || source.kind !== "repository") return source?.url;
  return vcsLocation(source.parameters.scheme ?? "git", source.url, source.revision);
}

/** The source whose purl the recipe has. */
export function mainSourceOf({ sources, purl }: ListedRecipe): ListedSource | undefined {
  return sources.find((source) => source.purl === purl && !source.patch);
}

/** The main source is not, or a scanner would find it twice, unless its registry knows it by another name, as Trivy must. */
export function isListedApart(source: ListedSource, recipe: ListedRecipe): boolean {
  if (source !== mainSourceOf(recipe)) return true;
  return source.name !== recipe.name && !/^pkg:(generic|github)\//.test(recipe.purl);
}

/** A reference to another document would need that document's checksum. */
export function declaredLicenseOf({ license }: ListedRecipe): string | undefined {
  return license && isExpression(license) && !license.includes("DocumentRef-") ? license : undefined;
}

export function licenseCommentOf(recipe: ListedRecipe): string {
  const unasserted = recipe.license && !declaredLicenseOf(recipe) ? [`LICENSE = "${recipe.license}"`] : [];
  const ofPackages = Object.entries(recipe.packageLicenses).map(([name, license]) => `LICENSE:${name} = "${license}"`);
  return [...unasserted, ...ofPackages].join("\n");
}

/** The licences that SPDX does not list. */
export function licenseRefsOf(recipes: readonly ListedRecipe[]): string[] {
  return [
    ...new Set(recipes.flatMap((recipe) => declaredLicenseOf(recipe)?.match(/LicenseRef-[A-Za-z\d.-]+/g) ?? [])),
  ].sort();
}

export const UNLISTED_LICENSE = "The layers name this licence, and its text is not part of this document.";

export function remarksOf({ isHostTool, isLocalTree }: ListedRecipe): string {
  return [isHostTool && "It runs on the build host.", isLocalTree && "Its code is a local tree."]
    .filter(Boolean)
    .join(" ");
}

export function configurationOf({ machine, distro, layers }: BuildContents): string {
  const ofLayers = layers.map(({ name, remote, commit, modified }) =>
    [`Layer ${name}`, remote, commit, modified && "with local changes"].filter(Boolean).join(" "),
  );
  const scope = "The list before the build, and so an upper bound of what the product holds.";
  return [scope, machine && `MACHINE ${machine}`, distro && `DISTRO ${distro}`, ...ofLayers].filter(Boolean).join("\n");
}
