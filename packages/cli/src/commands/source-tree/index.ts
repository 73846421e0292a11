import type { CommandDefinition } from "../../command";

export const sourceTreeCommands: readonly CommandDefinition[] = [];
