import { createHash } from "node:crypto";
import { join } from "node:path";
import { openBuildFolder, upgradeRecipes } from "bb-fetch2";
import { makeTarball, readTree, sha256, startServer, writeTree } from "bb-fetch2/testing";
import { writeBuild } from "./build";

export const md5 = (bytes) => createHash("md5").update(bytes).digest("hex");
export const COPYING = "Copyright 2020\nUse it freely.\n";
export const LICENSE = `LICENSE = "MIT"\nLIC_FILES_CHKSUM = "file://COPYING;md5=${md5(COPYING)}"\n`;

const CONF = [
  'BP = "%{BPN}-%{PV}"',
  'FILESPATH:forcevariable = "%{THISDIR}/%{BP}:%{THISDIR}/files"',
  'OVERRIDES:append = ":forcevariable"',
];
const TASKS = "addtask unpack after do_fetch\naddtask patch after do_unpack before do_compile\n";

/** A build with these files in its layer. Write %{X} for ${X}. */
export function makeLayer(files, conf = []) {
  const dir = writeBuild(
    { "classes/sources.bbclass": TASKS },
    { conf: [...CONF, 'INHERIT += "sources"', ...conf], release: "wrynose" },
  );
  for (const [name, text] of Object.entries(files))
    writeTree(dir, { [name.startsWith("upper/") ? name : `meta/${name}`]: expanded([text].flat().join("\n")) });
  const texts = () => readTree(join(dir, "meta"), { ignore: ["conf", "classes"] });
  const upgrade = async (file, options = {}) =>
    upgradeRecipes(
      await openBuildFolder(dir),
      [file].flat().map((name) => join(dir, "meta", name)),
      { retries: 0, ...options },
    );
  return { dir, texts, upgrade };
}

/** Serves `app-<version>.tar.gz` for each version, and a listing of them. */
export async function serveReleases(releases) {
  const server = await startServer();
  const [sums, bytes] = [{}, {}];
  for (const [version, files] of Object.entries(releases)) {
    const named = Object.entries({ COPYING, ...files }).map(([name, text]) => [`app-${version}/${name}`, text]);
    bytes[version] = makeTarball(Object.fromEntries(named));
    sums[version] = sha256(bytes[version]);
    server.serve(`/app-${version}.tar.gz`, bytes[version]);
  }
  server.serve(
    "/",
    Object.keys(releases)
      .map((version) => `<a href="app-${version}.tar.gz">.</a>`)
      .join("\n"),
  );
  const recipe = `SRC_URI = "${server.url}/app-%{PV}.tar.gz"\nSRC_URI[sha256sum] = "${Object.values(sums)[0]}"\n${LICENSE}`;
  return { server, sums, bytes, recipe };
}

export const expanded = (text) => text.replaceAll("%{", "${");
