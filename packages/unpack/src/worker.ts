import { errnoOf, messageOf, UnpackError } from "@bb-fetch2/errors";
import { parentPort } from "node:worker_threads";
import { Context } from "./context";
import { perform } from "./perform";
import type { Failure, Job, Reply, Request } from "./protocol";

const ENTRIES_PER_MESSAGE = 500;
const HINTS: Readonly<Record<string, string>> = {
  ENOSPC: "The disk is full. Free some space and try again.",
  EDQUOT: "The disk quota is used up. Free some space and try again.",
  EACCES: "Check the permissions of that path and of its folder.",
  EROFS: "Choose a destination that can be written.",
};

let current: Context | undefined;

parentPort?.on("message", (request: Request) => {
  if (request === "abort") current?.killTools();
  else void serve(request);
});

async function serve(job: Job): Promise<void> {
  const paths: string[] = [];
  const flush = (): void => send({ kind: "entries", paths: paths.splice(0) });
  const onEntry = (path: string): void => {
    if (paths.push(path) === ENTRIES_PER_MESSAGE) flush();
  };
  const context = (current = new Context(job, job.reportEntries ? onEntry : undefined));
  let last: Reply;
  try {
    const content = await perform(job.task, context);
    last = { kind: "done", content, warnings: [...context.warnings.values()] };
  } catch (error) {
    last = { kind: "failed", failure: describe(error) };
  }
  await context.close();
  current = undefined;
  if (paths.length > 0) flush();
  send(last);
}

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

function describe(error: unknown): Failure {
  if (error instanceof UnpackError) return { reason: error.reason, code: error.code, hint: error.hint };
  const cause = { message: messageOf(error), code: errnoOf(error) };
  const code = cause.code === "ENOSPC" || cause.code === "EDQUOT" ? "DISK_FULL" : undefined;
  return { reason: cause.message, code, hint: HINTS[cause.code ?? ""], cause };
}
