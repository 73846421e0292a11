import { BBFetchException } from "@bb-fetch2/errors";
import type { Input } from "@bb-fetch2/python";
import { internalsOf, maskAdvice, UnsupportedRecipeError, withoutMaskAdvice } from "@bb-fetch2/recipe";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { pacing } from "@bb-fetch2/scheduling";
import type { Json, KeptFile, PackedSummary } from "../cache/kept";
import { Problems } from "../problems";
import type { ResolveOptions } from "./options";
import { readRecipe } from "./read-summaries";
import { claim } from "./shared-work";
import type { SharedWork, WorkerMessage } from "./shared-work";
import { Workers } from "./workers";

/** Who reads. Whatever it says, the caller reads what the workers leave undone. */
export interface Staffing {
  readonly workers: number;
  readonly callerReads: boolean;
}

/** Filled as the reading goes on, so that it is of use after a failure too. */
export interface Results {
  readonly files: Map<string, KeptFile>;
  /** The common inputs of other threads. */
  readonly common: Set<Input>;
}

export async function readAll(
  layers: OpenedLayers,
  multiconfig: string,
  paths: readonly string[],
  staffing: Staffing,
  { signal, onProgress, onWarning }: ResolveOptions,
  { files, common }: Results,
): Promise<void> {
  const internals = internalsOf(layers);
  const work: SharedWork = { multiconfig, paths, next: new Int32Array(new SharedArrayBuffer(4)) };
  const done = new Set<string>();
  const failures = new Map<string, BBFetchException>();
  const pause = pacing(signal);
  const report = (): void =>
    onProgress?.({ read: done.size, total: paths.length, ...(multiconfig && { multiconfig }) });

  async function readHere(path: string): Promise<void> {
    await pause();
    try {
      keep(await readRecipe(layers, path, multiconfig, pause));
    } catch (error) {
      if (signal?.aborted || !(error instanceof BBFetchException)) throw error;
      failures.set(path, error);
    }
    done.add(path);
    report();
  }

  // Most recipes have the same tasks, and their text is long.
  const texts = new Map<Json, Json>();
  const shared = (text: Json): Json => texts.get(text) ?? (texts.set(text, text), text);
  function keep(file: KeptFile): void {
    const variants = file.variants.map(([rest, runtimeDepends, tasks, excerpt]): PackedSummary => [
      rest,
      runtimeDepends,
      shared(tasks),
      excerpt,
    ]);
    files.set(file.path, { ...file, variants });
  }

  const tables = new Map<number, Input[]>();
  function onMessage({ worker, newInputs, common: added, inputs, ...file }: WorkerMessage): void {
    const table = tables.get(worker) ?? [];
    tables.set(worker, table);
    for (const input of newInputs) table.push(internals.recorder.intern(input));
    for (const number of added) common.add(table[number] as Input);
    keep({ ...file, inputs: inputs.map((number) => table[number] as Input) });
    done.add(file.path);
  }

  const onFailure = onWarning && ((message: string): void => onWarning({ code: "WORKER_FAILED", message }));
  const { opening } = internals;
  const { key } = internals.configurationOf(multiconfig);
  const workers =
    opening && staffing.workers > 0
      ? new Workers(staffing.workers, { ...work, opening, key }, onMessage, onFailure)
      : undefined;
  try {
    if (staffing.callerReads) for (const path of claim(work)) await readHere(path);
    while (workers?.areRunning && done.size < paths.length) {
      await workers.news();
      signal?.throwIfAborted();
      report();
    }
    for (const path of paths) if (!done.has(path)) await readHere(path);
  } finally {
    await workers?.stop();
  }
  report();
  throwIfAny(failures, layers);
}

/** Only some problems are shown, so the first one's hint, which ends the message, has the masks for them all. */
function throwIfAny(failures: ReadonlyMap<string, BBFetchException>, { layers }: OpenedLayers): void {
  const problems = new Problems();
  const paths = [...failures.keys()];
  const folders = layers.map(({ path }) => path);
  for (const [path, error] of failures)
    problems.add(unreadable(path, error, path === paths[0] ? maskAdvice(paths, folders) : ""), error.reason);
  problems.throwIfAny();
}

function unreadable(path: string, error: BBFetchException, masks: string): BBFetchException {
  const details = {
    code: error.code,
    cause: error,
    hint: `${withoutMaskAdvice(error.hint ?? "")} ${masks}`.trim(),
  };
  const reason = `${error.reason}\nSo it is not known what ${path} provides, and any target could need it.`;
  if (!(error instanceof UnsupportedRecipeError)) return new BBFetchException(reason, details);
  const { file, line, expression } = error;
  return new UnsupportedRecipeError(reason.replace(`${file}:${line}: `, ""), { ...details, file, line, expression });
}
