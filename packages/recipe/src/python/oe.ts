import { asInteger, asText, equals, isTrue, itemsOf, Native } from "@bb-fetch2/python";
import type { Members, ModuleDefinition } from "@bb-fetch2/python";
import { compareFullVersions, lookFor, withStore } from "./bb/utils";

function distroFeatures(quantifier: "every" | "some"): Native {
  return withStore("d features truevalue= falsevalue=", ([, wanted, yes = "1", no = ""], read, run) => {
    const present = read("DISTRO_FEATURES");
    return present && lookFor(wanted, present, run)[quantifier](([, isThere]) => isThere) ? yes : no;
  });
}

const UTILS: Members = {
  ifelse: new Native("condition iftrue= iffalse=", ([condition, yes = true, no = false], run) =>
    isTrue(condition, run) ? yes : no,
  ),
  conditional: withStore(
    "variable checkvalue truevalue falsevalue d",
    ([name, wanted = null, yes = null, no = null], read, run) => (equals(read(name), wanted, run) ? yes : no),
  ),
  vartrue: withStore("var iftrue iffalse d", ([name, yes = null, no = null], read) =>
    /^(y|yes|1|true|t)$/i.test(read(name) ?? "") ? yes : no,
  ),
  version_less_or_equal: withStore(
    "variable checkvalue truevalue falsevalue d",
    ([name, limit, yes = null, no = null], read, run) => (compareFullVersions(read(name), limit, run) <= 0 ? yes : no),
  ),
  any_distro_features: distroFeatures("some"),
  all_distro_features: distroFeatures("every"),
  trim_version: new Native("version num_parts=", ([version, parts = 2]) =>
    asText(version).split(".").slice(0, asInteger(parts)).join("."),
  ),
  prune_suffix: withStore("var suffixes d", ([name, endings], read, run) => {
    const cut = (text: string, ending: string): string =>
      ending && text.endsWith(ending) ? text.slice(0, -ending.length) : text;
    const [pruned, prefix] = [itemsOf(endings, run).map(asText).reduce(cut, asText(name)), read("MLPREFIX")];
    return prefix && pruned.startsWith(prefix) ? pruned.slice(prefix.length) : pruned;
  }),
  base_set_filespath: withStore("path d", ([folders], read, run) => {
    const all = [...(read("FILESEXTRAPATHS") ?? "").split(":"), ...itemsOf(folders, run).map(asText)].filter(
      (folder) => folder && folder !== "__default",
    );
    const subfolders = [...(read("FILESOVERRIDES") ?? "").split(":").filter(Boolean).reverse(), ""];
    run.budget.spendOnText(subfolders.length * all.join().length + all.length * subfolders.join().length);
    return subfolders.flatMap((subfolder) => all.map((folder) => `${folder}/${subfolder}`)).join(":");
  }),
};

/** For recipes that are read without OpenEmbedded's layer. With it, its own `lib/oe` is evaluated. */
export const OE_MODULES: Readonly<Record<string, ModuleDefinition>> = {
  "oe.utils": { members: UTILS, isFallback: true },
};
