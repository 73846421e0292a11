import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { ParameterError, recipesOf, upgradeRecipes } from "@bb-fetch2/sdk";
import type { OpenedLayers, UpgradedRecipe, UpgradeReport } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { findBuild, layersOf, readingOptions } from "../../configuration";
import type { Invocation } from "../../flags";
import { complain, complaint, paint, print, printable, row, shortPath, shortUrl, withoutControls } from "../../output";
import { withDisplay } from "../../progress";

interface UpgradeFlags {
  readonly toVersion?: string;
  readonly keepGoing?: boolean;
  readonly dryRun?: boolean;
  readonly acceptLicenses?: boolean;
  readonly dropApplied?: boolean;
}

export const upgradeCommand = {
  usage: "upgrade <recipes...>",
  description: "move recipes to a new release, and try their patches and licence files on it",
  examples: ["--build build zlib --dry-run", "--build build zlib --to-version 1.3.2 --keep-going"],
  options: [
    new Option("--to-version <version>", "the release to move to (default: the newest)"),
    new Option("--keep-going", "write what is sure, even if something needs a person"),
    new Option("--dry-run", "print the diff, and change no recipe"),
    new Option("--accept-licenses", "write the new checksum of each licence file that has changed"),
    new Option("--drop-applied", "take the patches that upstream already has out of SRC_URI"),
  ],
  run: upgrade,
} satisfies CommandDefinition;

async function upgrade({ sources, flags: given, fetchers, signal }: Invocation<UpgradeFlags>): Promise<boolean> {
  const flags = { ...given, ...findBuild(given) };
  const { toVersion: version, keepGoing, dryRun, acceptLicenses, dropApplied, dlDir, offline } = flags;
  const overrides = { ...(dlDir !== undefined && { DL_DIR: resolve(dlDir) }), ...(offline && { BB_NO_NETWORK: "1" }) };
  const report = await withDisplay(async (display) => {
    display.status("Reading the configuration");
    const layers = await layersOf(flags, readingOptions(flags));
    const files: string[] = [];
    for (const name of sources) files.push(await fileOf(layers, name));
    return upgradeRecipes(layers, files, {
      ...{ version, keepGoing, dryRun, acceptLicenses, dropApplied, overrides, fetchers, signal },
      concurrency: flags.jobs,
      onEvent(event) {
        if (event.type === "start") display.status(printable(`${event.recipe}: ${shortUrl(event.url)}`));
        // The checksum is what the download is for.
        if (event.type === "warning" && event.code !== "CHECKSUM_MISSING")
          display.log(complaint("warning", `${event.recipe}: ${shortUrl(event.url)}: ${event.message}`));
      },
    });
  });

  showConcerns(report, flags);
  // Standard output then holds the diff alone, for git apply.
  if (dryRun && !flags.json) process.stderr.write(`${[...report.recipes.flatMap(linesOf), ""].join("\n")}`);
  const diff = process.stdout.isTTY ? withoutControls(report.diff) : report.diff;
  print(flags, report, () => (dryRun ? [diff.replace(/\n$/, "")] : report.recipes.flatMap(linesOf)));
  return report.ok;
}

async function fileOf(layers: OpenedLayers, name: string): Promise<string> {
  if (name.endsWith(".bb") && existsSync(name)) return name;
  const recipes = await recipesOf(layers, { names: [name], variants: false });
  const files = await Promise.all(recipes.map(async (recipe) => (await recipe.load()).getVar("FILE") ?? ""));
  if (files.length === 1) return files[0] as string;
  throw new ParameterError(`Several recipes are named ${name}.`, {
    hint: `Give the file, or one of: ${files.map((file) => basename(file, ".bb")).join(", ")}.`,
  });
}

function showConcerns({ recipes, failed, ok, written }: UpgradeReport, { dryRun, keepGoing }: UpgradeFlags): void {
  for (const { recipe, error } of failed) complain("error", `${recipe}: ${error.message}`);
  for (const { name, concerns, notes } of recipes) {
    for (const note of notes) complain("warning", `${name}: ${note}`);
    for (const { subject, message } of concerns) complain("error", `${name}: ${shortUrl(subject)}: ${message}`);
  }
  if (ok || dryRun) return;
  const more = !keepGoing && recipes.length > 0 ? " With --keep-going, what is sure is written." : "";
  complain("error", written ? "What is sure is written. The rest needs a person." : `Nothing was written.${more}`);
}

function linesOf(recipe: UpgradedRecipe): string[] {
  const { name, from, to, file, previousFile, pins, patches, licenseFiles, commitMessage } = recipe;
  if (commitMessage === undefined) return [row("green", "current", `${name} is at ${from}`)];
  const indented = (text: string): string[] =>
    printable(text)
      .trimEnd()
      .split("\n")
      .map((line) => `  ${line}`.trimEnd());
  return [
    paint("bold", printable(`${name} ${from} -> ${to}`)),
    ...(file === previousFile ? [] : [row("green", "file", `${shortPath(previousFile)} -> ${basename(file)}`)]),
    ...pins.map((pin) => row("green", pin.name, `${shortUrl(pin.url)} ${pin.to}`)),
    ...patches.map(({ url, status }) =>
      row(status === "applied" ? "green" : "yellow", "patch", `${shortUrl(url)} ${status}`),
    ),
    ...licenseFiles.flatMap(({ url, status, diff }) => [
      row(status === "matches" ? "green" : "yellow", "licence", `${shortUrl(url)} ${status}`),
      ...(diff ? indented(diff) : []),
    ]),
    "A commit message:",
    ...indented(commitMessage),
  ];
}
