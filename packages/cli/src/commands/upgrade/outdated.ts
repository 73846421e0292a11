import { existsSync, realpathSync } from "node:fs";
import { findOutdated, ParameterError } from "@bb-fetch2/sdk";
import type { OutdatedRecipe } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { findBuild, layersOf, readingOptions } from "../../configuration";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { complain, countOf, paint, print, printable, shortPath } from "../../output";
import { withProgress } from "../../progress";
import { showFailures, summary } from "../../summary";
import { withoutUninative } from "../source-tree/extract";

const HEAD = ["Recipe", "Current", "Same minor", "Same major", "Newest", "State"];

export const outdatedCommand = {
  usage: "outdated [recipes...]",
  description: "ask upstream for newer releases; downloads nothing",
  examples: ["--build build --target core-image-minimal", "--build build --in-layer meta-mine --format markdown"],
  options: [
    new Option("--in-layer <layer>", "only the recipes of this layer, by its folder"),
    new Option("--all", "list the recipes that are up to date too"),
    new Option("--format <format>", "how to write the list").choices(["text", "json", "markdown"]).default("text"),
    targetFlag(),
  ],
  run: outdated,
} satisfies CommandDefinition;

async function outdated(given: Invocation<{ inLayer?: string; all?: boolean; format: string }>): Promise<boolean> {
  const { flags } = given;
  const invocation = flags.inLayer === undefined ? given : await inLayer(given, flags.inLayer);
  const report = await withProgress(
    invocation,
    (recipes, options) => findOutdated(withoutUninative(recipes), options),
    { namedAlone: true },
  );
  const { recipes } = report;
  for (const { name, error } of recipes) if (error) complain("error", `${name}: ${error.message}`);
  const isWhole = showFailures(report);
  const isQuiet = ({ state }: OutdatedRecipe): boolean => state === "up-to-date" || state === "no-upstream";
  const rows = recipes.filter((recipe) => flags.all || given.sources.length > 0 || !isQuiet(recipe)).map(cellsOf);
  const states = [...new Set(recipes.map(({ state }) => state))].sort();
  const counts = Object.fromEntries(states.map((state) => [state, countOf(recipes, (one) => one.state === state)]));
  print({ ...flags, json: flags.json ?? flags.format === "json" }, report, () =>
    flags.format === "markdown"
      ? markdownOf(
          rows,
          counts,
          [...report.failed, ...report.unreadable].map(({ recipe }) => recipe),
        )
      : [...tableOf(rows), ...summary(counts, report)],
  );
  return isWhole && !states.includes("could-not-ask") && !(flags.strict && states.includes("unknown"));
}

/** The layers below a layer are needed to read it, but their recipes are not asked about. */
async function inLayer(invocation: Invocation, folder: string): Promise<Invocation> {
  if (invocation.sources.length > 0 || invocation.flags.target) {
    throw new ParameterError("--in-layer cannot be used with recipes or --target.", { hint: "Give one of them." });
  }
  const flags = findBuild(invocation.flags);
  const layers = await layersOf(flags, readingOptions(flags));
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
  const sources = layers
    .recipes({ overlayed: true })
    .filter((path) => real(layers.layerOf(path)?.path ?? "") === real(folder));
  if (sources.length > 0) return { ...invocation, sources };
  throw new ParameterError(`${folder} is no layer of this build that has recipes.`, {
    hint: `Give one of: ${layers.layers.map(({ path }) => shortPath(path)).join(", ")}.`,
  });
}

function cellsOf({
  name,
  current,
  newestOfMinor,
  newestOfMajor,
  newest,
  revision,
  state,
  reason,
}: OutdatedRecipe): string[] {
  const newer = (version = current): string => (version === current ? "" : version);
  const latest = newest ?? (state === "outdated" || state === "held" ? revision?.slice(0, 12) : undefined);
  const why = reason ? `: ${reason.split("\n")[0]}` : "";
  return [name, current, newer(newestOfMinor), newer(newestOfMajor), newer(latest), state + why].map(printable);
}

function tableOf(rows: readonly string[][]): string[] {
  const widths = HEAD.map((title, column) =>
    Math.max(title.length, ...rows.map((cells) => cells[column]?.length ?? 0)),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd();
  return rows.length > 0 ? [paint("bold", line(HEAD)), ...rows.map(line)] : [];
}

function markdownOf(
  rows: readonly string[][],
  counts: Readonly<Record<string, number>>,
  unread: readonly string[],
): string[] {
  // A recipe's or a server's text must not become a link, a mention or a cell of its own.
  const literal = (text: string): string =>
    text.replace(/[^\w ,.+-]|_|(?<=www)\./gu, (mark) => `&#${mark.codePointAt(0)};`);
  const table = [HEAD, HEAD.map(() => "---"), ...rows].map((cells) => `| ${cells.map(literal).join(" | ")} |`);
  return [
    ...(rows.length > 0 ? [...table, ""] : []),
    Object.entries(counts)
      .map(([state, count]) => `${count} ${state}`)
      .join(", "),
    ...(unread.length > 0 ? ["", `Not checked: ${literal(printable(unread.join(", ")))}`] : []),
  ];
}
