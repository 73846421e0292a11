import { UnsupportedRecipeError } from "./errors";
import { words } from "./syntax/words";
import type { ParseEvent } from "./evaluator";
import { Unknown } from "@bb-fetch2/python";
import type { Reader } from "./reader";
import type { RecipeData } from "./recipe-data";

/** Does what BitBake does once a recipe and its appends are read. */
export function finalize(reader: Reader, globalHandlers: readonly string[]): void {
  const { d } = reader;
  const fn = d.getVar("FILE", false) ?? null;
  fire(d, "RecipePreDeferredInherits", { fn, inherits: d.parsed.deferred.map(({ text }) => text) }, globalHandlers);
  // A deferred class may defer another.
  for (let next = 0, entry; (entry = d.parsed.deferred[next]); next++) reader.inherit(entry.text, entry, false);

  fire(d, "RecipePreFinalise", { fn });
  expandKeys(d);
  fire(d, "RecipePostKeyExpansion", { fn });
  for (const source of d.parsed.anonymous) d.interpreter.runHook(source, d);
  fire(d, "RecipeTaskPreProcess", {
    fn,
  });
  fire(d, "RecipeParsed", { fn });
}

/** Runs the handlers of one of BitBake's events. */
export function fire(
  d: RecipeData,
  event: string,
  fields: ParseEvent["fields"] = {},
  handlers = d.parsed.handlers,
): void {
  for (const name of handlers) {
    const source = d.pythonOf(`task ${name}`);
    const mask = words(unlessUnsupported(() => d.getVarFlag(name, "eventmask")));
    if (source && (mask.length === 0 || mask.includes(`bb.event.${event}`)))
      d.interpreter.runHook(source, d, { name: event, fields });
  }
}

function expandKeys(d: RecipeData): void {
  const keys = d.keys((name) => name.includes("${")).sort();
  const names = keys.map((key) => unlessUnsupported(() => d.expand(key)));
  for (const [index, key] of keys.entries()) {
    const name = names[index];
    if (name !== undefined) d.renameVar(key, name);
    else {
      const site = { source: { text: key, file: undefined, line: 0 }, from: 0, to: key.length };
      const cause = { why: `the variable ${key} has a name that is not known`, at: site };
      const pattern = new Unknown(cause, key.slice(0, key.indexOf("${")), key.slice(key.lastIndexOf("}") + 1));
      d.addBlindWrite({ name: pattern, flag: undefined, cause, site });
    }
  }
}

export function unlessUnsupported<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnsupportedRecipeError) return undefined;
    throw error;
  }
}
