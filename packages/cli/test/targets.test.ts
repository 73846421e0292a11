import { chmodSync, existsSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { testWith, writeTree } from "bb-fetch2/testing";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { run, start } from "@bb-fetch2/test-support/command";
import { makeOfflineProject } from "@bb-fetch2/test-support/offline-project";

const withGit = testWith("git");
const IMAGE = ["--build", ".", "--target", "image"];
const recipesIn = ({ stdout }) => JSON.parse(stdout).sources.map(({ recipe }) => recipe);

withGit("mirror --target holds the target's sources and uninative, and serves them offline", async () => {
  const { dir, stop, uninativePath } = await makeOfflineProject();
  expect(await run(dir, "mirror", ...IMAGE, "--to", "mirror")).toMatchObject({ code: 0 });
  expect(
    readdirSync(join(dir, "mirror"))
      .filter((name) => !name.startsWith("."))
      .sort(),
  ).toEqual(["app-1.0.tar.gz", expect.stringMatching(/^git2_/), "libc-4.0.tar.gz", "tool-3.tar.gz"]);
  await stop();
  const premirrors = `PREMIRRORS=.*://.*/.* file://${dir}/mirror/`;
  expect(await run(dir, "fetch", ...IMAGE, "--offline", "--dl-dir", "fresh", "--set", premirrors)).toMatchObject({
    code: 0,
  });
  expect(existsSync(join(dir, "fresh", `${uninativePath}.done`))).toBe(true);
});

withGit("uninative is found on a premirror that is a copy of a DL_DIR", async () => {
  const { dir, stop } = await makeOfflineProject();
  await run(dir, "fetch", ...IMAGE, "--dl-dir", "old");
  await stop();
  const premirrors = `PREMIRRORS=https?://.*/.* file://${dir}/old/`;
  const fetched = await run(
    dir,
    "fetch",
    "--build",
    ".",
    "--target",
    "tool",
    "--offline",
    "--set",
    premirrors,
    "--json",
  );
  expect(recipesIn(fetched)).toEqual(["tool", "uninative"]);
});

withGit("uninative is that of BUILD_ARCH", async () => {
  const { dir } = await makeOfflineProject();
  const other = ["explain", ...IMAGE, "--set", "BUILD_ARCH=aarch64", "--json"];
  expect(await run(dir, ...other)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("UNINATIVE_CHECKSUM[aarch64]"),
  });
  const { stdout } = await run(dir, ...other, "--set", `UNINATIVE_CHECKSUM[aarch64]=${"a".repeat(64)}`);
  expect(JSON.parse(stdout).sources.at(-1).localpath).toContain(`/uninative/${"a".repeat(64)}/`);
});

withGit("gc --target keeps what the target needs, and uninative", async () => {
  const { dir, uninativePath } = await makeOfflineProject();
  expect(await run(dir, "fetch", ...IMAGE, "--target", "unused")).toMatchObject({ code: 0 });
  expect(await run(dir, "gc", ...IMAGE, "--delete")).toMatchObject({ code: 0 });
  const kept = ["app-1.0.tar.gz", uninativePath, "unused-1.tar.gz"].map((name) =>
    existsSync(join(dir, "downloads", name)),
  );
  expect(kept).toEqual([true, true, false]);
  expect(await run(dir, "fetch", ...IMAGE, "--offline")).toMatchObject({ code: 0 });
});

withGit("explain, check and lock take --target, also beside named recipes", async () => {
  const { dir, server, repo } = await makeOfflineProject();
  const needed = ["app", "lib", "tool-native", "uninative"];
  expect(recipesIn(await run(dir, "explain", ...IMAGE, "--json"))).toEqual(needed);
  expect(server.requests).toEqual([]);
  expect(recipesIn(await run(dir, "check", ...IMAGE, "unused", "--json"))).toEqual(["unused_1", ...needed]);
  writeTree(dir, { "upper/lib_git.bbappend": 'SRCREV = "${AUTOREV}"\n' });
  expect((await run(dir, "lock", ...IMAGE)).stdout).toContain(repo.head);
});

withGit("why prints the chain, or says that there is none", async () => {
  const { dir } = await makeOfflineProject();
  expect((await run(dir, "why", ...IMAGE, "app-1.0.tar.gz")).stdout.split("\n").slice(1)).toEqual([
    "image 1.0 (meta/image.bb)",
    "  target:   image",
    "  provider: it is the only provider",
    "  version:  it is the only version",
    "app 1.0 (meta/app_1.0.bb)",
    "  asked by: image, which has app in RDEPENDS",
    "  provider: it is the only provider",
    '  version:  PREFERRED_VERSION_app = "1.%"',
    "",
  ]);
  expect(JSON.parse((await run(dir, "why", ...IMAGE, "lib", "--json")).stdout).matches[0].chain).toHaveLength(3);
  expect((await run(dir, "why", ...IMAGE, "libc-4.0.tar.gz")).stdout).toContain("inherits uninative");
  expect(await run(dir, "why", ...IMAGE, "unused")).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("is not among"),
  });
});

withGit("sbom is the same under SOURCE_DATE_EPOCH, whatever is downloaded", async () => {
  const { dir, server } = await makeOfflineProject();
  const sbom = (...more) => start(dir, ["sbom", ...IMAGE, ...more], { SOURCE_DATE_EPOCH: "86400" }).done;
  const { stdout } = await sbom();
  expect(server.requests).toEqual([]);
  expect(JSON.parse(stdout).metadata.timestamp).toBe("1970-01-02T00:00:00Z");
  expect(JSON.parse(stdout).components.map(({ name }) => name)).toEqual([
    "app",
    "image",
    "lib",
    "tool-native",
    "uninative",
  ]);
  await run(dir, "fetch", ...IMAGE);
  expect(await sbom("--output", "image.cdx.json")).toMatchObject({ code: 0, stdout: "" });
  expect(readFileSync(join(dir, "image.cdx.json"), "utf8")).toBe(stdout);
});

withGit("an answer that would not be whole is exit 1 with no list, and bad usage is exit 2", async () => {
  const { dir } = await makeOfflineProject();
  expect(await run(dir, "explain", "--build", ".", "--target", "imagee")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Near names: image"),
  });
  expect(await run(dir, "sbom", "--build", ".")).toMatchObject({ code: 2 });
  expect(await run(join(dir, ".."), "explain", "--target", "image")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--build"),
  });
  writeTree(dir, { "upper/lib_git.bbappend": `DEPENDS = "\${@bb.process.run('uname')[0]}"\n`, "old.json": "old" });
  for (const command of [["explain"], ["gc", "--delete"], ["sbom", "--output", "old.json"]]) {
    expect(await run(dir, ...command, ...IMAGE)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("lib_git.bbappend:1"),
    });
  }
  expect(readFileSync(join(dir, "old.json"), "utf8")).toBe("old");
});

test("sbom --output keeps a link, also one to a new file, and the permissions of an earlier file", async () => {
  const dir = writeBuild({ "image.bb": "" });
  const [link, file] = [join(dir, "link.json"), join(dir, "real.json")];
  symlinkSync("real.json", link);
  expect(await run(dir, "sbom", ...IMAGE, "--output", link)).toMatchObject({ code: 0 });
  chmodSync(file, 0o660);
  expect(await run(dir, "sbom", ...IMAGE, "--output", link)).toMatchObject({ code: 0 });
  expect(readlinkSync(link)).toBe("real.json");
  expect(statSync(file).mode & 0o777).toBe(0o660);
  expect(JSON.parse(readFileSync(file, "utf8")).bomFormat).toBe("CycloneDX");
});
