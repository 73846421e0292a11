import type { DataStore } from "@bb-fetch2/datastore";
import { globSource } from "@bb-fetch2/python-regex";
import { wordsOf } from "../recipes/words";
import { licensesIn } from "./license-expression";

const ALL_TYPES = "target native nativesdk cross crosssdk cross-canadian";

/** Whether the archiver class would take a recipe, and why. The defaults hold where that class is not inherited. */
export function copyleftChoice(d: DataStore): { isChosen: boolean; reason: string } {
  const list = (name: string, fallback = ""): string[] => wordsOf(d.getVar(`COPYLEFT_${name}`) ?? fallback);
  const name = d.getVar("PN") ?? "";
  if (matcher(list("PN_EXCLUDE"))(name)) return { isChosen: false, reason: "It is in COPYLEFT_PN_EXCLUDE." };
  if (matcher(list("PN_INCLUDE"))(name)) return { isChosen: true, reason: "It is in COPYLEFT_PN_INCLUDE." };
  const type = d.getVar("COPYLEFT_RECIPE_TYPE") ?? typeOf(d);
  if (!list("RECIPE_TYPES", ALL_TYPES).includes(type)) {
    return { isChosen: false, reason: `COPYLEFT_RECIPE_TYPES does not have ${type}.` };
  }

  const wanted = list("LICENSE_INCLUDE", "GPL* LGPL* AGPL*");
  const isWanted = matcher(wanted.length > 0 ? wanted : ["*"]);
  const isBarred = matcher(list("LICENSE_EXCLUDE", "CLOSED Proprietary"));
  // Of two alternatives, one that is not barred wins, and then the one with more wanted licences.
  const licenses = licensesIn(d.getVar("LICENSE") ?? "", (left, right) => {
    const lead =
      Number(right.some(isBarred)) - Number(left.some(isBarred)) ||
      left.filter(isWanted).length - right.filter(isWanted).length;
    return lead >= 0 ? left : right;
  });
  const [barred, found] = [licenses.find(isBarred), licenses.find(isWanted)];
  if (barred) return { isChosen: false, reason: `${barred} is in COPYLEFT_LICENSE_EXCLUDE.` };
  return { isChosen: Boolean(found), reason: `${found ?? "No licence"} is in COPYLEFT_LICENSE_INCLUDE.` };
}

/** Each of the core's classes for a kind of recipe names itself in `CLASSOVERRIDE`. */
function typeOf(d: DataStore): string {
  return d.getVar("CLASSOVERRIDE")?.replace(/^class-/, "") || "target";
}

/** For a shell's patterns, with `*`, `?` and `[…]`. */
function matcher(globs: readonly string[]): (name: string) => boolean {
  const patterns = globs.map((glob) => new RegExp(`^${globSource(glob, "python")}$`, "s"));
  return (name) => patterns.some((pattern) => pattern.test(name));
}
