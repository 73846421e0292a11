import { UnpackError } from "@bb-fetch2/errors";
import {
  type BigIntStats,
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  statSync,
} from "node:fs";
import { basename, dirname } from "node:path";
import { CHUNK_SIZE } from "../decode/bytes";
import type { Context } from "../job/context";
import { type BytePath, childOf, follow, isWithin, quote, toBytes, toFs } from "../job/paths";
import type { CopyTask } from "../job/protocol";
import { Tree } from "../write/tree";

/** Copies as `cp --force --preserve=timestamps --no-dereference --recursive -H` does. */
export async function copyTask(
  { file, root, destination, keepModes = false }: CopyTask,
  context: Context,
): Promise<void> {
  const stats = statSync(file, { bigint: true });
  const from = follow("/", toBytes(file));
  const to = follow("/", toBytes(destination));
  if (from === to || isSameFile(stats, to)) return;
  if (isWithin(from, to)) throw new UnpackError(`A folder cannot be copied into itself, to ${quote(to)}.`);

  const ontoRoot = stats.isDirectory() && to === follow("/", toBytes(root));
  const tree = new Tree(root, ontoRoot ? root : dirname(destination), context);
  const buffer = Buffer.allocUnsafe(stats.isFile() ? Math.min(Number(stats.size) + 1024, CHUNK_SIZE) : CHUNK_SIZE);
  await copyEntry(from, stats, ontoRoot ? "." : toBytes(basename(destination)), tree, buffer, keepModes);
  tree.finish();
}

async function copyEntry(
  from: BytePath,
  stats: BigIntStats,
  name: BytePath,
  tree: Tree,
  buffer: Buffer,
  exact: boolean,
): Promise<void> {
  const attributes = { mode: Number(stats.mode), exact, mtime: seconds(stats.mtimeNs), atime: seconds(stats.atimeNs) };
  if (stats.isFile()) {
    const descriptor = openSync(toFs(from), "r");
    try {
      await tree.fill(tree.openThrough(name, Number(stats.size), attributes), readInto(buffer, descriptor));
    } finally {
      closeSync(descriptor);
    }
  } else if (stats.isDirectory()) {
    tree.folder(name, attributes, "keep-mode");
    for (const child of readdirSync(toFs(from), "latin1")) {
      const path = childOf(from, child);
      await copyEntry(path, lstatSync(toFs(path), { bigint: true }), `${name}/${child}`, tree, buffer, exact);
    }
  } else if (stats.isSymbolicLink()) {
    tree.symlink(name, readlinkSync(toFs(from), "latin1"), attributes);
  } else if (stats.isFIFO()) {
    await tree.special(name, ["p"], attributes);
  } else {
    throw new UnpackError(`${quote(from)} is a socket or a device, which cannot be copied.`, {
      hint: "Move it out of the folder.",
    });
  }
}

function* readInto(buffer: Buffer, descriptor: number): Generator<Buffer> {
  for (let count; (count = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, count);
}

function isSameFile(stats: BigIntStats, path: BytePath): boolean {
  const other = statSync(toFs(path), { bigint: true, throwIfNoEntry: false });
  return other?.ino === stats.ino && other.dev === stats.dev;
}

function seconds(nanoseconds: bigint): number {
  return Number(nanoseconds / 1000n) / 1e6;
}
