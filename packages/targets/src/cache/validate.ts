import type { Input } from "@bb-fetch2/python";
import type { Internals } from "@bb-fetch2/recipe";
import type { Pause } from "@bb-fetch2/scheduling";
import type { Kept, KeptFile } from "./kept";

const FILES_PER_STEP = 32;

/** What still holds of a kept reading. */
export interface Valid {
  readonly common: readonly Input[];
  readonly files: ReadonlyMap<string, KeptFile>;
  /** Whether a file's stamp is another now, so that storing it would spare the next run reading that file. */
  readonly hasNewStamps: boolean;
}

export const NOTHING_VALID: Valid = { common: [], files: new Map(), hasNewStamps: false };

/** Asks each question once, however many recipes rest on its answer. */
export async function validate(
  kept: Kept,
  paths: readonly string[],
  internals: Internals,
  multiconfig: string,
  pause: Pause,
): Promise<Valid> {
  const verdicts = new Map<Input, boolean>();
  let hasNewStamps = false;
  function holds(input: Input): boolean {
    let verdict = verdicts.get(input);
    if (verdict !== undefined) return verdict;
    const { stamp } = input;
    verdicts.set(input, (verdict = internals.confirms(input)));
    hasNewStamps ||= input.stamp !== stamp && input.stamp !== undefined;
    return verdict;
  }

  if (!kept.common.every(holds)) return NOTHING_VALID;
  const listed = new Set(paths);
  const files = new Map<string, KeptFile>();
  for (const [index, file] of kept.files.entries()) {
    if (index % FILES_PER_STEP === 0) await pause();
    const { path, place, inputs } = file;
    if (listed.has(path) && place === internals.placeOf(path, multiconfig) && inputs.every(holds))
      files.set(path, file);
    // Nothing tells which recipes have used what this one left behind.
    else if (leavesState(file)) return NOTHING_VALID;
  }
  return { common: kept.common, files, hasNewStamps };
}

/** Whether reading it changed something that other recipes see, such as a table in a Python module. */
export function leavesState(file: KeptFile | undefined): boolean {
  return file?.inputs.some(({ kind }) => kind === "state") ?? false;
}
