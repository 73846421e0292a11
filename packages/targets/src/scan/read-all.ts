import { BBFetchException } from "@bb-fetch2/errors";
import { UnsupportedRecipeError } from "@bb-fetch2/recipe";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { pacing } from "@bb-fetch2/scheduling";
import type { Input } from "../cache/inputs";
import type { Opening } from "../opening";
import { Problems } from "../problems";
import type { FileSummaries } from "../summary/summary";
import type { ResolveOptions } from "./options";
import { summariesOf } from "./read-summaries";
import { claim, parseSummaries, pathsOf } from "./shared-work";
import type { SharedWork, WorkerMessage } from "./shared-work";
import { Workers } from "./workers";

/** Who reads. Whatever it says, the caller reads what the workers leave undone. */
export interface Staffing {
  readonly opening: Opening;
  readonly workers: number;
  readonly callerReads: boolean;
}

/**
 * @param openHere is called only if this thread reads, and at most once.
 * @param inputs gets what other threads have looked at.
 */
export async function readAll(
  openHere: () => Promise<OpenedLayers>,
  multiconfig: string,
  staffing: Staffing | undefined,
  { signal, onProgress }: ResolveOptions,
  inputs: Input[],
): Promise<FileSummaries[]> {
  const work: SharedWork = { multiconfig, next: new Int32Array(new SharedArrayBuffer(4)) };
  const results = new Map<string, FileSummaries>();
  const problems = new Problems();
  const pause = pacing(signal);
  let opened: Promise<OpenedLayers> | undefined;
  const layers = (): Promise<OpenedLayers> => (opened ??= openHere());
  /** As the first thread to open the layers has listed them. */
  let listed: readonly string[] | undefined;
  const paths = async (): Promise<readonly string[]> => listed ?? (listed = pathsOf(await layers(), work));

  function report(): void {
    if (!listed) return;
    const total = listed.length;
    onProgress?.({ read: Math.min(results.size, total), total, ...(multiconfig && { multiconfig }) });
  }

  async function readHere(path: string): Promise<void> {
    await pause();
    const here = await layers();
    try {
      results.set(path, { summaries: await summariesOf(here, path, multiconfig, pause) });
    } catch (error) {
      if (signal?.aborted || !(error instanceof BBFetchException)) throw error;
      problems.add(unreadable(path, error), error.reason);
      results.set(path, { summaries: [] });
    }
    report();
  }

  function onMessage(message: WorkerMessage): void {
    for (const input of message.inputs) inputs.push(input);
    if ("paths" in message) listed ??= message.paths;
    else results.set(message.path, { summaries: parseSummaries(message.summaries), json: message.summaries });
  }

  const workers = staffing && new Workers(staffing.workers, { ...work, opening: staffing.opening }, onMessage);
  try {
    if (staffing?.callerReads) for (const path of claim(await paths(), work)) await readHere(path);
    while (workers?.areRunning && results.size < (listed?.length ?? Infinity)) {
      await workers.news();
      signal?.throwIfAborted();
      report();
    }
    for (const path of await paths()) if (!results.has(path)) await readHere(path);
  } finally {
    await workers?.stop();
  }
  report();
  problems.throwIfAny();
  return (await paths()).flatMap((path) => results.get(path) ?? []);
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
