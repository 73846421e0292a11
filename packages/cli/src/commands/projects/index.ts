import type { CommandDefinition } from "../../command";

export const projectsCommands: readonly CommandDefinition[] = [];
