import { randomUUID } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import type { Stats } from "node:fs";
import * as os from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { crc32 } from "node:zlib";
import { bestEffort, keyOf, namesIn, privatePath, remove, statOf } from "@bb-fetch2/dl-dir";
import { internalsOf } from "@bb-fetch2/recipe";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { version } from "../../../../package.json";

/** A configuration of openembedded-core takes about 10 MB. */
const MOST_BYTES = 256 * 2 ** 20;
const OWN_NAME = /^[0-9a-f]{32}(\.graph)?(\.[0-9a-f-]{36})?$/;
const CHECK_BYTES = 4;

/** Whether anything can vouch for a result of this configuration later. */
export function mayKeep(layers: OpenedLayers, multiconfig: string): boolean {
  const internals = internalsOf(layers);
  const { inputs } = internals.configurationOf(multiconfig);
  return internals.opening !== undefined && ![...inputs].some(({ kind }) => kind === "time");
}

/** The file for the recipes of a configuration, or with a question, for the graph that answers it. */
export function cacheFileOf(
  layers: OpenedLayers,
  multiconfig: string,
  { cacheIn }: { readonly cacheIn?: string | false },
  question?: string,
): CacheFile | undefined {
  if (cacheIn === false || !mayKeep(layers, multiconfig)) return undefined;
  // Python can ask for each of these.
  const host = [os.machine(), os.type(), os.release(), os.availableParallelism()];
  const { key } = internalsOf(layers).configurationOf(multiconfig);
  const name = keyOf(JSON.stringify([key, question, version, ownCode(), process.version, host]));
  return new CacheFile(question === undefined ? name : `${name}.graph`, cacheIn);
}

/**
 * Where results are kept between runs. They can hold secrets, and they decide what is
 * fetched, so only a file that nobody else can read or write is used. Any failure is a miss.
 */
class CacheFile {
  readonly #folder: string;
  readonly #path: string;

  /** @param dlDir keeps it there, and not in the user's own cache. */
  constructor(
    private readonly name: string,
    private readonly dlDir: string | undefined,
  ) {
    const uid = process.getuid?.();
    this.#folder = dlDir ? `${privatePath(resolve(dlDir), "recipes")}-${uid}` : usersFolder();
    this.#path = join(this.#folder, name);
  }

  load<Content>(decode: (bytes: Buffer) => Content): Content | undefined {
    try {
      const status = lstatSync(this.#path);
      if (!isPrivate(lstatSync(this.#folder)) || !isPrivate(status) || !status.isFile()) return undefined;
      const bytes = readFileSync(this.#path);
      if (bytes.readUInt32BE() !== this.#checkOf(bytes)) return undefined;
      // What was used last is removed last.
      bestEffort(() => utimesSync(this.#path, new Date(), new Date()));
      return decode(bytes.subarray(CHECK_BYTES));
    } catch {
      return undefined;
    }
  }

  /** Runs that store at the same time each write a whole file, and the last one stays. */
  store(parts: readonly Buffer[]): void {
    const partial = `${this.#path}.${randomUUID()}`;
    bestEffort(() => {
      if (!this.#makeFolder()) return;
      const bytes = Buffer.concat([Buffer.alloc(CHECK_BYTES), ...parts]);
      bytes.writeUInt32BE(this.#checkOf(bytes));
      try {
        writeFileSync(partial, bytes, { mode: 0o600, flag: "wx" });
        renameSync(partial, this.#path);
      } finally {
        remove(partial);
      }
      this.#makeRoom();
    });
  }

  /** A file starts with this. It covers the name, so that a file serves under no other. */
  #checkOf(bytes: Buffer): number {
    return crc32(bytes.subarray(CHECK_BYTES), crc32(this.name));
  }

  #makeFolder(): boolean {
    if (!isAbsolute(this.#folder) || wouldLockOutOwner(this.#folder)) return false;
    // The folders above are shared with all who use that DL_DIR.
    if (this.dlDir) mkdirSync(dirname(this.#folder), { recursive: true });
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    return isPrivate(lstatSync(this.#folder));
  }

  #makeRoom(): void {
    const files = namesIn(this.#folder)
      .filter((name) => OWN_NAME.test(name))
      .map((name) => join(this.#folder, name))
      .flatMap((path) => [statOf(path)].flatMap((status) => (status?.isFile() ? { path, status } : [])))
      .sort((a, b) => b.status.mtimeMs - a.status.mtimeMs);
    let bytes = 0;
    for (const { path, status } of files) if ((bytes += status.size) > MOST_BYTES && path !== this.#path) remove(path);
  }
}

/** The specification of these folders says to pass over a relative path. */
function usersFolder(): string {
  const { XDG_CACHE_HOME = "", HOME = "" } = process.env;
  const home = (): string => (isAbsolute(HOME) ? HOME : homeOrNothing());
  return join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(home(), ".cache"), "bb-fetch2", "recipes");
}

/** A container may run as a user that it does not know. */
function homeOrNothing(): string {
  try {
    return os.userInfo().homedir;
  } catch {
    return "";
  }
}

function isPrivate({ uid, mode }: Stats): boolean {
  return uid === process.getuid?.() && (mode & 0o077) === 0;
}

/** Under `sudo -E`, root would make folders in another's home that its owner cannot write to. */
function wouldLockOutOwner(folder: string): boolean {
  const status = statOf(folder);
  return status ? process.getuid?.() === 0 && status.uid !== 0 : wouldLockOutOwner(dirname(folder));
}

/** Tells two builds of one version apart: a built file names the others that it loads by their hashes. */
function ownCode(): string {
  try {
    return readFileSync(__filename, "utf8");
  } catch {
    return "";
  }
}
