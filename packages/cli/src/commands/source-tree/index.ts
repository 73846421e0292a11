import type { CommandDefinition } from "../../command";
import { extractCommand } from "./extract";

export const sourceTreeCommands: readonly CommandDefinition[] = [extractCommand];
