import { join, resolve } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { Disk } from "@bb-fetch2/python";
import { escapePythonRegex } from "@bb-fetch2/python-regex";
import type { Reader } from "../reading/reader";
import type { RecipeData } from "../store/recipe-data";
import { pathWords, words } from "../syntax/words";

/** Where the layers come from. Every path is absolute. */
export interface Setup {
  /** Its `conf/bblayers.conf` names layers. */
  readonly buildFolder: string | undefined;
  /** These follow the build folder's. */
  readonly dirs: readonly string[];
}

/** Reads `bblayers.conf` if there is one, and gives the layers' folders. */
export function readLayerList(reader: Reader, { buildFolder, dirs }: Setup): string[] {
  const { d } = reader;
  let listed: string[] = [];
  if (buildFolder !== undefined) {
    reader.read(join(buildFolder, "conf/bblayers.conf"));
    // bitbake-setup leaves it to the script that enters the build.
    if (!d.getVar("BBPATH")) d.assign("BBPATH", "=", buildFolder);
    const entries = pathWords(d.getVar("BBLAYERS"), foldersAbove(buildFolder));
    listed = entries.map((dir) =>
      resolve(
        buildFolder,
        dir.replace(/^~(?=\/|$)/, () => d.getVar("HOME") || "~"),
      ),
    );
    refuseSplitFolder(reader.files.disk, entries, listed, buildFolder);
  }
  if (buildFolder === undefined || dirs.length > 0)
    d.assign("BBLAYERS", listed.length > 0 ? "+=" : "=", dirs.join(" "));
  const folders = [...new Set([...listed, ...dirs])];
  for (const folder of folders) checkLayer(reader.files.disk, folder);
  return folders;
}

export function layerConfOf(folder: string): string {
  return join(folder, "conf/layer.conf");
}

/** Reads each `layer.conf`, and gives the folder of each name in `BBFILE_COLLECTIONS`. */
export function readLayerConfs(reader: Reader, folders: readonly string[]): Map<string, string> {
  const { d } = reader;
  const named = new Map<string, string>();
  for (const folder of folders) {
    const own = Object.entries({ LAYERDIR: folder, LAYERDIR_RE: escapePythonRegex(folder) });
    for (const [name, value] of own) d.setVar(name, value);
    reader.read(layerConfOf(folder));
    // This looks at every variable, but uses none that came from the environment.
    reader.files.disk.recorder.recording(new Set(), () => own.forEach(([name, value]) => fillIn(d, name, value)));
    for (const name of words(d.getVar("BBFILE_COLLECTIONS"))) if (!named.has(name)) named.set(name, folder);
  }
  const collections = [...named.keys()];
  for (const entry of pathWords(d.getVar("BBFILES_DYNAMIC"), d.parsed.folders)) {
    const [, not, layer = "", pattern] = /^(!?)([^:]*):([^]*)$/.exec(entry) ?? [];
    if (pattern && collections.includes(layer) === !not) d.appendVar("BBFILES", ` ${pattern}`);
  }
  return named;
}

/** `LAYERDIR` is gone after its file, so references to it cannot wait. As in BitBake, that makes each value final. */
function fillIn(d: RecipeData, variable: string, value: string): void {
  const reference = `\${${variable}}`;
  d.delVar(variable);
  for (const name of d.keys()) {
    const text = d.peek(name);
    if (text?.includes(reference)) d.rewriteVar(name, text.split(reference).join(value));
  }
}

/** `BBLAYERS` may be written with `TOPDIR` or with a folder above it. */
function foldersAbove(folder: string): string[] {
  const parent = resolve(folder, "..");
  return parent === folder ? [] : [folder, ...foldersAbove(parent)];
}

function refuseSplitFolder(
  disk: Disk,
  entries: readonly string[],
  folders: readonly string[],
  buildFolder: string,
): void {
  const first = folders.findIndex((folder) => !disk.isFile(layerConfOf(folder)));
  for (let end = first + 2; first >= 0 && end <= entries.length; end++) {
    const whole = resolve(buildFolder, entries.slice(first, end).join(" "));
    if (!disk.isFile(layerConfOf(whole))) continue;
    throw new ParameterError(`The layer "${whole}" has a space in its path, and BBLAYERS is split at spaces.`, {
      hint: "Move the layer, or put a symbolic link without a space in conf/bblayers.conf.",
    });
  }
}

function checkLayer(disk: Disk, folder: string): void {
  if (!disk.isFile(layerConfOf(folder))) {
    throw new ParameterError(`${folder} is not a layer: it has no conf/layer.conf.`, {
      code: "NOT_FOUND",
      hint: "Name the folder that holds conf/layer.conf, such as openembedded-core/meta.",
    });
  }
  if (folder.includes(":")) {
    throw new ParameterError(`The layer "${folder}" has a colon in its path, and BBPATH is split at colons.`, {
      hint: "Move the layer, or name a symbolic link to it that has no colon.",
    });
  }
}
