import { lockProject } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import type { Invocation } from "../../flags";
import { print, row, shortPath } from "../../output";
import { requiredProject } from "./flags";
import { mirrorFlag, showingRepositories, warnOfIdleSettings } from "./prepare";

export const lockLayersCommand = {
  usage: "lock-layers",
  description: "pin a project's repositories that follow a branch or a tag",
  examples: ["--kas product.yml", "--kas product.yml --update"],
  options: [new Option("--update", "also move the pins that are there to the newest commits"), mirrorFlag()],
  run: lockLayers,
} satisfies CommandDefinition;

async function lockLayers(invocation: Invocation<{ update?: boolean }>): Promise<boolean> {
  const { flags } = invocation;
  const project = requiredProject(flags);
  warnOfIdleSettings(flags);
  const report = await showingRepositories(invocation, (options) =>
    lockProject(project, { ...options, update: flags.update }),
  );
  print(flags, report, () => [
    ...report.pins.map(({ name, revision, previous, file }) =>
      row("green", previous ? "moved" : "pinned", `${name} to ${revision} in ${shortPath(file)}`),
    ),
    ...(report.pins.length === 0 ? ["No pin is added or moved."] : []),
  ]);
  return true;
}
