import { statSync } from "node:fs";
import { FetchError } from "@bb-fetch2/errors";
import type { Context, DownloadContext, RunOptions, RunResult } from "@bb-fetch2/fetcher-core";

const PROGRESS_INTERVAL_MS = 250;

/** What a tool says for one kind of failure, and what that means. */
export interface Symptom {
  readonly pattern: RegExp;
  readonly code: string;
  readonly hint?: string;
  readonly transient?: boolean;
}

/** One run of a host tool. */
export interface Invocation extends RunOptions {
  readonly command: readonly string[];
  /** The first that matches a failure names it. */
  readonly symptoms: readonly Symptom[];
}

/** Runs a tool, and gives a failure that the core could not name the code and hint of its symptom. */
export async function runTool(context: Context, { command, symptoms, ...options }: Invocation): Promise<RunResult> {
  try {
    return await context.run(command, options);
  } catch (error) {
    if (!(error instanceof FetchError) || error.code !== "TOOL_FAILED") throw error;
    const symptom = symptoms.find(({ pattern }) => pattern.test(error.reason));
    if (!symptom) throw error;
    throw new FetchError(error.reason, { code: symptom.code, hint: symptom.hint, transient: symptom.transient });
  }
}

/** Has a tool write the download, and reports the growing file as progress. */
export async function copyWithTool(context: DownloadContext, copyTo: (target: string) => Invocation): Promise<void> {
  const target = await context.targetFile();
  const timer = setInterval(() => {
    const size = sizeOf(target);
    if (size) context.progress(size);
  }, PROGRESS_INTERVAL_MS);
  try {
    await runTool(context, copyTo(target));
  } finally {
    clearInterval(timer);
  }
  const size = sizeOf(target);
  if (size) context.progress(size, size);
}

function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}
