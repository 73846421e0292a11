import { archiveSources } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { complain, print, row, shortPath } from "../../output";
import { withProgress } from "../../progress";
import { showFailures, summary } from "../../summary";
import { withoutUninative } from "./extract";

export const archiveCommand = {
  usage: "archive [recipes...]",
  description: "write source archives of copyleft recipes, and a notice file",
  examples: ["--build build --target core-image-minimal --to compliance"],
  options: [
    new Option("--to <dir>", "where to write the archives and NOTICE.txt").makeOptionMandatory(),
    new Option("--force", "replace a file of the same name that has other content"),
    targetFlag(),
  ],
  run: archive,
} satisfies CommandDefinition;

async function archive(invocation: Invocation<{ to: string; force?: boolean }>): Promise<boolean> {
  const { flags } = invocation;
  const report = await withProgress(
    invocation,
    (recipes, options) => archiveSources(withoutUninative(recipes), { ...options, to: flags.to, force: flags.force }),
    { namedAlone: true },
  );
  for (const { recipe, problems } of report.recipes)
    for (const text of problems) complain("error", `${recipe}: ${text}`);
  showFailures(report);
  const archives = report.recipes.flatMap(({ archive }) => archive?.path ?? []);
  print(flags, report, () => [
    ...archives.map((path) => row("green", "archived", shortPath(path))),
    report.ok ? row("green", "notice", shortPath(report.notice)) : row("red", "incomplete", shortPath(report.notice)),
    ...summary({ archived: archives.length, "in the notice": report.recipes.length }, report),
  ]);
  return report.ok && !(report.skipped && invocation.sources.length > 0);
}
