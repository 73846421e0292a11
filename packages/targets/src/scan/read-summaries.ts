import { basename } from "node:path";
import { redact } from "@bb-fetch2/errors";
import { excerptsOf } from "@bb-fetch2/recipe";
import type { MetadataStore, OpenedLayers } from "@bb-fetch2/recipe";
import type { Pause } from "@bb-fetch2/scheduling";
import { attempt, uncertainAt, isUncertain } from "../summary/uncertainty";
import type { Maybe } from "../summary/uncertainty";
import { summarize } from "../summary/summarize";
import type { Metadata, Summary } from "../summary/summary";
import { wantedOf } from "../summary/wanted";

/** A summary of each variant of a recipe file. It throws if the file cannot be read, or if a name is not known. */
export async function summariesOf(
  layers: OpenedLayers,
  path: string,
  multiconfig: string,
  pause?: Pause,
): Promise<Summary[]> {
  const file = await layers.readRecipeFile(path, { multiconfig: multiconfig || undefined });
  const priority = layers.layerOf(path)?.priority ?? 0;
  const summaries: Summary[] = [];
  await pause?.();
  for (const variant of [undefined, ...new Set(file.variants())]) {
    await pause?.();
    const d = file.load(variant);
    const skipped = skipOf(d);
    // The name of a skipped recipe serves only messages.
    const known = d.skipped ? attempt(() => d.getVar("PN"), path) : d.getVar("PN");
    const name = typeof known === "string" ? known : basename(path, ".bb");
    const identity = { name, path, priority, ...(variant && { variant }), ...(skipped !== undefined && { skipped }) };
    const summary = summarize(identity, d);
    const excerpt = d.skipped ? undefined : excerptsOf(layers)?.take(d, wantedOf(d, name), multiconfig || undefined);
    summaries.push(excerpt ? { ...summary, excerpt } : summary);
  }
  return summaries;
}

function skipOf(d: MetadataStore): Maybe<string> | undefined {
  if (d.skipped) return redact(d.skipped.message);
  const possible = d.warnings.find(({ code }) => code === "RECIPE_MAYBE_SKIPPED");
  return possible && uncertainAt(possible.message, possible.file, possible.line);
}

/** Names such as `PREFERRED_PROVIDER_virtual/${TARGET_PREFIX}gcc` are expanded first, as they are in a recipe. */
export function settingsOf(layers: OpenedLayers, multiconfig: string): Metadata["setting"] {
  const d = layers.configuration({ multiconfig: multiconfig || undefined });
  const keys = d.keys((key) => key.includes("${")).sort();
  const renames = keys.map((key) => ({ key, name: attempt(() => d.expand(key), "") }));
  for (const { key, name } of renames) if (!isUncertain(name)) d.renameVar(key, name);
  const unnamed = renames.filter(({ name }) => isUncertain(name));
  const mayBe = (key: string, name: string): boolean =>
    name.startsWith(key.slice(0, key.indexOf("${"))) &&
    name.endsWith(key.slice(key.lastIndexOf("}") + 1).replace(/:.*/, ""));

  return (name) => unnamed.find(({ key }) => mayBe(key, name))?.name ?? attempt(() => d.getVar(name) ?? "", "");
}
