import { UnpackError } from "@bb-fetch2/errors";
import { basename, dirname, resolve } from "node:path";
import { isArchive } from "./formats/endings";
import type { Limits, Task } from "./job/protocol";

/** How {@link unpack} works. */
export interface UnpackOptions {
  /** Nothing is written outside this folder, and the destination must be inside it. Default: the destination. */
  root?: string;
  /** The file name that decides the format, and what a copy or a single compressed file is called. Default: the file's. */
  name?: string;
  /** Drops this many leading folders from each name, as `tar --strip-components`. For tar, deb and ipk only. */
  striplevel?: number;
  /** Gives the text files of a zip Unix line endings, as `unzip -a`. */
  dos?: boolean;
  /** Takes only this member of an rpm, and unpacks it too if it is an archive. */
  extract?: string;
  /** The most that one call may write; past it, the code is `LIMIT_EXCEEDED`. Default: 256 GiB, 10 million entries. */
  limits?: { bytes?: number; entries?: number };
  /** The environment of host tools such as `xz`, which are found on its `PATH`. Default: `process.env`. */
  env?: NodeJS.ProcessEnv;
  /** Stops the work and its host tools. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets the absolute path of each file or link written. */
  onEntry?: (path: string) => void;
  /** Told of what was left out or renamed as tar or unzip would, such as a `../` in the names of a zip. */
  onWarning?: (message: string) => void;
}

/**
 * Unpacks an archive or a single compressed file into `destination`, which is created if need be. Anything else is
 * copied into it. The work is done on a worker thread.
 *
 * @throws UnpackError if the archive is damaged, leads outside `root`, passes a limit or needs a missing tool.
 * @example
 * await unpack("downloads/hello-2.1.tar.xz", "work", { striplevel: 1 });
 */
export async function unpack(file: string, destination: string, options: UnpackOptions = {}): Promise<void> {
  const { striplevel = 0, dos = false, extract } = options;
  if (!Number.isInteger(striplevel) || striplevel < 0) throw badOption("striplevel", striplevel);
  const name = basename(options.name ?? file);
  const root = resolve(options.root ?? destination);
  const common = { file: resolve(file), root, limits: limitsOf(options) };
  await run(
    isArchive(name)
      ? { kind: "unpack", ...common, destination: resolve(destination), name, striplevel, dos, extract }
      : { kind: "copy", ...common, destination: resolve(destination, name) },
    options,
  );
}

/**
 * Copies a file or a folder to the exact path `to`, with its times. Parents are created and folders are merged. A link
 * at `from` is followed, and links below it are kept. `root` defaults to the parent of `to`. The umask applies
 * to the modes, unless `keepModes` is set.
 *
 * @example
 * await copy("files/defconfig", "work/configs/defconfig", { root: "work" });
 */
export async function copy(
  from: string,
  to: string,
  options: Pick<UnpackOptions, "root" | "signal" | "onEntry" | "limits"> & { keepModes?: boolean } = {},
): Promise<void> {
  const destination = resolve(to);
  const root = resolve(options.root ?? dirname(destination));
  const { keepModes } = options;
  await run({ kind: "copy", file: resolve(from), destination, root, keepModes, limits: limitsOf(options) }, options);
}

/**
 * Reads one member of a zip, of at most 64 MiB, into memory. Gives `undefined` if there is none of that name.
 *
 * @example
 * const goMod = await readZipEntry("v1.2.0.zip", "example.org/lib@v1.2.0/go.mod");
 */
export async function readZipEntry(file: string, name: string): Promise<Buffer | undefined> {
  const content = await run({ kind: "read", file: resolve(file), member: name }, {});
  return content && Buffer.from(content.buffer, content.byteOffset, content.byteLength);
}

/**
 * Starts the thread that unpacks, so that it is ready by the first call. It ends by itself if none comes.
 *
 * @param files the list of what will be unpacked, if that is known. An empty list needs no thread.
 */
export async function warmUp(files?: unknown): Promise<void> {
  // As a callback, it may be handed anything.
  if (!Array.isArray(files) || files.length > 0) (await import("./threads/pool")).startIdleWorker();
}

async function run(task: Task, options: UnpackOptions): Promise<Uint8Array | undefined> {
  return (await import("./threads/pool")).runInWorker(task, options);
}

function limitsOf({ limits: { bytes, entries } = {} }: UnpackOptions): Limits {
  for (const [name, value] of Object.entries({ bytes, entries })) {
    if (value !== undefined && !(value >= 0)) throw badOption(`limits.${name}`, value);
  }
  return { bytes, entries };
}

function badOption(name: string, value: number): UnpackError {
  return new UnpackError(`${name} cannot be ${value}.`, {
    code: "BAD_PARAMETER",
    hint: "Give a whole number, 0 or more.",
  });
}
