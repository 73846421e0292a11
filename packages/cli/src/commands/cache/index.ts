import type { CommandDefinition } from "../../command";
import { gcCommand } from "./gc";
import { verifyCommand } from "./verify";

export const cacheCommands: readonly CommandDefinition[] = [verifyCommand, gcCommand];
