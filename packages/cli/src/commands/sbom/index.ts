import type { CommandDefinition } from "../../command";
import { diffCommand } from "./diff";
import { sbomCommand } from "./sbom";

export const sbomCommands: readonly CommandDefinition[] = [sbomCommand, diffCommand];
