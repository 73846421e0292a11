import type { CommandDefinition } from "../../command";
import { archiveCommand } from "./archive";
import { checkLayerCommand } from "./check-layer";
import { extractCommand } from "./extract";

export const sourceTreeCommands: readonly CommandDefinition[] = [extractCommand, archiveCommand, checkLayerCommand];
