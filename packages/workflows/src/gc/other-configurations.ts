import type { DataStore } from "@bb-fetch2/datastore";
import { orNothing, readableUrls, urlsInPython } from "./readable-urls";

// One DL_DIR serves the builds of many machines, so what a recipe says about the others counts too.

/** A URL that is made from one of these names another file for each machine. */
const MACHINE_VARIABLES = ["MACHINE", "MACHINE_ARCH", "TARGET_ARCH", "TUNE_ARCH", "SDKMACHINE", "SDK_ARCH"];
const REFERENCE = /\$\{([\w+./-]+)\}|getVar\(\s*["']([\w+./-]+)["']/g;

/** The recipe as another configuration would see it. */
export interface OtherConfiguration {
  /** Completes the sentence "The recipe may need it ...". */
  readonly when: string;
  readonly d: DataStore;
  readonly urls: readonly string[];
}

/** The recipe under each override that bears on its sources and is not active, and for any machine. */
export function otherConfigurations(d: DataStore, urls: readonly string[]): OtherConfiguration[] {
  const revisions = urls.flatMap((url) => /;name=([^;]+)/.exec(url)?.[1]?.split(",") ?? []);
  const inputs = inputsOf(d, ["SRC_URI", "SRCREV", ...revisions.map((name) => `SRCREV_${name}`)]);
  const active = orNothing(() => d.getVar("OVERRIDES")) ?? "";
  const isInactive = (override: string): boolean =>
    override.split(":").some((part) => !active.split(":").includes(part));
  const overrides = [...new Set([...inputs.keys()].flatMap((name) => d.overridesOf(name)))]
    // Such an override belongs to another recipe, which is read for itself.
    .filter((override) => isInactive(override) && !/(^|:)pn-/.test(override));

  const others = overrides.flatMap((override) => {
    const copy = d.createCopy();
    copy.setVar("OVERRIDES", `${active}:${override}`);
    return [configuration(`under the override ${override}`, copy), ...forAnyMachine(copy)];
  });
  const inPython = [...inputs.values()].flatMap(urlsInPython);
  const conditional = inPython.filter((url) => !urls.includes(orNothing(() => d.expand(url)) ?? url));
  return [...others, ...forAnyMachine(d), { when: "under a condition that is false here", d, urls: conditional }];
}

function forAnyMachine(d: DataStore): OtherConfiguration[] {
  const used = [...inputsOf(d, ["SRC_URI"]).keys()].filter((name) => MACHINE_VARIABLES.includes(name));
  if (used.length === 0) return [];
  const copy = d.createCopy();
  copy.setVar("OVERRIDES", orNothing(() => d.getVar("OVERRIDES")) ?? "");
  // An unset variable stays in the URL as it is written, and then stands for any value.
  for (const name of used) copy.delVar(name);
  return [configuration(`for another ${used.join(" or ")}`, copy)];
}

function configuration(when: string, d: DataStore): OtherConfiguration {
  return { when, d, urls: readableUrls(d) };
}

/** These variables and all that they refer to, each with its unexpanded value. */
function inputsOf(d: DataStore, names: readonly string[]): Map<string, string> {
  const inputs = new Map(names.map((name) => [name, ""]));
  for (const name of inputs.keys()) {
    const text = orNothing(() => d.getVar(name, false)) ?? "";
    inputs.set(name, text);
    for (const [, plain, inPython] of text.matchAll(REFERENCE)) {
      const input = plain ?? inPython ?? "";
      if (!inputs.has(input)) inputs.set(input, "");
    }
  }
  return inputs;
}
