import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { collectGarbage, lockRecipes } from "bb-fetch2";
import { makeBuild, makeGitRepo, makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { BB_VERSIONS, isOld, RELEASE_CASES } from "@bb-fetch2/test-support/cases/releases";
import type { ReleaseName, Running } from "@bb-fetch2/test-support/cases/releases";

const RELEASES = Object.keys(BB_VERSIONS) as ReleaseName[];
const COMMIT = "1".repeat(40);

function buildOf(release: ReleaseName | undefined, vars: Record<string, string> = {}) {
  const build = makeBuild({ BB_VERSION: release && BB_VERSIONS[release], WORKDIR: "/build/work" });
  build.d.setVar("UNPACKDIR", "${WORKDIR}/sources");
  for (const [key, value] of Object.entries(vars)) {
    const [, name = key, flag] = /^(.*)\[(.*)\]$/.exec(key) ?? [];
    if (flag) build.d.setVarFlag(name, flag, value);
    else build.d.setVar(name, value);
  }
  return build;
}

const namesIn = (dlDir: string) => readdirSync(dlDir, { recursive: true }).map(String);
const lacking = (dlDir: string, ends: string[]) => ends.filter((end) => !namesIn(dlDir).some((n) => n.endsWith(end)));

describe.each(Object.keys(RELEASE_CASES))("%s", (title) => {
  const refusedLater = /version 1|with #/.test(title);
  test.each(RELEASES.filter((release) => isOld(release) || !refusedLater))("on %s", async (release) => {
    const { url, vars, names, files } = (await RELEASE_CASES[title]?.(release)) as Running;
    const build = buildOf(release, vars);
    expect(Object.keys(await build.unpacked(url))).toEqual(files);
    expect(lacking(build.dlDir, names)).toEqual([]);
  });
});

describe.each([
  ["a query", "scarthgap"],
  ["an escape in downloadfilename=", "scarthgap"],
  ["parentheses in a git URL", "kirkstone"],
  ["an npm lockfile", "scarthgap"],
] as const)("what was stored under master's name for %s", (title, release) => {
  async function stored() {
    const running = (await RELEASE_CASES[title]?.(release)) as Running;
    const earlier = buildOf(undefined, running.vars);
    await earlier.fetch(running.url).download();
    await running.stop();
    expect(lacking(earlier.dlDir, running.names)).toEqual(running.names);
    return { ...running, DL_DIR: earlier.dlDir };
  }

  test(`is kept by gc, and found in DL_DIR on ${release}`, async () => {
    const { url, vars, names, files, DL_DIR } = await stored();
    const build = buildOf(release, { ...vars, DL_DIR, SRC_URI: url, BB_NO_NETWORK: "1" });
    await collectGarbage(build.d, { keep: [{ name: "a", load: () => build.d }], delete: true });
    expect(Object.keys(await build.unpacked())).toEqual(files);
    expect(lacking(DL_DIR, names)).toEqual([]);
  });

  test(`is found on a mirror on ${release}`, async () => {
    const { url, vars, names, files, DL_DIR } = await stored();
    rmSync(join(DL_DIR, "git2"), { recursive: true, force: true });
    const build = buildOf(release, { ...vars, PREMIRRORS: `.*://.*/.* file://${DL_DIR}/`, BB_NO_NETWORK: "1" });
    expect(Object.keys(await build.unpacked(url))).toEqual(files);
    expect(lacking(build.dlDir, names)).toEqual([]);
  });
});

test("a file with no checksum is taken from under master's name only if it came from the same URL", async () => {
  const server = await startServer({ "/get?id=1": "one\n", "/get?id=2": "two\n" });
  const earlier = buildOf(undefined);
  await earlier.fetch(`${server.url}/get?id=1`).download();
  const build = buildOf("scarthgap", { DL_DIR: earlier.dlDir, PREMIRRORS: `.*://.*/.* file://${earlier.dlDir}/` });
  server.requests.length = 0;
  expect(await build.unpacked(`${server.url}/get?id=1`, `${server.url}/get?id=2`)).toEqual({
    "get?id=1": "one\n",
    "get?id=2": "two\n",
  });
  expect(server.requests.map(({ path }) => path)).toEqual(["/get?id=2"]);
  rmSync(join(earlier.dlDir, "get"));
  expect(readFileSync(join(earlier.dlDir, "get?id=1"), "utf8")).toBe("one\n");
});

test.each([
  ["scarthgap", "Example.org..lib.git"],
  ["wrynose", "example.org.lib.git"],
  [undefined, "example.org.lib.git"],
] as const)("on %s, the clone of Example.org:/lib.git is %s", async (release, name) => {
  const build = buildOf(release, { SRCREV: COMMIT });
  const [source] = await build.fetch("git://git@Example.org:/lib.git;protocol=ssh;branch=main").plan();
  expect(source?.localpath).toBe(join(build.dlDir, "git2", name));
});

describe("tag=", () => {
  test.each(RELEASES)("beside another SRCREV is a conflict only before wrynose: %s", async (release) => {
    const planned = buildOf(release, { SRCREV: COMMIT }).fetch("git://example.org/lib;branch=main;tag=v1").plan();
    if (isOld(release)) await expect(planned).rejects.toMatchObject({ code: "REVISION_CONFLICT" });
    else await expect(planned).resolves.toMatchObject([{ revision: COMMIT }]);
  });

  test("is the revision on scarthgap, where no lock can pin it", async () => {
    const repo = makeGitRepo({ README: "one\n" });
    repo.tag("v1");
    repo.commit({ README: "two\n" });
    const build = buildOf("scarthgap", { SRC_URI: `${repo.url};tag=v1` });
    expect(await build.unpacked()).toEqual({ "git/README": "one\n" });
    const { failed } = await lockRecipes([{ name: "lib", load: () => build.d }]);
    expect(failed.map(({ error }) => error.code)).toEqual(["CANNOT_LOCK"]);
  });
});

test.each(RELEASES)("several names in a git URL get a warning only after scarthgap: %s", async (release) => {
  const build = buildOf(release, { SRCREV: COMMIT });
  await build.fetch("git://example.org/lib;name=a,b;branch=x,y").plan();
  expect(build.warnings()).toEqual(isOld(release) ? [] : ["OLD_SYNTAX"]);
});

test.each(RELEASES)("a crate needs a checksum except on kirkstone: %s", async (release) => {
  const server = await startServer({ "/glob/0.3.1/download": makeTarball({ "glob-0.3.1/a": "" }) });
  const url = `crate://${server.host}:${server.port}/glob/0.3.1;protocol=http`;
  const downloaded = buildOf(release, { BB_STRICT_CHECKSUM: "1" }).fetch(url).download();
  if (release === "kirkstone") await expect(downloaded).resolves.toHaveLength(1);
  else await expect(downloaded).rejects.toMatchObject({ name: "NoChecksumError" });
});

test.each(RELEASES)("a copy keeps its mode on kirkstone alone: %s", async (release) => {
  const FILESPATH = writeTree(tempDir(), { open: { content: "text\n", mode: 0o666 } });
  const build = buildOf(release, { FILESPATH });
  await build.unpacked("file://open");
  const mode = statSync(join(build.rootdir, "open")).mode & 0o777;
  expect(mode).toBe(release === "kirkstone" ? 0o666 : 0o666 & ~process.umask());
});

test("an absolute destsuffix= outside the build's own unpack folder is still refused", async () => {
  const repo = makeGitRepo({ README: "one\n" });
  const build = buildOf("wrynose", { SRCREV: repo.head });
  await expect(build.unpacked(`${repo.url};destsuffix=\${WORKDIR}/lib`)).rejects.toMatchObject({ code: "PATH_ESCAPE" });
});

test("npm:// leaves the record that lets BitBake 2.8 do without the registry, and no login in it", async () => {
  const bytes = makeTarball({ "package/package.json": "{}\n" });
  const server = await startServer({ "/a/-/a-1.0.0.tgz": bytes });
  const build = buildOf("scarthgap", { "SRC_URI[sha256sum]": sha256(bytes) });
  await build.fetch(`npm://me:secret@${server.host}:${server.port};package=a;version=1.0.0;protocol=http`).download();
  expect(readFileSync(join(build.dlDir, "npm2/a-1.0.0.tgz.resolved"), "utf8")).toBe(
    `${server.url}/a/-/a-1.0.0.tgz;downloadfilename=npm2/a-1.0.0.tgz;sha256sum=${sha256(bytes)}`,
  );
});

test("a lockfile of version 1 gives nested, aliased, git and bundled packages their places", async () => {
  const integrity = `sha1-${Buffer.alloc(20).toString("base64")}`;
  const dependencies = {
    a: {
      ...{ version: "npm:real@1.0.0", resolved: "https://example.org/real-1.0.0.tgz", integrity },
      dependencies: { b: { version: `github:example/b#${COMMIT}` }, inside: { version: "1.0.0", bundled: true } },
    },
    c: { version: "https://example.org/c.tgz", integrity },
    tool: { version: "1.0.0", dev: true },
  };
  const folder = writeTree(tempDir(), { "lock.json": JSON.stringify({ lockfileVersion: 1, dependencies }) });
  const sources = await buildOf("kirkstone").fetch(`npmsw://${folder}/lock.json`).expandedUrldata();
  expect(sources.slice(1).map(({ url }) => url.replace(/;sha1sum=0+$/, ""))).toEqual([
    "https://example.org/real-1.0.0.tgz;downloadfilename=npm2/a-1.0.0.tgz",
    `git://github.com/example/b;protocol=https;nobranch=1;rev=${COMMIT};destsuffix=node_modules/a/node_modules/b`,
    "https://example.org/c.tgz;downloadfilename=npm2/c.tgz",
  ]);
});
