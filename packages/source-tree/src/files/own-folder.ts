import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { Locks, reallyContains } from "@bb-fetch2/dl-dir";
import { errnoOf, UnpackError } from "@bb-fetch2/errors";
import { nextTick } from "./clock";

/** Says that the folder is ours, and holds the time at which we last stopped writing to it. */
const MARK = ".bb-fetch2-tree";
const LOCK = `${MARK}.lock`;
const SCRATCH = `${MARK}.scratch`;
const UNFINISHED = "unfinished";

/** A folder with a tree in its subfolder `sources`. What we keep beside that is out of a patch's reach. */
export class OwnFolder {
  readonly root: string;

  /** @param spare paths that must not be in the tree, since that is removed. */
  constructor(
    private readonly folder: string,
    private readonly options: { readonly force?: boolean; readonly signal?: AbortSignal; readonly spare: string[] },
  ) {
    this.root = join(folder, "sources");
  }

  /** Throws unless the folder is absent or empty, or has a tree of ours that nobody has changed. */
  assertFree(): void {
    const { folder, root } = this;
    const needed = this.options.spare.find((path) => reallyContains(root, path));
    if (needed) throw foreign(`Extracting into ${folder} would remove ${needed}.`, "Extract somewhere else.");
    if (!existsSync(folder)) return;
    if (!existsSync(`${folder}/.`)) throw foreign(`${folder} is not a folder.`, "Extract somewhere else.");
    const names = readdirSync(folder).filter((name) => name !== LOCK);
    if (names.length === 0) return;
    if (!names.includes(MARK)) {
      throw foreign(`${folder} holds ${names[0]}, and no earlier extraction made it.`, "Give a new or empty folder.");
    }
    const mark = readFileSync(join(folder, MARK), "utf8").trim();
    if (this.options.force || mark === UNFINISHED || !names.includes("sources")) return;
    const changed = /^\d+$/.test(mark) ? changedSince(BigInt(mark), Buffer.from(root)) : root;
    if (!changed) return;
    throw new UnpackError(`${changed} has changed since it was extracted.`, {
      code: "LOCAL_CHANGES",
      hint: "Extract somewhere else, or add --force to discard the changes.",
    });
  }

  /** Empties the tree, and has `fill` write it anew. Another process that wants the folder waits. */
  async replace<Result>(fill: (scratch: string) => Promise<Result>): Promise<Result> {
    const [mark, scratch] = [join(this.folder, MARK), join(this.folder, SCRATCH)];
    mkdirSync(this.folder, { recursive: true });
    return new Locks(this.options.signal ?? new AbortController().signal).hold(join(this.folder, LOCK), async () => {
      this.assertFree();
      rmSync(mark, { force: true });
      writeFileSync(mark, `${UNFINISHED}\n`);
      for (const path of [this.root, scratch]) {
        await removeTree(path);
        mkdirSync(path);
      }
      try {
        return await fill(scratch);
      } finally {
        writeFileSync(mark, `${await nextTick(join(scratch, "clock"))}\n`);
        await removeTree(scratch);
      }
    });
  }
}

/** Also removes folders that an archive has made read-only. */
export async function removeTree(path: string): Promise<void> {
  try {
    await rm(path, { recursive: true, force: true });
  } catch (error) {
    if (errnoOf(error) !== "EACCES") throw error;
    makeWritable(Buffer.from(path));
    await rm(path, { recursive: true, force: true });
  }
}

function makeWritable(path: Buffer): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  chmodSync(path, 0o700);
  for (const child of childrenOf(path)) makeWritable(child);
}

/** No program can set a file's ctime back, so it shows every edit. */
function changedSince(time: bigint, path: Buffer): string | undefined {
  const stats = lstatSync(path, { bigint: true });
  for (const child of stats.isDirectory() ? childrenOf(path) : []) {
    const changed = changedSince(time, child);
    if (changed) return changed;
  }
  // `git status` rewrites the index.
  return stats.ctimeNs >= time && !/\/\.git(\/index)?$/.test(path.toString()) ? path.toString() : undefined;
}

/** As bytes, since a name need not be UTF-8. */
export function childrenOf(folder: Buffer): Buffer[] {
  return readdirSync(folder, "buffer").map((name) => Buffer.concat([folder, Buffer.from("/"), name]));
}

function foreign(reason: string, hint: string): UnpackError {
  return new UnpackError(reason, { code: "FOREIGN_FOLDER", hint });
}
