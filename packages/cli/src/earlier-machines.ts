import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/sdk";

const ANY = "@MACHINE@";

/**
 * The other machines that a build folder has been used for, each with the folder that shows it. BitBake keeps its
 * console logs in a folder for each machine, also for one that was set for a single command.
 */
export function earlierMachines(d: DataStore): Map<string, string> {
  const current = d.getVar("MACHINE");
  const hasFile = (machine: string | undefined): boolean =>
    (d.getVar("BBPATH") ?? "")
      .split(":")
      .some((folder) => existsSync(resolve(d.getVar("TOPDIR") ?? "", folder, `conf/machine/${machine}.conf`)));
  // A mistyped machine gets a folder of logs too, but builds nothing.
  const isReal = (machine: string): boolean => hasFile(machine) || !hasFile(current);
  return new Map(logFolders(d).filter(([machine]) => machine !== current && isReal(machine)));
}

/** The machine may stand anywhere in the path, as with a `TMPDIR` for each. */
function logFolders(d: DataStore): [machine: string, folder: string][] {
  const anyMachine = d.createCopy();
  anyMachine.setVar("OVERRIDES", d.getVar("OVERRIDES") ?? "");
  anyMachine.setVar("MACHINE", ANY);
  // The file's own name holds the time of day.
  const pattern = anyMachine.expand((d.getVar("BB_CONSOLELOG", false) ?? "").replace(/\/[^/]*$/, ""));
  const [, above, before = "", after = ""] = new RegExp(`^(.*?/)([^/]*?)${ANY}([^/]*)`).exec(pattern) ?? [];
  if (above === undefined || !existsSync(above)) return [];
  return readdirSync(above, { withFileTypes: true })
    .filter((child) => !child.isFile() && child.name.startsWith(before) && child.name.endsWith(after))
    .map(({ name }) => name.slice(before.length, name.length - after.length))
    .map((machine): [string, string] => [machine, join(pattern.replaceAll(ANY, () => machine))])
    .filter(([machine, folder]) => machine !== "" && existsSync(folder));
}
