import { availableParallelism } from "node:os";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { recordInputs } from "../cache/inputs";
import type { Input } from "../cache/inputs";
import { SummaryCache } from "../cache/summary-cache";
import { open } from "../opening";
import type { Opening } from "../opening";
import type { FileSummaries, Summary } from "../summary/summary";
import type { ResolveOptions } from "./options";
import { readAll } from "./read-all";
import type { Staffing } from "./read-all";

/** Each thread reads the configuration and the classes for itself, which costs time and memory. */
const FILES_PER_THREAD = 100;
const MOST_THREADS = 4;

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
  const own = (): Promise<OpenedLayers> => Promise.resolve(layers);
  if (opening?.cwd !== process.cwd()) return joined(await readAll(own, multiconfig, undefined, options, []));
  const staffing = (): Staffing => ({ opening, ...threadsFor(layers, multiconfig, options) });
  const d = layers.configuration();
  const { cacheIn = d.getVar("DL_DIR") } = options;
  if (!cacheIn) return joined(await readAll(own, multiconfig, staffing(), options, []));

  const cache = new SummaryCache(cacheIn, opening, multiconfig, d.getVar("MACHINE"));
  const kept = await cache.load();
  if (kept) return kept;
  const inputs: Input[] = [];
  const stopRecording = recordInputs(inputs);
  try {
    // The caller's layers remember files that they read before the recording began, so they are opened anew.
    const files = await readAll(() => open(opening), multiconfig, staffing(), options, inputs);
    stopRecording();
    await cache.store(files, inputs);
    return joined(files);
  } finally {
    stopRecording();
  }
}

function joined(files: readonly FileSummaries[]): Summary[] {
  return files.flatMap(({ summaries }) => summaries);
}

/** One recipe can take a few tenths of a second, so by default the caller's event loop is spared a real build's. */
function threadsFor(layers: OpenedLayers, multiconfig: string, { threads }: ResolveOptions): Omit<Staffing, "opening"> {
  if (threads !== undefined) return { workers: threads - 1, callerReads: true };
  const { length } = layers.recipes({ multiconfig: multiconfig || undefined, overlayed: true });
  if (length <= FILES_PER_THREAD) return { workers: 0, callerReads: true };
  const workers = Math.min(availableParallelism(), MOST_THREADS, Math.ceil(length / FILES_PER_THREAD));
  return { workers, callerReads: false };
}
