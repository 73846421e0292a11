import { readFileSync } from "node:fs";
// Not the globals, which a test's fake timers replace.
import { performance } from "node:perf_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Reader } from "./bytes";
import { type Caller, runFor } from "./caller";
import { Context } from "./context";
import { copyTask } from "./copy";
import { gunzipAtOnce } from "./gzip";
import type { Task, UnpackTask } from "./protocol";
import { SMALL_CONTENT } from "./small";
import { DirectTarReader } from "./tar-direct";
import { TarWriter } from "./tar-entry";
import { Tree } from "./tree";

/** It holds at most 64 entries. */
const SLICE_BYTES = 32 * 1024;
const TURN_MS = 8;

type Work = (context: Context) => Promise<void>;

let isBusy = false;
let turnStart = 0;

/**
 * Copies a small file, or unpacks a small tar.gz, on the caller's thread. Gives false, with nothing done, if the archive
 * is not so small or flawless after all, or if another job is under way here: the workers can do those side by side.
 */
export async function tryOnThisThread(task: Task, caller: Caller): Promise<boolean> {
  const work = isBusy ? undefined : workFor(task);
  if (!work) return false;
  let context: Context | undefined;
  isBusy = true;
  try {
    await yieldIfDue();
    await runFor(caller, task, {
      run: (job, onEntry) => (context = new Context(job, onEntry)).run(work),
      interrupt: () => context?.killTools(),
    });
    return true;
  } finally {
    isBusy = false;
  }
}

function workFor(task: Task): Work | undefined {
  if (task.kind === "copy") return (context) => copyTask(task, context);
  if (task.kind !== "unpack") return undefined;
  const tar = gunzipAtOnce(() => readFileSync(task.file), SMALL_CONTENT);
  return tar && ((context) => extract(tar, task, context));
}

async function extract(tar: Buffer, { root, destination, striplevel }: UnpackTask, context: Context): Promise<void> {
  const tree = new Tree(root, destination, context);
  await new DirectTarReader(new Reader(slicesOf(tar)), new TarWriter(tree, { striplevel })).run();
  tree.finish();
}

async function* slicesOf(tar: Buffer): AsyncGenerator<Buffer> {
  for (let at = 0; at < tar.length; at += SLICE_BYTES) {
    await yieldIfDue();
    yield tar.subarray(at, at + SLICE_BYTES);
  }
}

async function yieldIfDue(): Promise<void> {
  if (performance.now() - turnStart < TURN_MS) return;
  await nextTurn();
  turnStart = performance.now();
}
