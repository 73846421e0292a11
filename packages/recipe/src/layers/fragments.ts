import { RecipeSyntaxError } from "../api/errors";
import type { Position } from "../api/errors";
import type { Reader } from "../reading/reader";
import { words } from "../syntax/words";

/** A fragment is `<layer>/<file>`, or a built-in one such as `machine/qemuarm`, which only sets a variable. */
export function addFragments(reader: Reader, layers: ReadonlyMap<string, string>, args: string[], at: Position): void {
  const { d } = reader;
  const [folder = "", enabled = "", described = "", builtIn = ""] = args;
  const variables = new Map(words(d.getVar(builtIn)).map((pair) => pair.split(":") as [string, string]));
  for (const fragment of words(d.getVar(enabled))) {
    const [, owner = "", name = ""] = /^([^/]*)\/(.*)$/.exec(fragment) ?? [];
    const [variable, layer] = [variables.get(owner), layers.get(owner)];
    if (variable) {
      d.assign(variable, "=", name);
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
