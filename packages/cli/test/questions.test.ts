import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { tempDir } from "bb-fetch2/testing";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { run, start } from "@bb-fetch2/test-support/command";
import { installedCommand } from "@bb-fetch2/test-support/installed";

const SUM = "a".repeat(64);
const BUILD = ["--build", "."];
const IMAGE = [...BUILD, "--target", "app"];

const makeBuild = (more = {}) =>
  writeBuild(
    {
      "app_1.bb": [
        'DEPENDS = "openssl virtual/kernel %{MORE}"',
        'SRC_URI = "https://example.org/app.tgz file://fix.patch"',
        `SRC_URI[sha256sum] = "${SUM}"`,
      ],
      "files/fix.patch": "",
      "openssl_3.bb": ['PACKAGES = "openssl libssl"', 'SRC_URI = "https://me:pw@www.example.net:8443/ssl.tgz"'],
      "linux_6.bb": 'PROVIDES = "virtual/kernel"',
      "extra_1.bb": 'SRC_URI = "https://example.org/extra.tgz"',
      ...more,
    },
    { conf: ['MORE ?= ""'] },
  );

test.each([
  [["SRC_URI[sha256sum]", "app"], SUM],
  [["PV", "virtual/kernel"], "6"],
  [["PN", "libssl"], "openssl"],
])("getvar %j", async (args, value) => {
  expect(await run(makeBuild(), "getvar", ...BUILD, "--value", ...args)).toEqual({
    code: 0,
    stderr: "",
    stdout: `${value}\n`,
  });
});

test("why takes a package", async () => {
  const { code, stdout } = await run(makeBuild(), "why", ...IMAGE, "libssl");
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^app 1[^]*\nopenssl 3/)]);
});

describe("explain --target", () => {
  test("prints a summary", async () => {
    expect((await run(makeBuild(), "explain", ...IMAGE)).stdout.replace(/ {2,}/g, " ")).toBe(`3 sources of 2 recipes
 1 local
 0 cached
 2 missing --missing
 1 unpinned --unpinned

From 2 hosts
 1 example.org
 1 www.example.net

To see sources, add --missing, --unpinned, --host HOST, --recipe NAME or --all.
`);
  });

  test.each([
    [["--all"], "app.tgz fix.patch ssl.tgz"],
    [["--missing"], "app.tgz ssl.tgz"],
    [["--unpinned"], "ssl.tgz"],
    [["--host", "example.net"], "ssl.tgz"],
    [["--host", "ample.net"], ""],
    [["--recipe", "app"], "app.tgz fix.patch"],
    [["--recipe", "app", "--missing"], "app.tgz"],
  ])("with %j shows %j", async (flags, files) => {
    const { stdout } = await run(makeBuild(), "explain", ...IMAGE, ...flags);
    expect((stdout.match(/^\S.*/gm) ?? []).map((line) => line.split("/").at(-1)).join(" ")).toBe(files);
  });

  test("keeps --json whole, and refuses a recipe that it does not have", async () => {
    const dir = makeBuild();
    expect(JSON.parse((await run(dir, "explain", ...IMAGE, "--json")).stdout).sources).toHaveLength(3);
    expect(await run(dir, "explain", ...IMAGE, "--recipe", "opensl")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("openssl"),
    });
  });
});

test("a question is kept in the user's cache, and with --no-cache nowhere", async () => {
  const [dir, XDG_CACHE_HOME] = [makeBuild(), tempDir()];
  const explain = (...more) => start(dir, ["explain", ...IMAGE, "--json", ...more], { XDG_CACHE_HOME }).done;
  const without = await explain("--no-cache");
  expect(readdirSync(XDG_CACHE_HOME)).toEqual([]);
  expect([await explain(), await explain()]).toEqual([without, without]);
  expect(readdirSync(join(XDG_CACHE_HOME, "bb-fetch2/recipes"))).not.toEqual([]);
  expect(existsSync(join(dir, "downloads"))).toBe(false);
});

test("--conf may be a pipe, also where workers read the recipes", () => {
  const cwd = makeBuild(Object.fromEntries(Array.from({ length: 110 }, (_, n) => [`filler${n}.bb`, ""])));
  const script = '"$1" explain --build . --target app --json --conf <(printf "MORE = \\"%s\\"\\n" "$2")';
  const recipesWith = (more) =>
    JSON.parse(execFileSync("bash", ["-c", script, "-", installedCommand(), more], { cwd })).sources.map(
      ({ recipe }) => recipe,
    );
  expect(recipesWith("extra")).toContain("extra");
  expect(recipesWith("linux")).not.toContain("extra");
});

test.each([
  [["--set", "BBLAYERS+=/other"], "conf/bblayers.conf"],
  [["--set", "LATE=mine"], "late.bbclass:1"],
  [["--dl-dir", ""], "It is empty"],
])("%j would have no effect, and is refused", async (flags, cause) => {
  const dir = makeBuild({ "classes/late.bbclass": 'LATE = "theirs"' });
  expect(await run(dir, "explain", ...IMAGE, "--set", "INHERIT+=late", ...flags)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});
