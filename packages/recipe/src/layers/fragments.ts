import { RecipeSyntaxError } from "../api/errors";
import type { Position } from "../api/errors";
import type { Assignment } from "../api/types";
import type { Reader } from "../reading/reader";
import type { RecipeData } from "../store/recipe-data";
import { words } from "../syntax/words";

/** A fragment is `<layer>/<file>`, or a built-in one such as `machine/qemuarm`, which only sets a variable. */
export function addFragments(
  reader: Reader,
  layers: ReadonlyMap<string, string>,
  settings: readonly Assignment[],
  args: string[],
  at: Position,
): void {
  const { d } = reader;
  const [folder = "", enabled = "", described = "", builtIn = ""] = args;
  const variables = new Map(words(d.getVar(builtIn)).map((pair) => pair.split(":") as [string, string]));
  for (const fragment of words(d.getVar(enabled))) {
    const [, owner = "", name = ""] = /^([^/]*)\/(.*)$/.exec(fragment) ?? [];
    const [variable, layer] = [variables.get(owner), layers.get(owner)];
    if (variable) {
      // The caller's word stands, as if the fragment had been exchanged.
      if (!settings.some((setting) => setting.name === variable)) choose(d, variable, name, fragment, at);
      continue;
    }
    const path = layer && reader.files.find(`${d.expand(folder)}/${name}.conf`, [layer]);
    if (!path) {
      const hint = `Add the layer that has it, or take it out of ${enabled}.`;
      throw new RecipeSyntaxError(`No layer has the fragment ${fragment}.`, { ...at, code: "NOT_FOUND", hint });
    }
    reader.read(path);
    // What a fragment says about itself is kept in a flag that has its name.
    for (const about of words(d.getVar(described))) {
      const text = d.peek(about);
      const flags = d.getVarFlags(about);
      d.delVar(about);
      for (const [flag, value] of Object.entries({ ...flags, [fragment]: text })) {
        if (value !== undefined) d.setVarFlag(about, flag, value);
      }
    }
  }
}

/** BitBake stops where a fragment meets an assignment, since one of the two would be dropped. */
function choose(d: RecipeData, variable: string, value: string, fragment: string, at: Position): void {
  d.assign(variable, "?=", value);
  const other = d.getVar(variable);
  if (other === value) return;
  throw new RecipeSyntaxError(`The fragment ${fragment} is enabled, but ${variable} is already "${other}".`, {
    ...at,
    code: "SETTING_IGNORED",
    hint: `Disable the fragment, or take ${variable} out of the configuration and the environment. --set ${variable}=… wins over both.`,
  });
}
