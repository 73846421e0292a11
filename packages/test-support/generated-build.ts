// Small builds drawn from a seed: overlays, preferences, appends, variants, multiconfigs, fragments and links.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sha256, tempDir } from "bb-fetch2/testing";
import { writeBuild } from "./build";

const NAMES = ["app", "lib", "util", "zip"];
const MACHINES = ["one", "two"];
const WITH_FRAGMENTS = ["wrynose", "master"];

/** Follows the order of OpenEmbedded's file of this name. */
const bitbakeConf = (hasFragments) => [
  "require %{TOPDIR}/meta/conf/bitbake.conf",
  'OE_FRAGMENTS_METADATA_VARS = "BB_CONF_FRAGMENT_SUMMARY"',
  'OE_FRAGMENTS_BUILTIN = "machine:MACHINE"',
  hasFragments ? "addfragments conf/fragments OE_FRAGMENTS OE_FRAGMENTS_METADATA_VARS OE_FRAGMENTS_BUILTIN" : "",
  "include conf/machine/%{MACHINE}.conf",
  'OVERRIDES .= ":%{MACHINE}"',
  'BB_CONSOLELOG = "%{TMPDIR}/log/cooker/%{MACHINE}/%{DATETIME}.log"',
  'PROVIDES:class-native = ""',
];

function diceOf(seed) {
  let count = 0;
  const fraction = () => parseInt(sha256(`${seed} ${count++}`).slice(0, 8), 16) / 2 ** 32;
  return { chance: (odds) => fraction() < odds, pick: (items) => items[Math.floor(fraction() * items.length)] };
}

/**
 * Writes a build whose sources are files below `url`, each of which holds its own name, and perhaps one of `repos`.
 * `features` names what it has, and `downloads` every file that it could ask for.
 */
export function generateBuild(seed, { url, release = "wrynose", repos = [] }) {
  const { chance, pick } = diceOf(seed);
  const [files, downloads, features, links] = [{}, new Set<string>(), new Set<string>(), []];
  const has = (feature, odds) => chance(odds) && Boolean(features.add(feature));
  const add = (file, ...lines) => (files[file] = [...(files[file] ?? []), ...lines]);
  const source = (name) => (downloads.add(`${name}.txt`), `${url}/${name}.txt;sha256sum=${sha256(`${name}.txt`)}`);
  const later = (name) => NAMES.slice(NAMES.indexOf(name) + 1);
  const dependency = (name) => pick([...later(name), `${pick(later(name))}-native`, "virtual/api"]);
  const layerOf = () => pick(["", "upper/"]);

  const versions = {};
  const providers = new Set(["zip"]);
  function addRecipe(name, file, isFirst) {
    const id = file.replace(/\W+/g, "-");
    const version = file.endsWith("_git") ? pick(["1.0+git", "3.0+git"]) : file.split("_")[1];
    const line = (text) => add(`${file}.bb`, text);
    versions[name] = [...(versions[name] ?? []), version];
    line(`PV = "${version}"\nSRC_URI = "${source(id)}"`);
    // The first file of each name can always be built, and as a native tool too.
    if (isFirst || chance(0.5)) line('BBCLASSEXTEND = "native"');
    if (!isFirst && has("skip", 0.2)) line(`SKIP:${pick(MACHINES)} = "It is for another machine."`);
    if (has("default preference", 0.15)) line(`DEFAULT_PREFERENCE = "${pick([-1, 1])}"`);
    if (has("variant's source", 0.3)) line(`SRC_URI:append:class-native = " ${source(`${id}-native`)}"`);
    if (has("machine's source", 0.2)) line(`SRC_URI:append:${pick(MACHINES)} = " ${source(`${id}-board`)}"`);
    if (has("machine's Python", 0.3)) {
      const condition = `if d.getVar("MACHINE") == "${pick(MACHINES)}":`;
      line(`python () {\n    ${condition}\n        d.appendVar("SRC_URI", " ${source(`${id}-python`)}")\n}`);
    }
    if (repos.length > 0 && has("git", 0.02)) {
      const repo = pick(repos);
      line(`SRC_URI += "${repo.url}"\nSRCREV = "${repo.head}"`);
    }
    if (name === "zip") return line('PROVIDES += "virtual/api"');
    if (name === "util" && has("second provider", 0.5)) {
      providers.add(name);
      return line('PROVIDES += "virtual/api"');
    }
    if (chance(0.7)) line(`DEPENDS += "${name === "util" ? "zip" : dependency(name)}"`);
    if (chance(0.2)) line(`DEPENDS:append:${pick(MACHINES)} = " ${pick(later(name))}"`);
  }

  for (const name of NAMES) {
    const stem = `${name}_${pick(["1.0", "2.0", "git", "git"])}`;
    const stems = new Set([stem]);
    const [first, other] = pick([
      ["", "upper/"],
      ["upper/", ""],
    ]);
    addRecipe(name, first + stem, true);
    if (has("overlay", 0.5)) addRecipe(name, other + stem, false);
    if (has("second version", 0.4)) {
      stems.add(`${name}_1.5`);
      addRecipe(name, `${layerOf()}${name}_1.5`, false);
    }
    if (has("append", 0.4)) {
      const append = `${layerOf()}${pick([...stems, `${name}_%`])}.bbappend`;
      add(append, `SRC_URI ${pick(["+=", "+=", "="])} "${source(`${name}-append`)}"`);
      if (name !== "zip" && name !== "util" && chance(0.3)) add(append, `DEPENDS += "${dependency(name)}"`);
    }
  }
  // The same text under two names gives two versions.
  if (has("linked recipe", 0.15)) {
    add("shared.inc", `SRC_URI = "${url}/lib-linked-%{PV}.txt"`, 'BBCLASSEXTEND = "native"');
    links.push(["../meta/shared.inc", "upper/lib_4.0.bb"]);
    downloads.add("lib-linked-4.0.txt");
    versions["lib"].push("4.0");
  }

  const hasFragments = WITH_FRAGMENTS.includes(release);
  const machineFile = (machine) =>
    `${has("machine in the build folder", 0.25) ? "" : "./"}conf/machine/${machine}.conf`;
  const places = ["conf/local.conf", "conf/local.conf", ...MACHINES.map(machineFile)];
  for (const place of places) add(place, "");
  add("conf/local.conf", "require conf/auto.conf");
  if (hasFragments && has("fragment", 0.5)) {
    places.push("upper/conf/fragments/extra.conf");
    add(places.at(-1), 'BB_CONF_FRAGMENT_SUMMARY = "More."');
    add("conf/local.conf", 'OE_FRAGMENTS += "upper/extra"');
  }

  const targets = ["image"];
  add("image.bb", "deltask fetch", `DEPENDS = "app ${pick(["", "", "lib", "util-native"])}"`);
  if (has("multiconfig", 0.25)) {
    places.push("conf/multiconfig/board.conf");
    add(places.at(-1), 'TMPDIR = "%{TOPDIR}/tmp-board"', 'MACHINE:forcevariable = "two"');
    add("conf/local.conf", 'BBMULTICONFIG = "board"');
    if (chance(0.5)) targets.push(`mc:board:${pick(NAMES)}`);
    else add("image.bb", `do_compile[mcdepends] = "mc::board:${pick(NAMES)}:do_compile"`);
  }
  for (const name of NAMES) {
    if (versions[name].length < 2 || !has("preferred version", 0.7)) continue;
    const version = pick(versions[name]).replace("+git", chance(0.5) ? "+git" : "%");
    add(pick(places), `PREFERRED_VERSION_${name}${pick(["", "", "", "-native"])} = "${version}"`);
  }
  if (providers.size > 1 && chance(0.7))
    add(pick(places), `PREFERRED_PROVIDER_virtual/api = "${pick([...providers])}"`);

  const upper = has("linked layer", 0.2) ? "linked" : "upper";
  if (upper === "linked") links.push(["upper", "linked"]);
  add("conf/bblayers.conf", 'BBPATH = "%{TOPDIR}"', `BBLAYERS = "%{TOPDIR}/meta %{TOPDIR}/${upper}"`);
  add("conf/bitbake.conf", ...bitbakeConf(hasFragments), 'OVERRIDES .= ":forcevariable"');
  const real = writeBuild(files, { release });
  for (const [target, path] of links) symlinkSync(target, join(real, path));
  const dir = has("linked build", 0.2) ? join(tempDir(), "build") : real;
  if (dir !== real) symlinkSync(real, dir);

  const byFragment = hasFragments && has("machine by fragment", 0.5);
  function chooseMachine(machine) {
    const line = byFragment ? `OE_FRAGMENTS += "machine/${machine}"` : `MACHINE = "${machine}"`;
    writeFileSync(join(real, "conf/auto.conf"), `${line}\n`);
  }
  const machine = pick(MACHINES);
  const earlierMachine = has("earlier machine", 0.3) ? MACHINES.find((other) => other !== machine) : undefined;
  if (earlierMachine) mkdirSync(join(real, "tmp/log/cooker", earlierMachine), { recursive: true });
  chooseMachine(machine);
  return { dir, targets, machine, earlierMachine, chooseMachine, downloads: [...downloads], features: [...features] };
}
