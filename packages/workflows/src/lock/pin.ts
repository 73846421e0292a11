import { redactUrl } from "@bb-fetch2/errors";
import { INCIDENTAL_PARAMETERS } from "../recipes/distinct-sources";

/** Stands for a variable, flag or parameter that the recipe does not set. */
export const UNSET = "-";

/** What would end a value or a word, continue a line or be expanded. Python reads this pattern as JavaScript does. */
export const SPECIAL = String.raw`[\x22\x5c\s\x1c-\x1f\x85\ufeff]|[$](?=[{])`;
const SPECIALS = new RegExp(SPECIAL, "g");

/** One thing that a lock sets for one source of one recipe file. Each member but the value has been through `asWord`. */
export interface Pin {
  /** The file's name, which holds the recipe's name and version. */
  readonly recipe: string;
  /** See `sourceOf`. */
  readonly source: string;
  /** A variable such as `SRCREV_machine`, a flag of `SRC_URI` such as `[sha256sum]`, or a parameter such as `;rev`. */
  readonly target: string;
  /** What the recipe has there, such as `AUTOINC`. Once it has anything else, the recipe decides and the pin rests. */
  readonly was: string;
  readonly value: string;
}

/** Equal for pins that stand for the same thing, whatever their values. */
export function keyOfPin({ recipe, source, target, was }: Omit<Pin, "value">): string {
  return [recipe, source, target, was].join(" ");
}

/** Writes each special character as `%` and its code. Doing so twice changes nothing, so words are only ever compared. */
export function asWord(text: string): string {
  return text.replace(SPECIALS, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

/** A URL without its login and without the parameters that do not choose the source. Secrets are `***`. */
export function sourceOf(url: string): string {
  const [address = "", ...parameters] = url.trim().split(";");
  const choosing = parameters.filter((each) => each && !INCIDENTAL_PARAMETERS.includes(each.split("=")[0] ?? ""));
  return asWord(redactUrl([address.replace(/:\/\/[^/]*@/, "://"), ...choosing.map(asWord).sort()].join(";")));
}
