import { redact } from "@bb-fetch2/errors";
import { INCIDENTAL_PARAMETERS } from "../recipes/distinct-sources";

/** Stands for a variable, flag or parameter that the recipe does not set. */
export const UNSET = "-";

/** One thing that a lock sets for one source of one recipe file. */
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

/** A URL without its login and without the parameters that do not choose the source. Secrets are `***`. */
export function sourceOf(url: string): string {
  const [address = "", ...parameters] = url.trim().split(";");
  const choosing = parameters.filter((each) => each && !INCIDENTAL_PARAMETERS.includes(each.split("=")[0] ?? ""));
  return redact([address.replace(/:\/\/[^/]*@/, "://"), ...choosing.sort()].join(";"));
}

export const HANDLER_NAME = "bb_fetch2_apply_pins";

/**
 * What makes BitBake, and our own reader, apply the pins. Assignments cannot: no override names a recipe's version or a
 * URL, and a flag takes no override at all, so it would reach every recipe and change their task hashes.
 *
 * It runs before the recipe's anonymous Python, which may ask for the revision, and again after it, which may add
 * sources. It reads from a copy, since BitBake takes note of each expansion of AUTOREV.
 */
export const HANDLER = `# This applies the pins. It leaves alone every recipe that has none.
python ${HANDLER_NAME}() {
    import os, re
    words = (d.getVar("BB_FETCH2_PINS", False) or "").split()
    recipe = os.path.basename(d.getVar("FILE"))
    if recipe not in words:
        return
    incidental = "${INCIDENTAL_PARAMETERS.join(" ")}".split()
    before = d.createCopy()
    urls = (before.getVar("SRC_URI") or "").split()
    pinned = list(urls)
    for at in range(0, len(words) - 4, 5):
        if words[at] != recipe:
            continue
        source, target, was, value = words[at + 1:at + 5]
        pattern = "[^&;]*".join([re.escape(part) for part in source.split("***")])
        for index, url in enumerate(urls):
            parts = url.split(";")
            choosing = sorted([part for part in parts[1:] if part and part.split("=")[0] not in incidental])
            if not re.fullmatch(pattern, ";".join([re.sub("://[^/]*@", "://", parts[0], count=1)] + choosing)):
                continue
            if target.startswith(";"):
                replaced = ["rev", "tag"] if target == ";rev" else [target[1:]]
                kept = [part for part in pinned[index].split(";") if part.split("=")[0] not in replaced]
                pinned[index] = ";".join(kept) + target + "=" + value
            elif target.startswith("["):
                if not (before.getVarFlag("SRC_URI", target[1:-1]) or "").strip():
                    d.setVarFlag("SRC_URI", target[1:-1], value)
            else:
                written = (before.getVar(target) or "").strip()
                if written in ["", "INVALID"]:
                    written = (before.getVar("SRCREV") or "").strip()
                if was == ("${UNSET}" if written in ["", "INVALID"] else written):
                    d.setVar(target, value)
    if pinned != urls:
        d.setVar("SRC_URI", " ".join(pinned))
}
addhandler ${HANDLER_NAME}
${HANDLER_NAME}[eventmask] = "bb.event.RecipePostKeyExpansion bb.event.RecipeTaskPreProcess"`;
