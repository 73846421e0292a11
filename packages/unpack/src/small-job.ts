import { readFileSync } from "node:fs";
// Not the globals, which a test's fake timers replace.
import { performance } from "node:perf_hooks";
import { nextTurn } from "@bb-fetch2/scheduling";
import { type Caller, runFor } from "./caller";
import { Context } from "./context";
import { copyTask } from "./copy";
import { gunzipAtOnce } from "./gzip";
import type { Task, UnpackTask } from "./protocol";
import { SMALL_CONTENT } from "./small";
import { type TarEntry, TarWriter } from "./tar-entry";
import { readPlainTar } from "./tar-plain";
import { Tree } from "./tree";

const TURN_MS = 8;

type Work = (context: Context) => Promise<void>;

let isBusy = false;
let turnStart = 0;

/**
 * Copies a small file, or unpacks a small tar.gz, on the caller's thread. Gives false, with nothing done, if the archive
 * is not so small and plain after all, or if another job is under way here: the workers can do those side by side.
 */
export async function tryOnThisThread(task: Task, caller: Caller): Promise<boolean> {
  const work = isBusy ? undefined : workFor(task);
  if (!work) return false;
  let context: Context | undefined;
  isBusy = true;
  try {
    // Calls that follow each other never wait for anything, so the clock runs on from one to the next.
    if (isTurnOver()) await pause();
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
  const entries = tar && readPlainTar(tar);
  return entries && ((context) => extract(entries, task, context));
}

async function extract(entries: readonly [TarEntry, Buffer][], task: UnpackTask, context: Context): Promise<void> {
  const tree = new Tree(task.root, task.destination, context);
  const writer = new TarWriter(tree, task);
  for (const [entry, content] of entries) {
    if (isTurnOver()) await pause();
    writer.writeWhole(entry, content);
  }
  for (const step of tree.lastSteps()) {
    if (isTurnOver()) await pause();
    step();
  }
}

function isTurnOver(): boolean {
  return performance.now() - turnStart > TURN_MS;
}

async function pause(): Promise<void> {
  await nextTurn();
  turnStart = performance.now();
}
