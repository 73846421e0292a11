import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";

/** The folder of one tool's working copies: a variable such as `CVSDIR`, or else a folder of `DL_DIR`. */
export function toolFolder({ d, dlDir }: Context, variable: string, name: string): string {
  return d.getVar(variable) || join(dlDir, name);
}

/** A file name from parts, with each `/` a dot, as BitBake names tarballs. */
export function flatName(...parts: string[]): string {
  return parts.join("_").replaceAll("/", ".");
}

/** The folder on `PATH` that has a tool. */
export function folderOf({ env }: Context, tool: string): string | undefined {
  return (env.PATH ?? "").split(delimiter).find((folder) => existsSync(join(folder, tool)));
}

/** The first of some tools that is on `PATH`, or else the first, so that the error names that one. */
export function firstInstalled(context: Context, ...tools: [string, ...string[]]): string {
  return tools.find((tool) => folderOf(context, tool)) ?? tools[0];
}

/** A parameter's value that becomes an argument of a tool. */
export function notAnOption(name: string, value = ""): string {
  if (!/^[-!]/.test(value)) return value;
  throw new ParameterError(`${name} cannot be "${value}": the tool would take it for an option.`, {
    hint: "Start it with another character.",
  });
}

/** The `protocol` parameter, which goes before `://` in a tool's argument. */
export function protocolOf(written: string | undefined, fallback: string): string {
  if (written === undefined || /^[a-z][a-z0-9+]*$/.test(written)) return written ?? fallback;
  throw new ParameterError(`"${written}" is not a protocol.`, { hint: `Write one such as protocol=${fallback}.` });
}

export function removeFolder(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true });
}
