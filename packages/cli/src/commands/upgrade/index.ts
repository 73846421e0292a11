import type { CommandDefinition } from "../../command";
import { outdatedCommand } from "./outdated";
import { upgradeCommand } from "./upgrade";

export const upgradeCommands: readonly CommandDefinition[] = [outdatedCommand, upgradeCommand];
