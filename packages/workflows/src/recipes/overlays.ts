import { basename } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { MetadataStore, OpenedLayers } from "@bb-fetch2/recipe";

/**
 * The recipe files that BitBake can choose from. It goes by what a file says and not by its name, so one that a higher
 * layer has under the same name counts too, unless that one offers all that it does, in the same version.
 *
 * @param isWanted spares reading the others.
 */
export async function eligibleFiles(
  layers: OpenedLayers,
  multiconfig: string | undefined,
  isWanted: (path: string) => boolean,
): Promise<string[]> {
  const files = layers.recipes({ multiconfig }).filter(isWanted);
  const uppermost = new Set(files);
  const offersOf = async (path: string): Promise<string[]> => {
    const file = await layers.readRecipeFile(path, { multiconfig });
    return [undefined, ...file.variants()].flatMap((variant) => offersIn(file.load(variant)));
  };
  for (const path of layers.recipes({ multiconfig, overlayed: true }).filter(isWanted)) {
    if (uppermost.has(path)) continue;
    try {
      const above = [...uppermost].filter((other) => basename(other) === basename(path));
      const covered = new Set((await Promise.all(above.map(offersOf))).flat());
      if ((await offersOf(path)).every((offer) => covered.has(offer))) continue;
    } catch (error) {
      // A version may hold a floating revision, for one. What is not known to be covered counts.
      if (!(error instanceof BBFetchException)) throw error;
    }
    files.push(path);
  }
  return files;
}

/** Each name that a recipe can be asked for by, with all that `PREFERRED_VERSION` can choose it by. */
function offersIn(d: MetadataStore): string[] {
  if (d.skipped) return [];
  const wordsOf = (variable: string): string[] => (d.getVar(variable) ?? "").split(/\s+/).filter(Boolean);
  const version = ["PN", "PE", "PV", "PR"].map((variable) => d.getVar(variable)).join(" ");
  const ofPackages = wordsOf("PACKAGES").map((name) => `RPROVIDES:${name}`);
  const names = ["PROVIDES", "PACKAGES", "PACKAGES_DYNAMIC", "RPROVIDES", ...ofPackages].flatMap((variable) =>
    wordsOf(variable).map((name) => `${variable} ${name}`),
  );
  return ["", ...names].map((name) => `${version} ${name}`);
}
