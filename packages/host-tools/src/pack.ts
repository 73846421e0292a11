import { isUtf8 } from "node:buffer";
import { createReadStream, createWriteStream } from "node:fs";
import { readFile, readlink } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { Header, Pack } from "tar-stream";
import { listMembers, type Member } from "./pack-members";
import type { PackOptions, RunOptions } from "./types";

/** The owner that BitBake's mirror tarballs have. */
const OWNER = { uname: "oe", gname: "oe", uid: 0, gid: 0 };
const CHUNK_SIZE = 1 << 20;

interface PackSettings extends PackOptions {
  /** Stores each name of a hard link as a file, so that the bytes do not depend on which files share an inode. */
  readonly copyHardLinks?: boolean;
  readonly signal?: AbortSignal;
}

/** Writes a tar.gz with tar-stream. Each folder is followed by its content, in the order of the names' bytes. */
export async function packFolder(
  run: (command: readonly string[], options: RunOptions) => Promise<unknown>,
  folder: string,
  file: string,
  settings: PackSettings = {},
): Promise<void> {
  const members = await listMembers(folder, settings);
  const targets = await Promise.all(
    members.map(async ({ path, stats }) => (stats.isSymbolicLink() ? readlink(path, "buffer") : undefined)),
  );
  // tar-stream can write names only as UTF-8, and Node does not give a device's numbers.
  const needsGnuTar = members.some(
    ({ name, stats }, index) =>
      !isUtf8(name) || !isUtf8(targets[index] ?? name) || stats.isBlockDevice() || stats.isCharacterDevice(),
  );
  if (needsGnuTar) {
    const input = Buffer.concat(members.flatMap(({ name }) => [name, Buffer.alloc(1)]));
    return void (await run(gnuTar(file, settings), { cwd: folder, input, env: { TAR_OPTIONS: undefined } }));
  }

  const archive = (await import("tar-stream")).pack({ highWaterMark: CHUNK_SIZE });
  addAll(archive, members, targets, settings).catch((error: Error) => archive.destroy(error));
  const gzip = createGzip({ chunkSize: CHUNK_SIZE });
  await pipeline(archive as AsyncIterable<Buffer>, gzip, createWriteStream(file), { signal: settings.signal });
}

async function addAll(
  archive: Pack,
  members: readonly Member[],
  targets: readonly (Buffer | undefined)[],
  { mtime, copyHardLinks }: PackSettings,
): Promise<void> {
  const firstNames = new Map<string, string>();
  for (const [index, { name: bytes, path, stats }] of members.entries()) {
    // As GNU tar does, this drops what would lead out of the folder that it is unpacked into.
    const name = `${bytes.toString()}${stats.isDirectory() ? "/" : ""}`.replace(/^(.*\/)?\.\.\/|^\/+/s, "") || "./";
    const inode = stats.isFile() && stats.nlink > 1 && !copyHardLinks ? `${stats.dev} ${stats.ino}` : undefined;
    const first = inode && firstNames.get(inode);
    if (inode && !first) firstNames.set(inode, name);
    // tar-stream takes the type from the mode.
    const header: Partial<Header> & { name: string } = {
      ...OWNER,
      name,
      mode: Number(stats.mode),
      mtime: mtime ?? stats.mtime,
      ...(first ? { type: "link", linkname: first } : { linkname: targets[index]?.toString() }),
    };
    const size = stats.isFile() && !first ? Number(stats.size) : 0;
    if (size > CHUNK_SIZE) {
      const sink = archive.entry({ ...header, size }) as unknown as NodeJS.WritableStream;
      await pipeline(createReadStream(path, { highWaterMark: CHUNK_SIZE }), sink);
    } else {
      const content = size > 0 ? await readFile(path) : Buffer.alloc(0);
      await new Promise<void>((resolve, reject) => {
        archive.entry(header, content, (error) => (error ? reject(error) : resolve())).on("error", reject);
      });
    }
  }
  archive.finalize();
}

function gnuTar(file: string, { mtime, copyHardLinks }: PackSettings): string[] {
  return [
    ...["tar", "--create", "--gzip", "--force-local", `--file=${file}`, "--owner=oe:0", "--group=oe:0"],
    ...(mtime ? [`--mtime=@${Math.floor(mtime.getTime() / 1000)}`] : []),
    ...(copyHardLinks ? ["--hard-dereference"] : []),
    ...["--no-recursion", "--null", "--files-from=-"],
  ];
}
