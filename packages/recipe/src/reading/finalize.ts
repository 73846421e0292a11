import { ExpansionError } from "@bb-fetch2/datastore";
import { Unknown } from "@bb-fetch2/python";
import { UnsupportedRecipeError } from "../api/errors";
import type { ParseEvent } from "../store/evaluator";
import type { RecipeData } from "../store/recipe-data";
import { words } from "../syntax/words";
import { TASK_LIST } from "../store/tasks";
import { listenersOf, registerHandlers, runPython } from "./events";
import type { Handler } from "./events";
import type { Reader } from "./reader";
import { expandOrMark, unlessUnsupported } from "./unsupported";

const VIRTUAL = "BB_RECIPE_VIRTUAL_PROVIDERS";

/**
 * Does what BitBake does once a recipe and its appends are read. BitBake stops where a recipe is skipped. We go on, so
 * that its sources can still be fetched.
 *
 * @returns the variables as BitBake leaves them, which is `reader.d` unless the recipe is skipped.
 */
export function finalize(reader: Reader, globalHandlers: readonly Handler[]): RecipeData {
  const { d } = reader;
  const fn = d.getVar("FILE", false) ?? null;
  let handlers = globalHandlers;
  const fire = (name: string, fields: ParseEvent["fields"] = {}): void => {
    for (const source of listenersOf(handlers, name)) runPython(d, source, { name, fields: { fn, ...fields } });
  };

  if (d.release.deferredClassList) {
    fire("RecipePreDeferredInherits", { inherits: d.parsed.deferred.map(({ text }) => text) });
  }
  // A deferred class may defer another.
  for (let next = 0, entry; (entry = d.parsed.deferred[next]); next++) reader.inherit(entry.text, entry, false);

  handlers = registerHandlers(d, globalHandlers);
  fire("RecipePreFinalise");
  expandKeys(d);
  fire("RecipePostKeyExpansion");
  for (const source of d.parsed.anonymous) runPython(d, source);
  const tasklist = unlessUnsupported(() => words(d.getVar(TASK_LIST, false)));
  fire("RecipeTaskPreProcess", tasklist && { tasklist });
  if (d.release.recipeVirtualProviders) chooseVirtualProviders(d, words(d.peek(TASK_LIST)));
  fire("RecipeParsed");
  return d.whenSkipped ?? d;
}

function expandKeys(d: RecipeData): void {
  const keys = d.keysWithReferences().sort();
  const names = keys.map((key) => unlessUnsupported(() => d.expand(key)));
  for (const [index, key] of keys.entries()) {
    const name = names[index];
    if (name !== undefined) d.renameVar(key, name);
    else {
      const site = { source: { text: key, file: undefined, line: 0 }, from: 0, to: key.length };
      const cause = { why: `the variable ${key} has a name that is not known`, at: site };
      const pattern = new Unknown(cause, key.slice(0, key.indexOf("${")), key.slice(key.lastIndexOf("}") + 1));
      d.addWildcardWrite({ name: pattern, flag: undefined, cause, site });
    }
  }
}

/** A name such as `virtual/cross-cc` stands for whatever this very recipe prefers for it. */
function chooseVirtualProviders(d: RecipeData, tasks: readonly string[]): void {
  const list = expandOrMark(d, d.peek(VIRTUAL) === undefined ? "" : `\${${VIRTUAL}}`, { file: "", line: 0 });
  if (list.trim() === "") return;
  const [virtual, isUnknown] = [new Set(words(list)), d.interpreter.markers.within(list) !== undefined];
  const chosen = (name: string): string =>
    isUnknown ? list : virtual.has(name) ? `\${PREFERRED_PROVIDER_${name}}` : name;
  const rewrite = (read: () => string | undefined, change: (word: string) => string): string | undefined => {
    try {
      const text = words(read()).map(change).join(" ");
      return text.includes("${PREFERRED_") ? (unlessUnsupported(() => d.expand(text)) ?? text) : text;
    } catch (error) {
      // The value stays as it is, and whoever reads it gets this error.
      if (error instanceof UnsupportedRecipeError || error instanceof ExpansionError) return undefined;
      throw error;
    }
  };
  const depends = rewrite(() => d.getVar("DEPENDS"), chosen);
  if (depends !== undefined) d.rewriteVar("DEPENDS", depends);
  for (const task of tasks) {
    if (!d.peek(task, "depends")) continue;
    const entries = rewrite(
      () => d.getVarFlag(task, "depends"),
      (entry) => entry.replace(/^[^:]+/, chosen),
    );
    if (entries !== undefined) d.rewriteVarFlag(task, "depends", entries);
  }
}
