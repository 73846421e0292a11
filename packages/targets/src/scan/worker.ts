import { parentPort } from "node:worker_threads";
import { recordInputs } from "../cache/inputs";
import type { Input } from "../cache/inputs";
import { open } from "../opening";
import { summariesOf } from "./read-summaries";
import { claim, pathsOf } from "./shared-work";
import type { WorkerData, WorkerMessage } from "./shared-work";

async function work(data: WorkerData): Promise<void> {
  const inputs: Input[] = [];
  recordInputs(inputs);
  const layers = await open(data.opening);
  const send = (message: WorkerMessage): void => parentPort?.postMessage(message);
  const paths = pathsOf(layers, data);
  send({ paths, inputs: inputs.splice(0) });
  for (const path of claim(paths, data)) {
    // The main thread reads again what fails here, and so has the error with its class.
    const summaries = await summariesOf(layers, path, data.multiconfig).catch(() => undefined);
    if (summaries) send({ path, summaries: JSON.stringify(summaries), inputs: inputs.splice(0) });
  }
}

parentPort?.once("message", (data: WorkerData) => void work(data));
