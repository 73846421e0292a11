import type { CommandDefinition } from "../../command";
import { gcCommand } from "./gc";
import { trashCommand } from "./trash";
import { verifyCommand } from "./verify";

export const cacheCommands: readonly CommandDefinition[] = [verifyCommand, gcCommand, trashCommand];
