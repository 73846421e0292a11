import { relative, resolve } from "node:path";
import { emptyTrash, listTrash, restoreTrash } from "@bb-fetch2/sdk";
import type { DataStore, TrashedEntry } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import type { Invocation } from "../../flags";
import { bytes, complain, paint, print, row, shortPath } from "../../output";
import { select } from "../../sources";
import { amountOf, days } from "./amounts";

export const trashCommand = {
  usage: "trash [names...]",
  description: "list, restore or delete what gc --trash has moved away",
  examples: ["--build ~/yocto/build --empty 30", "--dl-dir downloads --restore zlib-1.3.1.tar.gz"],
  options: [
    new Option("--restore", "put it back in the cache").conflicts("empty"),
    new Option("--empty <days>", "delete what has been in the trash for this many days; 0 deletes all").argParser(days),
  ],
  run: trash,
} satisfies CommandDefinition;

async function trash(invocation: Invocation<{ restore?: boolean; empty?: number }>): Promise<boolean> {
  const { flags, signal, sources } = invocation;
  const { d } = await select({ ...invocation, sources: [] }, undefined, { findBuild: flags.dlDir === undefined });
  const options = { signal, names: sources.map((name) => inDlDir(name, d)) };
  let entries: TrashedEntry[];
  if (flags.restore) entries = await restoreTrash(d, options);
  else if (flags.empty === undefined) entries = await listTrash(d, options);
  else entries = await emptyTrash(d, { ...options, olderThanDays: flags.empty });

  for (const { path, error } of entries) if (error) complain("error", `${shortPath(path)}: ${error.message}`);
  const done = entries.filter(({ error }) => !error);
  const outcome = flags.restore ? "restored" : flags.empty === undefined ? "in the trash" : "deleted";
  print(flags, { entries }, () => [
    ...done.map(({ path, bytes: size, trashedAt }) =>
      row("yellow", bytes(size), `${shortPath(path)} (trashed ${trashedAt.toISOString().slice(0, 10)})`),
    ),
    paint("bold", `${amountOf(done)} ${outcome}.`),
  ]);
  return done.length === entries.length;
}

/** A path as this command prints it starts from the current folder. */
function inDlDir(name: string, d: DataStore): string {
  const isInside = name.includes("/") && !relative(d.getVar("DL_DIR") ?? "", name).startsWith("..");
  return isInside ? resolve(name) : name;
}
