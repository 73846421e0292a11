import { verifyDlDir } from "@bb-fetch2/sdk";
import type { VerifiedEntry } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import type { Invocation } from "../../flags";
import { complain, countOf, print, row, shortPath } from "../../output";
import { withDisplay } from "../../progress";
import { select } from "../../sources";
import { summary } from "../../summary";

export const verifyCommand = {
  usage: "verify",
  description: "hash the cache against its stamps, and check its clones",
  examples: ["--dl-dir downloads", "--build ~/yocto/build --repair"],
  options: [new Option("--repair", "set damaged entries aside, for the next fetch to replace")],
  run: verify,
} satisfies CommandDefinition;

async function verify(invocation: Invocation<{ repair?: boolean }>): Promise<boolean> {
  const { flags, signal, fetchers } = invocation;
  const { d } = await select(invocation, undefined, { findBuild: flags.dlDir === undefined });
  let done = 0;
  const entries = await withDisplay((display) =>
    verifyDlDir(d, {
      signal,
      fetchers,
      repair: flags.repair,
      concurrency: flags.jobs,
      onEntry: (_, total) => display.status(`${++done} of ${total} checked`),
    }),
  );
  for (const { path, state, error } of entries) {
    const verb = state === "damaged" ? "repaired" : "checked";
    if (error) complain("error", `${shortPath(path)} could not be ${verb}. ${error.message}`);
  }

  const count = (wanted: string): number => countOf(entries, ({ state }) => state === wanted);
  const repaired = countOf(entries, (entry) => entry.repaired === true);
  const left = countOf(entries, (entry) => entry.state === "damaged" && !entry.repaired);
  const counts = { sound: count("sound"), unchecked: count("unchecked"), damaged: count("damaged") };
  print(flags, { entries }, () => [
    ...entries.flatMap(linesOf),
    ...summary(flags.repair ? { ...counts, repaired } : counts),
    ...(left > 0 && !flags.repair ? [ADVICE] : []),
    ...(entries.some(({ setAsideAs }) => setAsideAs) ? ["The next fetch replaces what was set aside."] : []),
  ]);
  return left === 0 && entries.every(({ error }) => !error);
}

const ADVICE = "Run verify --repair, or remove all that is damaged with its .done stamp. Then fetch again.";

function linesOf({ state, path, reason, repaired, setAsideAs }: VerifiedEntry): string[] {
  if (state === "sound") return [];
  const finding = row(state === "damaged" ? "red" : "dim", state, `${shortPath(path)}: ${reason}`);
  const done = setAsideAs ? `It is set aside as ${shortPath(setAsideAs)}.` : "Its stamp is removed.";
  return repaired ? [finding, row("green", "repaired", done)] : [finding];
}
