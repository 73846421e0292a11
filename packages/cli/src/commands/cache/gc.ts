import { collectGarbage, ParameterError } from "@bb-fetch2/sdk";
import type { GarbageOptions, GarbageReport, KeptEntry } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { strictFailure } from "../../gaps";
import { bytes, complain, countOf, paint, print, row, shortPath } from "../../output";
import { selectKept } from "../../recipes-to-keep";
import { showFailures } from "../../summary";
import { amountOf, days } from "./amounts";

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
  examples: ["--unused-days 90 --trash", "--build ~/yocto/build"],
  options: [
    new Option("--unused-days <n>", "keep what a fetch has used within this many days").argParser(days),
    new Option("--trash", "move it to the trash, from where a fetch or the trash command gets it back").conflicts(
      "delete",
    ),
    new Option("--delete", "remove it for good"),
    targetFlag(),
  ],
  run: gc,
} satisfies CommandDefinition;

type Removal = Pick<GarbageOptions, "trash" | "delete">;

async function gc(invocation: Invocation<{ unusedDays?: number } & Removal>): Promise<boolean> {
  const { flags, signal, fetchers } = invocation;
  const { d, recipes } = await selectKept(invocation, (text) => complain("warning", text));
  const keep = recipes.length > 0 ? recipes : undefined;
  if (!keep && flags.unusedDays === undefined) {
    throw new ParameterError("Nothing says what to keep.", {
      hint: "Name the sources or layers that are needed, or give --unused-days.",
    });
  }
  const { unusedDays, jobs: concurrency } = flags;
  const hasGap = strictFailure(flags) !== undefined;
  const removal: Removal = hasGap ? {} : { trash: flags.trash, delete: flags.delete };
  const report = await collectGarbage(d, { keep, unusedDays, ...removal, signal, fetchers, concurrency });
  const { garbage } = report;
  for (const { path, error } of garbage) if (error) complain("error", `${shortPath(path)}: ${error.message}`);
  const succeeded = showFailures(report);

  const done = garbage.filter(({ error }) => !error);
  print(flags, report, () => [
    ...done.map(({ path, bytes: size, lastUsed }) =>
      row("yellow", bytes(size), `${shortPath(path)} (last used ${lastUsed.toISOString().slice(0, 10)})`),
    ),
    ...keptLines(report),
    paint("bold", `${amountOf(done)} ${outcomeOf(removal, done.length > 0, hasGap)}`),
  ]);
  return succeeded && done.length === garbage.length;
}

function outcomeOf(removal: Removal, isAny: boolean, hasGap: boolean): string {
  if (hasGap) return "not needed. Under --strict, nothing is removed while there is a gap.";
  if (removal.delete) return "deleted.";
  if (removal.trash) return `moved to the trash.${isAny ? " bb-fetch2 trash --empty <days> frees the space." : ""}`;
  return `not needed.${isAny ? " Add --trash to move them away, or --delete to remove them for good." : ""}`;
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
