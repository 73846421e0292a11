import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { BBFetchException, redact } from "@bb-fetch2/errors";
import type { Input } from "@bb-fetch2/python";
import { internalsOf, maskAdvice } from "@bb-fetch2/recipe";
import type { MetadataStore, OpenedLayers } from "@bb-fetch2/recipe";
import type { Pause } from "@bb-fetch2/scheduling";
import { pack } from "../cache/kept";
import type { KeptFile, PackedSummary } from "../cache/kept";
import { attempt, uncertainAt, isUncertain } from "../summary/uncertainty";
import type { Maybe } from "../summary/uncertainty";
import { summarize } from "../summary/summarize";
import type { Metadata } from "../summary/summary";
import { wantedOf } from "./wanted";

/** A summary of each variant of a recipe file. It throws if the file cannot be read, or if a name is not known. */
export async function readRecipe(
  layers: OpenedLayers,
  path: string,
  multiconfig: string,
  pause?: Pause,
): Promise<KeptFile> {
  const internals = internalsOf(layers);
  const inputs = new Set<Input>();
  const priority = layers.layerOf(path)?.priority ?? 0;
  async function step<Result>(work: () => Result): Promise<Result> {
    await pause?.();
    return internals.recorder.recording(inputs, work);
  }
  function packed(d: MetadataStore, variant: string | undefined): PackedSummary {
    const skipped = skipOf(d, path, layers);
    // The name of a skipped recipe serves only messages.
    const known = d.skipped ? attempt(() => d.getVar("PN"), path) : d.getVar("PN");
    const name = typeof known === "string" ? known : basename(path, ".bb");
    const identity = { name, path, priority, ...(variant && { variant }), ...(skipped !== undefined && { skipped }) };
    const summary = summarize(identity, d);
    return pack(
      summary,
      d.skipped ? undefined : internals.excerpts.take(d, wantedOf(d, name), multiconfig || undefined),
    );
  }

  async function read(isAtOtherTime: boolean): Promise<PackedSummary[]> {
    const file = await step(() => internals.readFile(path, multiconfig, isAtOtherTime));
    const variants: PackedSummary[] = [];
    for (const variant of [undefined, ...(await step(() => file.variants()))])
      variants.push(await step(() => packed(file.load(variant), variant)));
    return variants;
  }

  const variants = await read(false);
  // Every image reads the time for the names of its files, which has no part in what is kept.
  if ([...inputs].some(isClock)) {
    const others = await read(true).catch((error: unknown) => {
      if (!(error instanceof BBFetchException)) throw error;
    });
    if (isDeepStrictEqual(variants, others)) for (const input of inputs) if (isClock(input)) inputs.delete(input);
  }
  return { path, place: internals.placeOf(path, multiconfig), inputs: [...inputs], variants };
}

function isClock({ kind }: Input): boolean {
  return kind === "day" || kind === "time";
}

function skipOf(d: MetadataStore, path: string, layers: OpenedLayers): Maybe<string> | undefined {
  if (d.skipped) return redact(d.skipped.message);
  const possible = d.warnings.find(({ code }) => code === "RECIPE_MAYBE_SKIPPED");
  if (!possible) return undefined;
  const folders = layers.layers.map((layer) => layer.path);
  const hint = maskAdvice([path], folders);
  return { ...uncertainAt(possible.message, possible.file, possible.line), hint };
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
