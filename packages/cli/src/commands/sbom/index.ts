import type { CommandDefinition } from "../../command";
import { sbomCommand } from "./sbom";

export const sbomCommands: readonly CommandDefinition[] = [sbomCommand];
