import { execFileSync } from "node:child_process";
import { describeWith, writeTree } from "bb-fetch2/testing";
import { run } from "@bb-fetch2/test-support/command";
import { makeLayer, serveReleases } from "@bb-fetch2/test-support/releases";

describeWith(
  "flock",
  "git",
  "patch",
)("outdated and upgrade", () => {
  let up, layer;
  beforeEach(async () => {
    up = await serveReleases({ "1.0": { a: "a\n" }, 1.1: { a: "a\n" }, "2.0": { a: "b\n" } });
    layer = makeLayer({
      "app_1.0.bb": `${up.recipe}SRC_URI += "file://a.patch"\n`,
      "files/a.patch": "--- a/a\n+++ b/a\n@@ -1 +1 @@\n-a\n+b\n",
      "upper/held_1.0.bb": `${up.recipe}RECIPE_NO_UPDATE_REASON = "a | <b> @c"\n`,
    });
  });
  const cli = (...args) => run(layer.dir, ...args, "--build", ".");

  test("outdated writes text, JSON and Markdown, for recipes, a layer or a target", async () => {
    expect(await cli("outdated", "app")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^app +1.0 +1.1 +2.0 +outdated$/m),
    });
    expect(JSON.parse((await cli("outdated", "--target", "app", "--json")).stdout).recipes).toMatchObject([
      { name: "app", newest: "2.0" },
    ]);
    const { stdout } = await cli("outdated", "--in-layer", "upper", "--format", "markdown");
    expect(stdout.split("\n").slice(2)).toEqual([
      "| held | 1.0 |  | 1.1 | 2.0 | held&#58; a &#124; &#60;b&#62; &#64;c |",
      "",
      "1 held",
      "",
    ]);
  });

  test("outdated leaves out uninative's tarball, which is no recipe", async () => {
    const settings = [
      `UNINATIVE_URL=${up.server.url}/uninative/`,
      "UNINATIVE_TARBALL=u-1.tar.xz",
      "UNINATIVE_DLDIR=u",
      "BUILD_ARCH=x86_64",
      `UNINATIVE_CHECKSUM[x86_64]=${"1".repeat(64)}`,
      "INHERIT+=uninative",
    ];
    writeTree(layer.dir, { "meta/classes/uninative.bbclass": "" });
    const json = async (command) =>
      (await cli(command, "--json", ...settings.flatMap((each) => ["--set", each]))).stdout;
    expect(await json("explain")).toContain("u-1.tar.xz");
    expect(JSON.parse(await json("outdated")).recipes.map(({ name }) => name)).toEqual(["app", "held"]);
  });

  test("outdated fails where it could not ask", async () => {
    expect(await cli("outdated", "app", "--offline")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("could-not-ask"),
    });
  });

  test("--dry-run prints the diff that the upgrade makes, and changes nothing", async () => {
    const before = layer.texts();
    const { stdout, code } = await cli("upgrade", "app", "--to-version", "1.1", "--dry-run");
    expect([code, layer.texts()]).toEqual([0, before]);
    expect(await cli("upgrade", "app", "--to-version", "1.1")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("app: upgrade 1.0 -> 1.1"),
    });
    execFileSync("git", ["apply", "--reverse"], { cwd: layer.dir, input: stdout });
    expect(layer.texts()).toEqual(before);
  });

  test("upgrade exits with 1 where a person is needed, and writes only with --keep-going", async () => {
    expect(await cli("upgrade", "app")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("Nothing was written"),
    });
    expect(layer.texts()).toHaveProperty(["app_1.0.bb"]);
    const { code, stdout } = await cli("upgrade", "app", "--keep-going", "--json");
    expect({ code, ...JSON.parse(stdout) }).toMatchObject({
      code: 1,
      recipes: [
        { name: "app", from: "1.0", to: "2.0", patches: [{ url: "file://a.patch", status: "already-applied" }] },
      ],
    });
    expect(layer.texts()).toHaveProperty(["app_2.0.bb"]);
  });
});
