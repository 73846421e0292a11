import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { lockRecipes, ParameterError } from "@bb-fetch2/sdk";
import type { LockReport, RecipeOptions } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../command";
import { findBuild } from "../configuration";
import { targetFlag } from "../flags";
import type { Invocation } from "../flags";
import { redirectedFile, textFor, watchLocks } from "../lock-output";
import { complain, countOf, prefixOf, print, row, shortPath, shortUrl } from "../output";
import { withProgress } from "../progress";
import { selectRecipes } from "../sources";
import { showFailures, summary } from "../summary";

type LockInvocation = Invocation<{ output?: string; toLayer?: string; update?: true | string[] }>;

export const lockCommand = {
  usage: "lock [sources...]",
  description: "pin floating revisions and missing checksums",
  examples: [
    "hello_git.bb --output sources.inc",
    "--build ~/yocto/build --to-layer meta-pins",
    "--build ~/yocto/build --output sources.inc --update hello",
  ],
  options: [
    new Option("-o, --output <file>", "the .inc file to write or add to (default: standard output)"),
    new Option("--to-layer <dir>", "write the pins as a layer of bbappends"),
    new Option("--update [recipes...]", "move the pins of these recipes, or of all, to what upstream has now"),
    targetFlag(),
  ],
  run: lock,
} satisfies CommandDefinition;

async function lock(given: LockInvocation): Promise<boolean> {
  const { output, toLayer, update } = given.flags;
  const place = output ?? toLayer;
  if (update && place === undefined) {
    throw new ParameterError("--update needs the lock that it is to update.", { hint: "Add --output or --to-layer." });
  }
  const { invocation, names } = withUpdated(given);
  const reread = (reading: RecipeOptions): ReturnType<typeof selectRecipes> =>
    selectRecipes(invocation, () => undefined, { reading, pinsUnused: true });
  const watch = place === undefined || update ? watchLocks(place) : undefined;
  const report = await withProgress(
    invocation,
    (recipes, options) => lockRecipes(recipes, { ...options, output, toLayer, update: names, reread }),
    { reading: watch?.reading, pinsUnused: true },
  );
  for (const warning of watch?.warnings ?? []) complain("warning", warning);
  const succeeded = showFailures(report);
  if (place !== undefined && !succeeded)
    complain("error", `${place} was not written, since it would not pin everything.`);
  print(given.flags, report, () =>
    place === undefined ? [textFor(redirectedFile(), report.text).trimEnd()] : linesOf(report, succeeded),
  );
  return succeeded;
}

/** A recipe that is to be updated is a source too. */
function withUpdated(invocation: LockInvocation): { invocation: LockInvocation; names: boolean | string[] } {
  const { update = false, output } = invocation.flags;
  const hasUrl = invocation.sources.some((source) => source.includes("://"));
  const names = update === true && invocation.sources.length > 0 && !hasUrl ? [...invocation.sources] : update;
  if (typeof names === "boolean") return { invocation, names };
  // A line of format 1 pins every version of a recipe, so the other versions need pins of their own when it goes.
  const hasOldLines = output !== undefined && existsSync(output) && readFileSync(output, "utf8").includes(":pn-");
  const isByName = invocation.sources.length === 0 && names.some((name) => !name.endsWith(".bb"));
  const needsLayers = isByName || invocation.sources.some((source) => !/:\/\/|\.bb$/.test(source));
  const { layer, build } = needsLayers ? findBuild(invocation.flags) : invocation.flags;
  const hasLayers = layer !== undefined || build !== undefined;
  const versions = hasOldLines && hasLayers ? names.map((name) => basename(name, ".bb").replace(/_.*/, "")) : [];
  const isKnown = (name: string): boolean => hasLayers || invocation.sources.length === 0 || name.endsWith(".bb");
  const sources = [...new Set([...invocation.sources, ...names.filter(isKnown), ...versions])];
  return { invocation: { ...invocation, sources }, names };
}

function linesOf(report: LockReport, succeeded: boolean): string[] {
  const sources = succeeded ? report.sources : [];
  const kept = countOf(sources, ({ pin, previous }) => pin === previous);
  const locked = countOf(sources, ({ previous }) => previous === undefined);
  const updated = sources.length - kept - locked;
  return [
    ...sources.flatMap(({ recipe, url, pin, previous }) => {
      const source = prefixOf(recipe) + shortUrl(url);
      if (previous === undefined) return row("green", "locked", `${source} ${pin}`);
      return pin === previous ? [] : row("yellow", "updated", `${source} ${previous} -> ${pin}`);
    }),
    ...(report.written ?? []).map((path) => row("dim", "wrote", shortPath(path))),
    ...summary({ locked, ...(updated > 0 && { updated }), ...(kept > 0 && { kept }) }, report),
  ];
}
