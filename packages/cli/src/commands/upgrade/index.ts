import type { CommandDefinition } from "../../command";

export const upgradeCommands: readonly CommandDefinition[] = [];
