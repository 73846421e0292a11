import { existsSync, lstatSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { moveInto, readRecord, statOf } from "@bb-fetch2/dl-dir";
import { LocalModificationsError } from "@bb-fetch2/errors";
import type { ProjectBuild } from "../types";
import { Git } from "./git";
import type { Workspace } from "./workspace";

/** Holds the text that each file was last given, which tells the user's edits from the project's changes. */
const RECORD = "conf/.bb-fetch2.json";
const ONE_MOMENT_MS = 250;

export interface ConfFile {
  /** Relative to the build folder. */
  readonly name: string;
  readonly text: string;
  /** Fits what the project's own tool writes there. Such a file is replaced, and a copy of it stays. */
  readonly generated?: RegExp;
}

/** Writes a build folder's files. The user's edits to them are merged in, or else the file is left as it is. */
export async function writeConfFiles(workspace: Workspace, files: readonly ConfFile[]): Promise<ProjectBuild["kept"]> {
  const { buildFolder, isPrivate } = workspace;
  const recordPath = join(buildFolder, RECORD);
  const record = readRecord(recordPath) ?? {};
  const before = JSON.stringify(record);
  const isRewritten = areRewritten(buildFolder, files);
  const kept: ProjectBuild["kept"][number][] = [];
  for (const { name, text, generated } of files) {
    const path = join(buildFolder, name);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    const present = stats && existsSync(path) ? readFileSync(path, "utf8") : undefined;
    const last =
      typeof record[name] === "string" && (!isRewritten || record[name] === present) ? record[name] : undefined;
    let next: string | undefined;
    if (!stats || isPrivate || present === text) next = text;
    else if (last === text) next = present;
    else if (present === undefined || !stats.isFile()) next = undefined;
    else if (last !== undefined) next = present === last ? text : await mergeEdits(workspace, [present, last, text]);
    else if (generated?.test(present)) {
      const copy = freeName(`${path}.old`);
      await replaceFile(workspace, copy, readFileSync(path));
      workspace.warn(name, path, "CONF_REPLACED", `Another tool wrote it. What it held is kept as ${copy}.`);
      next = text;
    } else if (generated && present.startsWith(text)) next = present;

    if (next === undefined) {
      const beside = freeName(`${path}.new`, text);
      await replaceFile(workspace, beside, text);
      const hint = `The project's version is ${beside}. Move it into place, and make your edits again.`;
      kept.push({ path, error: new LocalModificationsError(`${path} has edits that would be lost.`, { hint }) });
      continue;
    }
    // An unchanged file keeps its time, by which BitBake and we know that nothing needs reading again.
    if (next !== present) await replaceFile(workspace, path, next);
    record[name] = text;
  }
  if (!isPrivate && JSON.stringify(record) !== before) await replaceFile(workspace, recordPath, JSON.stringify(record));
  return kept;
}

/**
 * Whether the project's own tool has run since we did, maybe on other files of the project. What it changed is then no
 * edit of the user's. It shows in that all the files were written at one moment, and still have that tool's form.
 */
function areRewritten(buildFolder: string, files: readonly ConfFile[]): boolean {
  const timeOf = (name: string): number => statOf(join(buildFolder, name))?.mtimeMs ?? NaN;
  const times = files.map(({ name }) => timeOf(name));
  const [first, last] = [Math.min(...times), Math.max(...times)];
  return (
    first - timeOf(RECORD) > ONE_MOMENT_MS &&
    last - first < ONE_MOMENT_MS &&
    files.every(({ name, generated }) => generated?.test(readFileSync(join(buildFolder, name), "utf8")))
  );
}

async function mergeEdits(workspace: Workspace, versions: readonly string[]): Promise<string | undefined> {
  // A file that is not UTF-8 would not come back as it was.
  if (versions[0]?.includes("\uFFFD")) return undefined;
  const folder = workspace.scratch();
  const names = versions.map((text, index) => (writeFileSync(join(folder, `${index}`), text), `${index}`));
  const { exitCode, stdout } = await new Git(folder, workspace.signal).attempt(["merge-file", "--stdout", ...names]);
  return exitCode === 0 ? stdout : undefined;
}

/** `path`, with a number if that is taken by anything but `text`. */
function freeName(path: string, text?: string): string {
  for (let number = 0; ; number++) {
    const name = number ? `${path}.${number}` : path;
    const stats = lstatSync(name, { throwIfNoEntry: false });
    if (!stats || (stats.isFile() && readFileSync(name, "utf8") === text)) return name;
  }
}

async function replaceFile(workspace: Workspace, path: string, content: string | Buffer): Promise<void> {
  // A build folder elsewhere is one that the user has named.
  if (dirname(workspace.buildFolder) === workspace.folder) workspace.assertInside(dirname(path), { file: path });
  const fresh = join(workspace.scratch(), "file");
  writeFileSync(fresh, content, { mode: lstatSync(path, { throwIfNoEntry: false })?.mode });
  await moveInto(fresh, path);
}
