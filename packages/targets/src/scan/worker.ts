import { parentPort, workerData } from "node:worker_threads";
import { recordInputs } from "../cache/inputs";
import type { Input } from "../cache/inputs";
import { open } from "../opening";
import { summariesOf } from "./read-summaries";
import { claim } from "./shared-work";
import type { FileRead, WorkerData } from "./shared-work";

async function work(data: WorkerData): Promise<void> {
  const inputs: Input[] = [];
  recordInputs(inputs);
  const layers = await open(data.opening);
  for (const path of claim(data)) {
    // The main thread reads again what fails here, and so has the error with its class.
    const summaries = await summariesOf(layers, path, data.multiconfig).catch(() => undefined);
    if (summaries)
      parentPort?.postMessage({
        path,
        summaries: JSON.stringify(summaries),
        inputs: inputs.splice(0),
      } satisfies FileRead);
  }
}

void work(workerData as WorkerData);
