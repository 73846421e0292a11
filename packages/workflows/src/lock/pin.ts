import { redactUrl } from "@bb-fetch2/errors";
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
  return redactUrl([address.replace(/:\/\/[^/]*@/, "://"), ...choosing.sort()].join(";"));
}

/** The schemes whose sources take their revision from `SRCREV`. */
const VERSIONED_SCHEMES = "bzr ccrc git gitannex gitsm hg osc p4 repo svn";

export const HANDLER_NAME = "bb_fetch2_apply_pins";

/**
 * What makes BitBake, and our own reader, apply the pins. Assignments cannot: no override names a recipe's version or a
 * URL, and a flag takes no override at all, so it would reach every recipe and change their task hashes.
 *
 * It runs before the recipe's anonymous Python, which may ask for the revision, and again after it, which may add
 * sources. It reads from a copy, since BitBake takes note of each expansion of AUTOREV.
 *
 * Another machine, or a later edit, may give the recipe a source that would read the same `SRCREV` or checksum flag. The
 * pin then goes into `SRCREV_<name>` or into the URL, so that it reaches its own source alone.
 */
export const HANDLER = `# This applies the pins. It leaves alone every recipe that has none.
python ${HANDLER_NAME}() {
    import os, re
    words = (d.getVar("BB_FETCH2_PINS", False) or "").split()
    recipe = os.path.basename(d.getVar("FILE"))
    if recipe not in words:
        return
    incidental = "${INCIDENTAL_PARAMETERS.join(" ")}".split()
    versioned = "${VERSIONED_SCHEMES}".split()
    before = d.createCopy()
    def revision(*variables):
        values = [(before.getVar(variable) or "").strip() for variable in variables]
        return ([value for value in values if value not in ["", "INVALID"]] + ["${UNSET}"])[0]
    urls = (before.getVar("SRC_URI") or "").split()
    pinned = list(urls)
    kinds = [(url.split(":")[0], (re.findall(";name=([^;]*)", url) + [""])[0]) for url in urls]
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
            name, others, key = kinds[index][1], kinds[:index] + kinds[index + 1:], target.strip(";[]")
            own = "SRCREV_" + (name or "default")
            kept = [part for part in pinned[index].split(";") if part.split("=")[0] not in (["rev", "tag"] if key == "rev" else [key])]
            if target == ";rev":
                if not re.fullmatch("[0-9a-f]{40,}", revision(own, "SRCREV")):
                    pinned[index] = ";".join(kept + ["rev=" + value])
            elif key != target:
                is_open = not (before.getVarFlag("SRC_URI", key) or "").strip()
                flags = [(its + "." if its else "") + "sha256sum" for scheme, its in others if scheme not in versioned + ["file"]]
                if target.startswith("[") and key not in flags:
                    if is_open:
                        d.setVarFlag("SRC_URI", key, value)
                elif is_open or "LOCKED_" in before.getVarFlag("SRC_URI", key, False):
                    pinned[index] = ";".join(kept + [key + "=" + value])
            elif was == revision(target, "SRCREV"):
                sharing = [its for scheme, its in others if scheme in versioned and revision("SRCREV_" + (its or "default")) == "${UNSET}"]
                if target != "SRCREV" or not [its for its in sharing if its != name]:
                    d.setVar(target, value)
                elif revision(own) == "${UNSET}":
                    d.setVar(own, value)
    if pinned != urls:
        d.setVar("SRC_URI", " ".join(pinned))
}
addhandler ${HANDLER_NAME}
${HANDLER_NAME}[eventmask] = "bb.event.RecipePostKeyExpansion bb.event.RecipeTaskPreProcess"`;
