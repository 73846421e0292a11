import { mirrorRecipes } from "@bb-fetch2/sdk";
import type { MirrorRecipesOptions } from "@bb-fetch2/sdk";
import type { Invocation } from "../flags";
import { bytes, countOf, print, row } from "../output";
import { withProgress } from "../progress";
import { servedWhatWasNamed, showFailures, summary } from "../summary";

export async function mirror(invocation: Invocation<Pick<MirrorRecipesOptions, "to" | "shard">>): Promise<boolean> {
  const { to, shard } = invocation.flags;
  const report = await withProgress(invocation, (recipes, options) =>
    mirrorRecipes(recipes, { ...options, to, shard }),
  );
  const succeeded = showFailures(report) && servedWhatWasNamed(invocation, report);
  const count = (wanted: string): number => countOf(report.sources, ({ action }) => action === wanted);
  print(invocation.flags, report, () => [
    ...report.sources.map(({ action, name, bytes: size }) =>
      row(action === "present" ? "dim" : "green", action, `${name} (${bytes(size)})`),
    ),
    ...summary({ added: count("added"), updated: count("updated"), present: count("present") }, report),
  ]);
  return succeeded;
}
