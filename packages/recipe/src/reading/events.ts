import type { Source } from "@bb-fetch2/python";
import type { ParseEvent } from "../store/evaluator";
import type { RecipeData } from "../store/recipe-data";
import { asPythonFunction } from "../syntax/parse";
import { words } from "../syntax/words";
import { unlessUnsupported } from "./unsupported";

/** An event handler, as it stood when BitBake would have registered it. Later changes to it have no effect. */
export interface Handler {
  readonly name: string;
  readonly source: Source;
  /** `undefined` for every event. */
  readonly events: readonly string[] | undefined;
}

/** The handlers that are registered already, and then those that `addhandler` has named since. */
export function registerHandlers(d: RecipeData, registered: readonly Handler[] = []): Handler[] {
  const handlers = [...registered];
  for (const name of d.parsed.handlers) {
    const written = d.pythonOf(`task ${name}`);
    if (!written || handlers.some((handler) => handler.name === name)) continue;
    // It differs from what was written where it has an :append, a :prepend or an override.
    const text = asPythonFunction(d.peek(name) ?? "");
    const mask = words(unlessUnsupported(() => d.getVarFlag(name, "eventmask")));
    handlers.push({
      name,
      source: text === written.text ? written : { ...written, text },
      events: mask.length === 0 || mask.includes("*") ? undefined : mask,
    });
  }
  return handlers;
}

/** The code of the handlers that take one of BitBake's events. */
export function listenersOf(handlers: readonly Handler[], event: string): Source[] {
  const name = `bb.event.${event}`;
  return handlers.filter(({ events }) => events?.includes(name) ?? true).map(({ source }) => source);
}

export function fire(d: RecipeData, handlers: readonly Handler[], event: ParseEvent): void {
  for (const source of listenersOf(handlers, event.name)) runPython(d, source, event);
}

/** Runs a handler or anonymous Python. */
export function runPython(d: RecipeData, source: Source, event?: ParseEvent): void {
  const outer = d.writtenBy({ kind: "python", file: source.file ?? "", line: source.line });
  d.interpreter.runHook(source, d, event);
  d.writtenBy(outer);
}
