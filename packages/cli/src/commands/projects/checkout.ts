import { checkoutProject } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { complain, paint, print, row, shortPath } from "../../output";
import { requiredProject } from "./flags";
import { mirrorFlag, showingRepositories, warnOfFloating, warnOfIdleSettings } from "./prepare";

export const checkoutCommand = {
  usage: "checkout",
  description: "check out a project's layers, and write its build folder",
  examples: ["--kas product.yml:debug.yml --to work", "--kas product.yml --to work --offline --mirror /srv/mirror"],
  options: [
    new Option("--to <dir>", "the work folder (default: KAS_WORK_DIR, else the current one)"),
    mirrorFlag(),
    new Option("--allow-outside", "let the project check out into folders outside the work folder"),
    targetFlag(),
  ],
  run: checkout,
} satisfies CommandDefinition;

async function checkout(invocation: Invocation<{ to?: string; allowOutside?: boolean }>): Promise<boolean> {
  const { flags } = invocation;
  const project = requiredProject(flags);
  warnOfIdleSettings(flags);
  const { to, allowOutside } = flags;
  const build = await showingRepositories(invocation, (options) =>
    checkoutProject(project, { ...options, to, allowOutside }),
  );
  warnOfFloating(build);
  const { buildFolder, targets, repositories, kept } = build;
  for (const { error } of kept) complain("error", error.message);
  print(flags, { buildFolder, targets, repositories, kept }, () => [
    ...repositories.map(({ state, path, revision, branch, tag }) => {
      const at = [revision?.slice(0, 12), tag ?? branch].filter(Boolean).join(" on ");
      const style = state === "kept" ? "red" : state === "cloned" || state === "updated" ? "green" : "dim";
      return row(style, state, `${shortPath(path) || "."}${at && state !== "kept" ? ` (${at})` : ""}`);
    }),
    paint("bold", `The build folder is ${shortPath(buildFolder)}.`),
  ]);
  return kept.length === 0;
}
