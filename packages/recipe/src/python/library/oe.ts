import { asInteger, asText, isTrue, itemsOf, words } from "../conversions";
import { equals } from "../operators";
import { Native } from "../values";
import type { Members } from "../values";
import { compareFullVersions, withStore, wordsOf } from "./bitbake";

function distroFeatures(quantifier: "every" | "some"): Native {
  return withStore("d features truevalue falsevalue", ([, wanted, yes = "1", no = ""], read) => {
    const present = words(read("DISTRO_FEATURES"));
    return present.length > 0 && wordsOf(wanted)[quantifier]((word) => present.includes(word)) ? yes : no;
  });
}

/** For recipes that are read without OpenEmbedded's layer. With it, its own `lib/oe` is evaluated. */
export const OE_MODULES: Readonly<Record<string, Members>> = {
  "oe.utils": {
    ifelse: new Native("condition iftrue iffalse", ([condition, yes = true, no = false]) =>
      isTrue(condition) ? yes : no,
    ),
    conditional: withStore(
      "variable checkvalue truevalue falsevalue d",
      ([name, wanted = null, yes = null, no = null], read) => (equals(read(name), wanted) ? yes : no),
    ),
    vartrue: withStore("var iftrue iffalse d", ([name, yes = null, no = null], read) =>
      /^(y|yes|1|true|t)$/i.test(read(name) ?? "") ? yes : no,
    ),
    version_less_or_equal: withStore(
      "variable checkvalue truevalue falsevalue d",
      ([name, limit, yes = null, no = null], read) => (compareFullVersions(read(name), limit) <= 0 ? yes : no),
    ),
    any_distro_features: distroFeatures("some"),
    all_distro_features: distroFeatures("every"),
    trim_version: new Native("version num_parts", ([version, parts = 2]) =>
      asText(version).split(".").slice(0, asInteger(parts)).join("."),
    ),
    prune_suffix: withStore("var suffixes d", ([name, endings], read) => {
      const cut = (text: string, ending: string): string =>
        ending && text.endsWith(ending) ? text.slice(0, -ending.length) : text;
      const [pruned, prefix] = [itemsOf(endings).map(asText).reduce(cut, asText(name)), read("MLPREFIX")];
      return prefix && pruned.startsWith(prefix) ? pruned.slice(prefix.length) : pruned;
    }),
    base_set_filespath: withStore("path d", ([folders], read) => {
      const all = [...(read("FILESEXTRAPATHS") ?? "").split(":"), ...itemsOf(folders).map(asText)].filter(
        (folder) => folder && folder !== "__default",
      );
      const subfolders = [...(read("FILESOVERRIDES") ?? "").split(":").filter(Boolean).reverse(), ""];
      return subfolders.flatMap((subfolder) => all.map((folder) => `${folder}/${subfolder}`)).join(":");
    }),
  },
};
