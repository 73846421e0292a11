import { createHash } from "node:crypto";
import { INCIDENTAL_PARAMETERS } from "../recipes/distinct-sources";
import { SPECIAL, UNSET } from "./pin";

/** The sha256 of the function that each earlier release wrote, without blanks at the ends of lines or empty lines. */
const EARLIER_FUNCTIONS = ["79842901f449deb4ef04b36491e909f66f661023b38b20a58b81641cab3c67b1"];

/** The schemes whose sources take their revision from `SRCREV`. */
const VERSIONED_SCHEMES = "bzr ccrc git gitannex gitsm hg osc p4 repo svn";

export const HANDLER_NAME = "bb_fetch2_apply_pins";

/**
 * It runs once on the configuration, to sort the pins by recipe file, so that no recipe goes through those of the others.
 * Then it runs before a recipe's anonymous Python, which may ask for the revision, and again after it, which may add
 * sources. It reads from a copy, since BitBake takes note of each expansion of AUTOREV.
 *
 * A pin finds its URL by a look-up. Where pins have `***` for a secret, the key leaves out the values of those names.
 *
 * Another machine, or a later edit, may give the recipe a source that would read the same `SRCREV` or checksum flag. The
 * pin then goes into `SRCREV_<name>` or into the URL, so that it reaches its own source alone.
 */
const FUNCTION = `python ${HANDLER_NAME}() {
    import os, re
    def word(text):
        return re.sub(r"${SPECIAL}", lambda found: "%%%02X" % ord(found.group()), text)
    def by_recipe(text):
        words, found = text.split(), {}
        for at in range(0, len(words) - 4, 5):
            found.setdefault(words[at], []).append(" ".join(words[at + 1:at + 5]))
        return [(word(recipe), " ".join(own)) for recipe, own in found.items()]
    text = d.getVar("BB_FETCH2_PINS", False) or ""
    if isinstance(e, bb.event.ConfigParsed):
        for recipe, own in by_recipe(text):
            d.setVarFlag("BB_FETCH2_PINS_OF", recipe, own)
        d.setVarFlag("BB_FETCH2_PINS_OF", "length", str(len(text)))
        return
    recipe = word(os.path.basename(d.getVar("FILE")))
    if d.getVarFlag("BB_FETCH2_PINS_OF", "length", False) == str(len(text)):
        words = (d.getVarFlag("BB_FETCH2_PINS_OF", recipe, False) or "").split()
    else:
        words = " ".join([own for its, own in by_recipe(text) if its == recipe]).split()
    if not words:
        return
    incidental = "${INCIDENTAL_PARAMETERS.join(" ")}".split()
    versioned = "${VERSIONED_SCHEMES}".split()
    before = d.createCopy()
    def revision(*variables):
        values = [(before.getVar(variable) or "").strip() for variable in variables]
        return ([value for value in values if value not in ["", "INVALID"]] + ["${UNSET}"])[0]
    secrets = sorted(set(re.findall(r"[?&;][^?&;=]*=(?=[*][*][*])", " ".join(words))))
    def lookup(source):
        for secret in secrets:
            source = re.sub(re.escape(secret) + "[^&;]*", lambda found: secret, source)
        return source
    urls = (before.getVar("SRC_URI") or "").split()
    pinned, known, places, readers, sharing = list(urls), [], {}, {}, set()
    for index, url in enumerate(urls):
        scheme, parts = url.split(":")[0], url.split(";")
        name = ([part[5:] for part in parts if part.startswith("name=")] + [""])[0]
        choosing = sorted([word(part) for part in parts[1:] if part and part.split("=")[0] not in incidental])
        source = ";".join([word(re.sub("://[^/]*@", "://", parts[0], count=1))] + choosing)
        flag = "" if scheme in versioned or scheme == "file" else (name + "." if name else "") + "sha256sum"
        known.append((source, name, flag))
        places.setdefault(lookup(source), []).append(index)
        readers[flag] = readers.get(flag, 0) + 1
        if scheme in versioned and revision("SRCREV_" + (name or "default")) == "${UNSET}":
            sharing.add(name)
    for at in range(0, len(words), 4):
        wanted, target, was, value = word(words[at]), words[at + 1], word(words[at + 2]), words[at + 3]
        for index in range(len(urls)) if "***" in lookup(wanted) else places.get(lookup(wanted), []):
            source, name, flag = known[index]
            if source != wanted and not re.fullmatch("[^&;]*".join([re.escape(part) for part in wanted.split("***")]), source):
                continue
            own, key = "SRCREV_" + (name or "default"), target.strip(";[]")
            if "%" in key:
                key = ([its for its in [flag] + ["SRCREV_" + each for each in name.split(",")] if word(its) == key] + [key])[0]
            kept = [part for part in pinned[index].split(";") if part.split("=")[0] not in (["rev", "tag"] if key == "rev" else [key])]
            if target == ";rev":
                if not re.fullmatch("[0-9a-f]{40,}", revision(own, "SRCREV")):
                    pinned[index] = ";".join(kept + ["rev=" + value])
            elif target[0] in ";[":
                is_open = not (before.getVarFlag("SRC_URI", key) or "").strip()
                if target[0] == "[" and readers.get(key, 0) == int(key == flag):
                    if is_open:
                        d.setVarFlag("SRC_URI", key, value)
                elif is_open or "LOCKED_" in before.getVarFlag("SRC_URI", key, False):
                    pinned[index] = ";".join(kept + [key + "=" + value])
            elif was == word(revision(key, "SRCREV")):
                if key != "SRCREV" or len(sharing) == int(name in sharing):
                    d.setVar(key, value)
                elif revision(own) == "${UNSET}":
                    d.setVar(own, value)
    if pinned != urls:
        d.setVar("SRC_URI", " ".join(pinned))
}`;

const EVENTMASK = `${HANDLER_NAME}[eventmask] = "bb.event.ConfigParsed bb.event.RecipePostKeyExpansion bb.event.RecipeTaskPreProcess"`;

/**
 * What makes BitBake, and our own reader, apply the pins. Assignments cannot: no override names a recipe's version or a
 * URL, and a flag takes no override at all, so it would reach every recipe and change their task hashes.
 */
export const HANDLER = `# This applies the pins. It leaves alone every recipe that has none.
${FUNCTION}
addhandler ${HANDLER_NAME}
${EVENTMASK}`;

/** A text with today's handler in place of an earlier release's. One that somebody has edited stays. */
export function withCurrentHandler(text: string): string {
  const ending = /\r?\n/.exec(text)?.[0] ?? "\n";
  const [functions, masks] = [`^python ${HANDLER_NAME}\\b[^]*?^\\}`, `^${HANDLER_NAME}\\[eventmask\\].*`];
  const isEarlier = (found: string): boolean => {
    const lines = found.split("\n").flatMap((line) => line.trimEnd() || []);
    return EARLIER_FUNCTIONS.includes(createHash("sha256").update(lines.join("\n")).digest("hex"));
  };
  const current = FUNCTION.replaceAll("\n", ending);
  const renewed = text.replace(new RegExp(functions, "gm"), (found) => (isEarlier(found) ? current : found));
  return renewed === text ? text : renewed.replace(new RegExp(masks, "gm"), () => EVENTMASK);
}
