import { collectGarbage, ParameterError } from "@bb-fetch2/sdk";
import type { Garbage, GarbageReport, KeptEntry } from "@bb-fetch2/sdk";
import { InvalidArgumentError, Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { bytes, complain, countOf, paint, print, row, shortPath } from "../../output";
import { selectKept } from "../../recipes-to-keep";
import { showFailures } from "../../summary";

const KEPT_BECAUSE: Readonly<Record<KeptEntry["why"], string>> = {
  needed: "needed",
  possible: "possibly needed",
  recent: "used recently",
  foreign: "not known to be a recipe's",
  unproven: "not proven to be unneeded",
};

export const gcCommand = {
  usage: "gc [sources...]",
  description: "list what the cache holds that is not needed",
  examples: ["--unused-days 90 --delete", "--build ~/yocto/build"],
  options: [
    new Option("--unused-days <n>", "keep what a fetch has used within this many days").argParser(days),
    new Option("--delete", "remove it too"),
    targetFlag(),
  ],
  run: gc,
} satisfies CommandDefinition;

async function gc(invocation: Invocation<{ unusedDays?: number; delete?: boolean }>): Promise<boolean> {
  const { flags, signal, fetchers } = invocation;
  const { d, recipes } = await selectKept(invocation, (text) => complain("warning", text));
  const keep = recipes.length > 0 ? recipes : undefined;
  if (!keep && flags.unusedDays === undefined) {
    throw new ParameterError("Nothing says what to keep.", {
      hint: "Name the sources or layers that are needed, or give --unused-days.",
    });
  }
  const { unusedDays, jobs: concurrency } = flags;
  const report = await collectGarbage(d, { keep, unusedDays, delete: flags.delete, signal, fetchers, concurrency });
  const { garbage } = report;
  for (const { path, error } of garbage) if (error) complain("error", `${shortPath(path)}: ${error.message}`);
  const succeeded = showFailures(report);

  const done = garbage.filter(({ error }) => !error);
  const advice = flags.delete ? "deleted." : `not needed.${done.length > 0 ? " Add --delete to remove them." : ""}`;
  print(flags, report, () => [
    ...done.map(({ path, bytes: size, lastUsed }) =>
      row("yellow", bytes(size), `${shortPath(path)} (last used ${lastUsed.toISOString().slice(0, 10)})`),
    ),
    ...keptLines(report),
    paint("bold", `${amountOf(done)} ${advice}`),
  ]);
  return succeeded && done.length === garbage.length;
}

/** Names what a reader might have expected to go, and counts the rest. */
function keptLines({ kept = [], unproven }: GarbageReport): string[] {
  const surprising = kept.filter(({ why }) => why === "possible" || why === "foreign");
  const counts = Object.entries(KEPT_BECAUSE).flatMap(([why, words]) => {
    const count = countOf(kept, (entry) => entry.why === why);
    return count > 0 ? [`${count} ${words}`] : [];
  });
  return [
    ...surprising.map(({ path, reason }) => row("dim", "kept", `${shortPath(path)}: ${reason}`)),
    ...(counts.length > 0 ? [`Kept: ${counts.join(", ")}.`] : []),
    ...(unproven.length > 0 ? [`${amountOf(unproven)} kept, since a recipe that failed may need them.`] : []),
  ];
}

function amountOf(items: readonly Garbage[]): string {
  return `${items.length} ${items.length === 1 ? "entry" : "entries"} (${bytes(items.reduce((sum, item) => sum + item.bytes, 0))})`;
}

function days(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of days.");
}
