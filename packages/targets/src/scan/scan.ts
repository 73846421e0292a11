import { availableParallelism } from "node:os";
import type { Input } from "@bb-fetch2/python";
import { internalsOf, openAgain } from "@bb-fetch2/recipe";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { pacing } from "@bb-fetch2/scheduling";
import { cacheFileOf, mayKeep } from "../cache/cache-file";
import { decode, encode } from "../cache/format";
import type { Kept, KeptFile } from "../cache/kept";
import { leavesState, NOTHING_VALID, validate } from "../cache/validate";
import type { ResolveOptions } from "./options";
import { readAll } from "./read-all";
import type { Staffing } from "./read-all";

/** Each thread reads the configuration and the classes for itself, which costs time and memory. */
const FILES_PER_THREAD = 100;
const MOST_THREADS = 4;

/**
 * Summarizes every variant of every recipe. No fewer will do, since the Python of any recipe can make it provide any
 * name. Only the files for which nothing valid is kept are read.
 *
 * @param earlier is what the layers gave that these were reopened from.
 */
export async function scan(
  layers: OpenedLayers,
  multiconfig: string,
  earlier: Kept | undefined,
  options: ResolveOptions,
): Promise<Kept> {
  const internals = internalsOf(layers);
  const { key } = internals.configurationOf(multiconfig);
  const cache = cacheFileOf(layers, multiconfig, options);
  const kept = earlier?.key === key && mayKeep(layers, multiconfig) ? earlier : cache?.load(decode);
  const paths = layers.recipes({ multiconfig: multiconfig || undefined, overlayed: true });
  const valid = kept ? await validate(kept, paths, internals, multiconfig, pacing(options.signal)) : NOTHING_VALID;

  const files = new Map<string, KeptFile>(valid.files);
  const common = new Set<Input>(valid.common);
  async function read(reader: OpenedLayers, some: readonly string[]): Promise<void> {
    try {
      await readAll(reader, multiconfig, some, staffingFor(some, options), options, { files, common });
    } finally {
      for (const input of internalsOf(reader).recorder.common) common.add(input);
    }
  }
  const result = (): Kept => ({
    key,
    common: [...new Set([...common, ...internals.recorder.common].map((input) => internals.recorder.intern(input)))],
    files: paths.flatMap((path) => files.get(path) ?? []),
  });

  const stale = new Set(paths.filter((path) => !files.has(path)));
  const hasNewState = (): boolean => valid.files.size > 0 && [...stale].some((path) => leavesState(files.get(path)));
  try {
    // The recipes that leave something behind for others are read again too, so that it is there.
    if (stale.size > 0)
      await read(
        layers,
        paths.filter((path) => stale.has(path) || leavesState(files.get(path))),
      );
    if (hasNewState() && internals.opening) {
      stale.clear();
      files.clear();
      await read(await openAgain(internals.opening), paths);
    }
  } finally {
    // One recipe that cannot be read, or an abort, does not cost the others.
    const isChanged = valid.hasNewStamps || [...files].some(([path, file]) => valid.files.get(path) !== file);
    if (isChanged && !hasNewState()) cache?.store(encode(result()));
  }
  return result();
}

/** One recipe can take a few tenths of a second, so by default the caller's event loop is spared a real build's. */
function staffingFor({ length }: readonly string[], { threads }: ResolveOptions): Staffing {
  if (threads !== undefined) return { workers: Math.min(threads, length) - 1, callerReads: true };
  if (length <= FILES_PER_THREAD) return { workers: 0, callerReads: true };
  const workers = Math.min(availableParallelism(), MOST_THREADS, Math.ceil(length / FILES_PER_THREAD));
  return { workers, callerReads: false };
}
