import { threadId } from "node:worker_threads";
import type { Input } from "@bb-fetch2/python";
import { internalsOf, openAgain } from "@bb-fetch2/recipe";
import { readRecipe } from "./read-summaries";
import { claim } from "./shared-work";
import type { WorkerData, WorkerMessage } from "./shared-work";

/** A worker's share of the reading. */
export async function serve(data: WorkerData, send: (message: WorkerMessage) => void): Promise<void> {
  const { opening, multiconfig, key } = data;
  const layers = await openAgain({ ...opening, options: { ...opening.options, history: false } }).catch(
    () => undefined,
  );
  if (!layers || internalsOf(layers).configurationOf(multiconfig).key !== key) return;
  const { common } = internalsOf(layers).recorder;
  const numbers = new Map<Input, number>();
  let commonSent = 0;
  for (const path of claim(data)) {
    // The main thread reads again what fails here, and so has the error with its class.
    const file = await readRecipe(layers, path, multiconfig).catch(() => undefined);
    if (!file) continue;
    const newInputs: Input[] = [];
    const numberOf = (input: Input): number => {
      if (!numbers.has(input)) newInputs.push((numbers.set(input, numbers.size), input));
      return numbers.get(input) ?? 0;
    };
    const numbered = { inputs: file.inputs.map(numberOf), common: [...common].slice(commonSent).map(numberOf) };
    commonSent = common.size;
    send({ ...file, ...numbered, newInputs, worker: threadId });
  }
}
