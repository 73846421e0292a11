import { parentPort } from "node:worker_threads";
import { serve } from "./serve";
import type { WorkerData } from "./shared-work";

parentPort?.once("message", (data: WorkerData) => void serve(data, (message) => parentPort?.postMessage(message)));
