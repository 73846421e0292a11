import type { CommandDefinition } from "../command";
import { cacheCommands } from "./cache";
import { checkCommand } from "./check";
import { explainCommand } from "./explain";
import { fetchCommand } from "./fetch";
import { getvarCommand } from "./getvar";
import { lockCommand } from "./lock";
import { mirrorCommand } from "./mirror";
import { projectsCommands } from "./projects";
import { sbomCommands } from "./sbom";
import { sourceTreeCommands } from "./source-tree";
import { upgradeCommands } from "./upgrade";
import { whyCommand } from "./why";

/** In the order of the help. */
export const COMMANDS: readonly CommandDefinition[] = [
  fetchCommand,
  explainCommand,
  checkCommand,
  mirrorCommand,
  lockCommand,
  getvarCommand,
  whyCommand,
  ...cacheCommands,
  ...sbomCommands,
  ...sourceTreeCommands,
  ...upgradeCommands,
  ...projectsCommands,
];
