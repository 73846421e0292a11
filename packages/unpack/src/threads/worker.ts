import { parentPort } from "node:worker_threads";
import { Context } from "../job/context";
import { perform } from "../formats/perform";
import type { Job, Reply, Request } from "../job/protocol";

const ENTRIES_PER_MESSAGE = 500;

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
  current = new Context(job, onEntry);
  const ending = await current.run((context) => perform(job.task, context));
  current = undefined;
  if (paths.length > 0) flush();
  send(ending);
}

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}
