import { randomUUID } from "node:crypto";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { flush, Locks, namesIn, remove, statOf } from "@bb-fetch2/dl-dir";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { HANDLER } from "./handler";
import { LockFile } from "./lock-file";

const HANDLER_FILE = "bb-fetch2-pins.inc";
const LAYER_MARK = "# A layer of pins, written by bb-fetch2 lock.";
const APPENDS = "recipes-locked";

/** Where pins are kept: in a text, a file, or the bbappends of a layer. */
export interface Destination {
  /** What is there, by path. A text that is not on disk has the path "". */
  readonly files: ReadonlyMap<string, LockFile>;
  /** The file for the pins of a recipe file, or for those of a source that has none. */
  pathFor(recipe: string | undefined): string | undefined;
  /** What each such file requires to get the handler, unless it holds that itself. */
  readonly handlerFile?: string;
  /** The files that it needs besides, by path. One that exists is left as it is, but for an outdated handler. */
  companions(releaseSeries: string): ReadonlyMap<string, string>;
  /** Guards against another run. */
  readonly lockfile?: string;
}

export function textDestination(previous = ""): Destination {
  return { files: new Map([["", new LockFile(previous)]]), pathFor: () => "", companions: () => new Map() };
}

export function fileDestination(output: string): Destination {
  const path = resolve(output);
  // BitBake reads no Python in a .conf file, but does in a file that it requires.
  const holdsPython = !path.endsWith(".conf");
  return {
    files: new Map([[path, new LockFile(readText(path), output)]]),
    pathFor: () => path,
    ...(!holdsPython && { handlerFile: HANDLER_FILE }),
    companions: () => new Map(holdsPython ? [] : [[join(dirname(path), HANDLER_FILE), `${HANDLER}\n`]]),
    lockfile: `${realTarget(path)}.lock`,
  };
}

export function layerDestination(dir: string): Destination {
  const folder = resolve(dir);
  const conf = join(folder, "conf/layer.conf");
  // A clone of an empty repository, or one with only a README, is a natural place for a new layer.
  const isFree = namesIn(folder).every((name) => /^(\.|README|COPYING|LICENSE)/.test(name) || isOurs(folder, name));
  if (statOf(folder)?.isDirectory() === false || !(statOf(conf) ? readText(conf).includes(LAYER_MARK) : isFree)) {
    throw new ParameterError(`${dir} is neither empty nor a layer that bb-fetch2 lock has written.`, {
      hint: "Give --to-layer a folder of its own, such as meta-pins.",
    });
  }
  const appends = statOf(join(folder, APPENDS)) ? readdirSync(join(folder, APPENDS), { recursive: true }) : [];
  const paths = appends.map((name) => join(folder, APPENDS, String(name))).filter((path) => path.endsWith(".bbappend"));
  const texts = paths.map((path) => [path, readText(path)] as const);
  const ours = texts.filter(([, text]) => /bb-fetch2 lock|BB_FETCH2_PINS/.test(text));
  return {
    files: new Map(ours.map(([path, text]) => [path, new LockFile(text, path)])),
    pathFor: (recipe) =>
      recipe && join(folder, APPENDS, basename(recipe, ".bb").split("_")[0] ?? "", `${recipe}append`),
    handlerFile: `conf/${HANDLER_FILE}`,
    companions: (series) =>
      new Map([
        [conf, layerConf(basename(folder), series)],
        [join(folder, "conf", HANDLER_FILE), `${HANDLER}\n`],
      ]),
    lockfile: join(folder, ".bb-fetch2.lock"),
  };
}

/** A run that was killed may have made the folder for `layer.conf`, and no more. */
function isOurs(folder: string, name: string): boolean {
  return name === "conf" && namesIn(join(folder, name)).every((each) => each.startsWith("."));
}

function layerConf(folderName: string, series: string): string {
  const name = folderName.replace(/[^A-Za-z0-9-]/g, "-");
  return [
    LAYER_MARK,
    'BBPATH .= ":${LAYERDIR}"',
    `BBFILES += "\${LAYERDIR}/${APPENDS}/*/*.bbappend"`,
    `BBFILE_COLLECTIONS += "${name}"`,
    // An empty pattern tells BitBake that the layer has no recipes of its own.
    `BBFILE_PATTERN_${name} = ""`,
    `BBFILE_PATTERN_IGNORE_EMPTY_${name} = "1"`,
    `LAYERSERIES_COMPAT_${name} = "${series || "${LAYERSERIES_CORENAMES}"}"`,
    "",
  ].join("\n");
}

/** Empty where there is no such file. */
export function readText(path: string): string {
  if (!statOf(path)) return "";
  const bytes = statOf(path)?.isFile() ? readFileSync(path) : undefined;
  const text = bytes?.toString();
  if (text !== undefined && bytes?.equals(Buffer.from(text))) return text;
  throw new ParameterError(`${path} is not ${bytes ? "text in UTF-8, which BitBake needs" : "a file"}.`, {
    hint: bytes ? "Save it as UTF-8, or choose another name." : "Choose another name.",
  });
}

/**
 * Writes each file whole or not at all, and none if one has changed since it was read.
 *
 * @param files the text that each path had, and the one that it is to have.
 */
export async function writeAll(
  { lockfile }: Destination,
  files: ReadonlyMap<string, readonly [before: string, after: string]>,
  signal: AbortSignal = new AbortController().signal,
): Promise<void> {
  if (lockfile === undefined || files.size === 0) return;
  await new Locks(signal).hold(lockfile, async () => {
    const changed = [...files].find(([path, texts]) => !texts.includes(readText(path)));
    if (changed) {
      throw new FetchError(`${changed[0]} was changed while lock was running, so nothing was written.`, {
        code: "IN_USE",
        hint: "Run lock again.",
      });
    }
    for (const [path, [, after]] of files) await replace(realTarget(path), after);
  });
}

async function replace(path: string, text: string): Promise<void> {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  const mode = statOf(path)?.mode;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, text);
    if (mode !== undefined) chmodSync(temporary, mode);
    await flush(temporary);
    renameSync(temporary, path);
  } finally {
    remove(temporary);
  }
}

/** A link stays a link: the file that it leads to is written. */
function realTarget(path: string, hops = 40): string {
  const isLink = hops > 0 && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realTarget(resolve(realpathSync(dirname(path)), readlinkSync(path)), hops - 1) : path;
}
