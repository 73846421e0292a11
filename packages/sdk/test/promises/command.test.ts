// The first promise, for scripts: the commands, flags, keys of --json and error codes of a release stay.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as sdk from "bb-fetch2";
import { describeWith, tempDir, writeTree } from "bb-fetch2/testing";
import { makeProject, run } from "@bb-fetch2/test-support/command";
import { installedProject } from "@bb-fetch2/test-support/installed";
import released from "./version-1/command.json";

/** Such as `sources[].places[].url:string`. */
function keysOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [`${path}:${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, path ? `${path}.${key}` : key));
}

/** What each command prints for a layer with good, failing, floating and unreadable recipes. */
async function jsonOfEachCommand() {
  const project = await makeProject();
  writeTree(project.dir, {
    "meta/recipes/broken.bb": "SRC_URI = nothing\n",
    "meta/recipes/gone_1.bb": `SRC_URI = "${project.server.url}/gone.tar.gz"\n`,
    "meta/recipes/open_git.bb": `SRC_URI = "${project.gitUrl}"\nSRCREV = "\${AUTOREV}"\n`,
    "site.conf": `MIRRORS = "http://.*/.* ${project.server.url}/mirror/"\n`,
    "downloads/notes.txt": "mine",
  });
  const json = async (...args) => {
    const common = ["--layer", "meta", "--conf", "site.conf", "--set", "A=1", "--dl-dir", "downloads", "-j", "2"];
    return JSON.parse((await project.cli(...args, ...common, "--json")).stdout);
  };
  const printed = {
    fetch: await json("fetch", "--unpack", "work"),
    explain: await json("explain", "--offline"),
    check: await json("check"),
    mirror: await json("mirror", "--to", "mirror", "--shard", "1/1"),
    lock: await json("lock", "--output", "lock.inc"),
    gc: [await json("gc"), await json("gc", "a", "--unused-days", "0"), await json("gc", "a", "broken")],
  };
  writeTree(project.dir, { "downloads/a-1.0.tar.gz": "changed" });
  return { ...printed, verify: await json("verify") };
}

describeWith("git", "flock")("the command of version 1", () => {
  test.each(Object.entries(released.flags))("%s has its flags, with and without a value", async (command, own) => {
    const { stdout } = await run(tempDir(), command, "--help");
    const flags = [...stdout.matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <)?/gm)].map(([, flag, value]) =>
      value ? `${flag} VALUE` : flag,
    );
    expect(flags).toEqual(expect.arrayContaining([...released.commonFlags, ...own]));
  });

  test("--json has its keys, with their types", async () => {
    const keys = new Set(keysOf(await jsonOfEachCommand()));
    expect(released.jsonKeys.filter((key) => !keys.has(key))).toEqual([]);
  });

  // Which failure has which code is held by the tests of each package.
  test("no code of an error or a warning has gone from the package", () => {
    const dist = join(installedProject(), "node_modules/bb-fetch2/dist");
    const scripts = readdirSync(dist).filter((name) => name.endsWith(".js"));
    const shipped = scripts.map((name) => readFileSync(join(dist, name), "utf8")).join("\n");
    expect(released.codes.filter((code) => !shipped.includes(`"${code}"`))).toEqual([]);
  });
});

test.each(Object.entries(released.defaultCodes))("a %s has the code %s unless it is given one", (name, code) => {
  expect(new sdk[name]("reason", "https://example.org/a")).toMatchObject({ name, code });
});
