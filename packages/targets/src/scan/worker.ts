import { parentPort, workerData } from "node:worker_threads";
import { open } from "./opening";
import { summariesOf } from "./read-summaries";
import { claim } from "./shared-work";
import type { FileRead, WorkerData } from "./shared-work";

async function work(data: WorkerData): Promise<void> {
  const layers = await open(data.opening);
  for (const path of claim(data)) {
    // The main thread reads again what fails here, and so has the error with its class.
    const summaries = await summariesOf(layers, path, data.multiconfig).catch(() => undefined);
    if (summaries) parentPort?.postMessage({ path, summaries: JSON.stringify(summaries) } satisfies FileRead);
  }
}

void work(workerData as WorkerData);
