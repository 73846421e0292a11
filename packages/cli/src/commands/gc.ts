import { collectGarbage, ParameterError } from "@bb-fetch2/sdk";
import type { Garbage } from "@bb-fetch2/sdk";
import type { Invocation } from "../flags";
import { bytes, complain, paint, print, row, shortPath } from "../output";
import { select } from "../sources";
import { showFailures } from "../summary";

export async function gc(invocation: Invocation<{ unusedDays?: number; delete?: boolean }>): Promise<boolean> {
  const { flags, signal } = invocation;
  const { d, recipes } = await select(invocation, (text) => complain("warning", text));
  const keep = recipes.length > 0 ? recipes : undefined;
  if (!keep && flags.unusedDays === undefined) {
    throw new ParameterError("Nothing says what to keep.", {
      hint: "Name the sources or layers that are needed, or give --unused-days.",
    });
  }
  const report = await collectGarbage(d, {
    keep,
    unusedDays: flags.unusedDays,
    delete: flags.delete,
    signal,
    fetchers: invocation.fetchers,
    concurrency: flags.jobs,
  });
  const { garbage, unproven } = report;
  for (const { path, error } of garbage) if (error) complain("error", `${shortPath(path)}: ${error.message}`);

  const done = garbage.filter(({ error }) => !error);
  const advice = flags.delete ? "deleted." : `not needed.${done.length > 0 ? " Add --delete to remove them." : ""}`;
  print(flags, report, () => [
    ...done.map(({ path, bytes: size, lastUsed }) =>
      row("yellow", bytes(size), `${shortPath(path)} (last used ${lastUsed.toISOString().slice(0, 10)})`),
    ),
    paint("bold", `${amountOf(done)} ${advice}`),
    ...(unproven.length > 0 ? [`${amountOf(unproven)} kept, since a recipe that failed may need them.`] : []),
  ]);
  return showFailures(report) && done.length === garbage.length;
}

function amountOf(items: readonly Garbage[]): string {
  return `${items.length} ${items.length === 1 ? "entry" : "entries"} (${bytes(items.reduce((sum, item) => sum + item.bytes, 0))})`;
}
