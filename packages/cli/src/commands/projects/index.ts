import type { CommandDefinition } from "../../command";
import { checkoutCommand } from "./checkout";
import { lockLayersCommand } from "./lock-layers";

/** These work on the project itself. Every other command is handed its build folder. */
export const projectsCommands: readonly CommandDefinition[] = [checkoutCommand, lockLayersCommand];
