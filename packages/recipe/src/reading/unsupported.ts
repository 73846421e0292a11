import { ExpansionError } from "@bb-fetch2/datastore";
import { UnsupportedRecipeError } from "../api/errors";
import type { Position } from "../api/errors";
import type { RecipeData } from "../store/recipe-data";

/** Gives `undefined` for a value that depends on Python that is not evaluated. */
export function unlessUnsupported<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnsupportedRecipeError) return undefined;
    throw error;
  }
}

/** Expands a text now. If that fails, it gives a marker, which is in the way only if somebody asks for the value. */
export function expandOrMark(d: RecipeData, text: string, { file, line }: Position): string {
  try {
    return d.expand(text);
  } catch (error) {
    if (!(error instanceof UnsupportedRecipeError || error instanceof ExpansionError)) throw error;
    const site = { source: { text, file, line }, from: 0, to: text.length };
    const why = error.reason.replace(/^[^]*\nThe cause: |\.$/g, "");
    return d.interpreter.markers.for({ cause: { why, at: site }, site });
  }
}
