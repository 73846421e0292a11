import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { BBFetchException } from "@bb-fetch2/errors";
import { UnsupportedRecipeError } from "@bb-fetch2/recipe";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { recordInputs } from "../cache/inputs";
import type { Input } from "../cache/inputs";
import { SummaryCache } from "../cache/summary-cache";
import { Problems } from "../problems";
import type { Summary } from "../summary/summary";
import { open } from "../opening";
import type { Opening } from "../opening";
import { summariesOf } from "./read-summaries";
import { claim, parseSummaries } from "./shared-work";
import type { FileRead, SharedWork, WorkerData } from "./shared-work";

/** Each thread reads the configuration and the classes for itself, which costs time and memory. */
const FILES_PER_THREAD = 100;
const MOST_THREADS = 4;

/** How to follow and to stop the reading of recipes. */
export interface ResolveOptions {
  readonly signal?: AbortSignal;
  /** Called as the recipe files of a configuration are read, which is nearly all of the work. */
  readonly onProgress?: (progress: {
    readonly read: number;
    readonly total: number;
    readonly multiconfig?: string;
  }) => void;
  /** How many threads read recipes, counting the caller's. Default: one for each core, and at most 4. */
  readonly threads?: number;
  /** The `DL_DIR` in which to keep what was read for the next run, or `false` for none. Default: that of the layers. */
  readonly cacheIn?: string | false;
  /**
   * Lets each recipe's `load` give a store that answers what fetchers commonly ask from what is known already, and reads
   * the recipe only when it is asked for more. An edit after the call may then go unseen.
   */
  readonly lazy?: boolean;
}

/**
 * Summarizes every variant of every recipe. No fewer will do, since the Python of any recipe can make it provide any
 * name.
 *
 * @param opening lets other threads help, and the result be kept.
 */
export async function scan(
  layers: OpenedLayers,
  multiconfig: string,
  opening: Opening | undefined,
  options: ResolveOptions,
): Promise<Summary[]> {
  if (opening?.cwd !== process.cwd()) return readAll(layers, multiconfig, undefined, options, []);
  const d = layers.configuration();
  const { cacheIn = d.getVar("DL_DIR") } = options;
  if (!cacheIn) return readAll(layers, multiconfig, opening, options, []);

  const cache = new SummaryCache(cacheIn, opening, multiconfig, d.getVar("MACHINE"));
  const kept = await cache.load();
  if (kept) return kept;
  const inputs: Input[] = [];
  const stopRecording = recordInputs(inputs);
  // The caller's layers remember files that they read before the recording began, so they are opened anew.
  const recipes = await open(opening)
    .then((fresh) => readAll(fresh, multiconfig, opening, options, inputs))
    .finally(stopRecording);
  await cache.store(recipes, inputs);
  return recipes;
}

/** @param inputs gets what other threads have looked at. */
async function readAll(
  layers: OpenedLayers,
  multiconfig: string,
  opening: Opening | undefined,
  { signal, onProgress, threads }: ResolveOptions,
  inputs: Input[],
): Promise<Summary[]> {
  const paths = layers.recipes({ multiconfig: multiconfig || undefined, overlayed: true });
  const work: SharedWork = { multiconfig, paths, next: new Int32Array(new SharedArrayBuffer(4)) };
  const results = new Map<string, readonly Summary[]>();
  const problems = new Problems();

  async function readHere(path: string): Promise<void> {
    // Reading never waits for anything, and would keep signals and the workers' messages waiting.
    await new Promise(setImmediate);
    signal?.throwIfAborted();
    try {
      results.set(path, await summariesOf(layers, path, multiconfig));
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw error;
      problems.add(unreadable(path, error), error.reason);
      results.set(path, []);
    }
    report();
  }
  const report = (): void =>
    onProgress?.({ read: results.size, total: paths.length, ...(multiconfig && { multiconfig }) });

  const wanted = threads ?? Math.min(availableParallelism(), MOST_THREADS, Math.ceil(paths.length / FILES_PER_THREAD));
  const workers = opening ? startWorkers(wanted - 1, { ...work, opening }) : [];
  const endings = workers.map((worker) => {
    worker.on("message", (read: FileRead) => {
      results.set(read.path, parseSummaries(read.summaries));
      for (const input of read.inputs) inputs.push(input);
    });
    // What a worker that has failed leaves undone is read here.
    return new Promise((resolve) => worker.on("error", () => undefined).once("exit", resolve));
  });
  try {
    for (const path of claim(work)) await readHere(path);
    if (results.size < paths.length) await Promise.all(endings);
    for (const path of paths) if (!results.has(path)) await readHere(path);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  report();
  problems.throwIfAny();
  return paths.flatMap((path) => results.get(path) ?? []);
}

function startWorkers(count: number, workerData: WorkerData): Worker[] {
  // A bundler may have left the file behind, or left out __dirname.
  const file = typeof __dirname === "string" ? join(__dirname, "targets-worker.js") : "";
  if (!(count >= 1) || !existsSync(file)) return [];
  // The program's own flags, such as a relative --require, may not work in a worker.
  return Array.from({ length: count }, () => new Worker(file, { workerData, execArgv: [] }));
}

function unreadable(path: string, error: BBFetchException): BBFetchException {
  const details = {
    code: error.code,
    cause: error,
    hint: `${error.hint ?? ""} A recipe that you do not build can be hidden with BBMASK.`.trim(),
  };
  const reason = `${error.reason}\nSo it is not known what ${path} provides, and any target could need it.`;
  if (!(error instanceof UnsupportedRecipeError)) return new BBFetchException(reason, details);
  const { file, line, expression } = error;
  return new UnsupportedRecipeError(reason.replace(`${file}:${line}: `, ""), { ...details, file, line, expression });
}
