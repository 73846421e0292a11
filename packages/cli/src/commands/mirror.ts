import { mirrorRecipes } from "@bb-fetch2/sdk";
import type { MirrorRecipesOptions } from "@bb-fetch2/sdk";
import { InvalidArgumentError, Option } from "commander";
import type { CommandDefinition } from "../command";
import { targetFlag } from "../flags";
import type { Invocation } from "../flags";
import { bytes, countOf, print, row } from "../output";
import { withProgress } from "../progress";
import { withLayerRepositories } from "../sources";
import { servedWhatWasNamed, showFailures, summary } from "../summary";

export const mirrorCommand = {
  usage: "mirror [sources...]",
  description: "build or top up a flat source mirror",
  examples: ["--layer meta-mine --to /srv/mirror", "--layer meta-mine --to s3://bucket/sources --shard 1/4"],
  options: [
    new Option("--to <place>", "a folder, or s3://bucket/prefix").makeOptionMandatory(),
    new Option("--shard <i/n>", "do only part i of n").argParser(shard),
    targetFlag(),
  ],
  run: mirror,
} satisfies CommandDefinition;

async function mirror(invocation: Invocation<Pick<MirrorRecipesOptions, "to" | "shard">>): Promise<boolean> {
  const { to, shard } = invocation.flags;
  const report = await withProgress(invocation, (recipes, options) =>
    mirrorRecipes(withLayerRepositories(invocation, recipes), { ...options, to, shard }),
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

function shard(text: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Shards count from 1: two jobs take 1/2 and 2/2.");
}
