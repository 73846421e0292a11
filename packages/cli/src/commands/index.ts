import type { CommandDefinition } from "../command";
import { checkCommand } from "./check";
import { explainCommand } from "./explain";
import { fetchCommand } from "./fetch";
import { gcCommand } from "./gc";
import { getvarCommand } from "./getvar";
import { lockCommand } from "./lock";
import { mirrorCommand } from "./mirror";
import { sbomCommand } from "./sbom";
import { verifyCommand } from "./verify";
import { whyCommand } from "./why";

/** In the order of the help. */
export const COMMANDS: readonly CommandDefinition[] = [
  fetchCommand,
  explainCommand,
  checkCommand,
  mirrorCommand,
  lockCommand,
  verifyCommand,
  gcCommand,
  getvarCommand,
  whyCommand,
  sbomCommand,
];
