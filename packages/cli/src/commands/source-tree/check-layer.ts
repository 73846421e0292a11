import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { checkLayer, formatLayerReport, ParameterError } from "@bb-fetch2/sdk";
import type { Assignment, LayerReport, RecipeWarning } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { findBuild, layersOf, readingOptions } from "../../configuration";
import type { Invocation } from "../../flags";
import { isGapCode, warnOfGaps } from "../../gaps";
import { complaint, countOf, print, printable, row, shortPath } from "../../output";
import { withDisplay } from "../../progress";
import { summary } from "../../summary";

interface Own {
  readonly junit?: string;
  readonly github?: boolean;
  readonly fetch?: boolean;
}

export const checkLayerCommand = {
  usage: "check-layer [layers...]",
  description: "check that recipes read, are pinned, patch cleanly and match their licence files",
  examples: ["--build build meta-mine --junit report.xml --github", "--layer meta-mine --no-fetch"],
  options: [
    new Option("--junit <file>", "write a JUnit report"),
    new Option("--github", "print annotations for GitHub Actions").conflicts("json"),
    new Option("--no-fetch", "make only the checks that need no source"),
  ],
  run,
} satisfies CommandDefinition;

async function run(invocation: Invocation<Own>): Promise<boolean> {
  const { flags } = invocation;
  const report = await check(invocation);
  const root = process.env.GITHUB_WORKSPACE;
  if (flags.junit !== undefined) {
    mkdirSync(dirname(flags.junit), { recursive: true });
    writeFileSync(flags.junit, await formatLayerReport(report, { format: "junit", root }));
  }
  if (flags.github) process.stdout.write(printable(await formatLayerReport(report, { format: "github", root })));

  const checks = report.recipes.flatMap(({ recipe, checks }) => checks.map((each) => ({ recipe, ...each })));
  const count = (wanted: string): number => countOf(checks, ({ status }) => status === wanted);
  print(flags, report, () => [
    // The annotations have said it all, and a licence's text must not pass for a workflow command.
    ...(flags.github ? [] : checks).flatMap(({ recipe, check, status, reason, problems }) =>
      problems.map(({ file, line, message }) => {
        const text = `${shortPath(file)}:${line}: ${recipe}: ${check}: ${message}${reason ? `\n${reason}` : ""}`;
        return status === "failed" ? row("red", "failed", text) : row("yellow", "in doubt", text);
      }),
    ),
    ...summary({
      recipes: report.recipes.length,
      "checks passed": count("passed"),
      skipped: count("skipped"),
      failed: count("failed"),
    }),
  ]);
  return report.ok && !(flags.strict && checks.some(({ problems }) => problems.length > 0));
}

function check({ sources: only, flags: given, fetchers, signal }: Invocation<Own>): Promise<LayerReport> {
  const found = findBuild(given);
  const hasLayers = found.layer !== undefined || found.build !== undefined;
  if (!hasLayers && only.length === 0) {
    throw new ParameterError("No layer is given.", { hint: "Name a layer's folder, or add --build or --layer." });
  }
  const flags = hasLayers ? found : { ...found, layer: [...only] };
  // These two flags hold whatever a recipe says.
  const forced = { DL_DIR: flags.dlDir && resolve(flags.dlDir), BB_NO_NETWORK: flags.offline ? "1" : undefined };
  const assignments = Object.entries(forced).flatMap(([name, value]): Assignment[] =>
    value ? [name, `${name}:forcevariable`].map((each) => ({ name: each, operator: "=", value })) : [],
  );
  return withDisplay(async (display) => {
    display.status("Reading the configuration");
    const warn = (text: string): void => display.log(complaint("warning", text));
    const onWarning = ({ code, file, line, message }: RecipeWarning): void => {
      // The report has it, if it is in a layer that is checked.
      if (code === "APPEND_WITHOUT_RECIPE") return;
      const text = file ? `${file}${line ? `:${line}` : ""}: ${message}` : message;
      if (isGapCode(code)) warnOfGaps([{ code, message: text, ...(file && { file }) }], warn);
      else warn(text);
    };
    const layers = await layersOf(flags, readingOptions(flags, { history: true, assignments, onWarning }));
    let done = 0;
    return checkLayer(layers, {
      only,
      fetch: given.fetch,
      fetchers,
      signal,
      concurrency: flags.jobs,
      onEvent: ({ type }) => type === "recipe-done" && display.status(`Recipes checked: ${++done}`),
    });
  });
}
