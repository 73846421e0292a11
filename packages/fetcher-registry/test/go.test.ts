import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  describeWith,
  makeBuild,
  makeGitRepo,
  makeZip,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { GO_MOD } from "@bb-fetch2/test-support/upstreams/registry";

const STEM = "pkg/mod/cache/download/example.org/!lib/@v/v1.0.0";
const MODULE = "example.org/Lib;version=v1.0.0";

/** What Go makes of the module in an unpacked cache: its hashes, as in go.sum. */
function goDownload({ rootdir }) {
  const offline = { GOPROXY: `file://${rootdir}/pkg/mod/cache/download`, GOSUMDB: "off", GOTOOLCHAIN: "local" };
  const env = { PATH: process.env.PATH, HOME: tempDir(), GOFLAGS: "-modcacherw", ...offline };
  writeTree(rootdir, { [`${STEM}.info`]: '{"Version":"v1.0.0"}' });
  return JSON.parse(
    execFileSync("go", ["mod", "download", "-json", "example.org/Lib@v1.0.0"], {
      env,
      cwd: tempDir(),
      encoding: "utf8",
    }),
  );
}

async function proxyOf(files) {
  const zip = makeZip(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`example.org/Lib@v1.0.0/${name}`, text])),
  );
  const path = join(writeTree(tempDir(), { "module.zip": zip }), "module.zip");
  // A proxy's zip has no entries for folders.
  sh("/", "zip", "--delete", path, "*/");
  const server = await startServer({
    "/example.org/!lib/@v/v1.0.0.zip": readFileSync(path),
    "/example.org/!lib/@v/v1.0.0.mod": GO_MOD,
    "/example.org/!lib/@v/list": "v1.0.0\nv1.10.0\nv1.2.0\n",
  });
  return { GO_MOD_PROXY: server.url };
}

describeWith("zip")("gomod://", () => {
  testWith("go")("goh1sum is the hash that Go computes", async () => {
    const vars = await proxyOf({ "go.mod": GO_MOD, "lib.go": "package lib\n" });
    const first = makeBuild(vars);
    await first.unpacked(`gomod://${MODULE}`);
    const [zip, mod] = ["Sum", "GoModSum"].map((key) =>
      Buffer.from(goDownload(first)[key].slice(3), "base64").toString("hex"),
    );
    await makeBuild(vars)
      .fetch(`gomod://${MODULE};goh1sum=${zip}`, `gomod://${MODULE};mod=1;goh1sum=${mod}`)
      .download();
    expect(await failure(makeBuild(vars).unpacked(`gomod://${MODULE};goh1sum=${mod}`))).toMatchObject({
      name: "ChecksumError",
    });
  });

  test("mod=1 fetches go.mod alone, into GO_MOD_CACHE_DIR", async () => {
    const build = makeBuild({ ...(await proxyOf({ "go.mod": GO_MOD })), GO_MOD_CACHE_DIR: "go" });
    expect(await build.unpacked(`gomod://${MODULE};mod=1`)).toEqual({
      [`${STEM.replace("pkg/mod", "go")}.mod`]: GO_MOD,
    });
    expect(await build.fetch().latestVersionstring(`gomod://${MODULE}`)).toEqual({ version: "1.10.0" });
  });

  test("a module with no go.mod gets the one that Go assumes", async () => {
    const tree = await makeBuild(await proxyOf({ "lib.go": "" })).unpacked(`gomod://${MODULE}`);
    expect(tree[`${STEM}.mod`]).toBe("module example.org/Lib\n");
  });

  test("a module that is only a host has its name, and its checksum goes by path and version", async () => {
    const build = makeBuild();
    build.d.setVarFlag("SRC_URI", "example.org@v1.0.0.sha256sum", "ab");
    const [planned] = await build.fetch("gomod://example.org;version=v1.0.0").plan();
    expect(planned).toMatchObject({
      localpath: join(build.dlDir, "example.org@v1.0.0.zip"),
      checksums: { sha256: "ab" },
    });
  });
});

describeWith(
  "git",
  "zip",
  "go",
)("gomodgit://", () => {
  test("a module in a folder gives the zip that a proxy serves", async () => {
    const own = { "go.mod": GO_MOD, "lib.go": "package lib\n", "vendor/modules.txt": "" };
    const others = { "nested/go.mod": "module nested\n", "vendor/x/x.go": "", link: { symlink: "lib.go" } };
    const inFolder = Object.entries({ ...own, ...others }).map(([name, spec]) => [`sub/${name}`, spec]);
    const repo = makeGitRepo({
      ...Object.fromEntries(inFolder),
      LICENSE: "free",
      ".gitattributes": "*.go export-ignore\n",
    });
    const fromGit = makeBuild({ "SRCREV_example.org/Lib@v1.0.0": repo.head });
    await fromGit.unpacked(`gomodgit://${MODULE};repo=${repo.path};protocol=file;subdir=sub`);
    const fromProxy = makeBuild(await proxyOf({ ...own, LICENSE: "free" }));
    await fromProxy.unpacked(`gomod://${MODULE}`);
    expect(goDownload(fromGit).Sum).toBe(goDownload(fromProxy).Sum);
  });

  test("srcrev= is not weighed against the recipe's SRCREV, and must be whole", async () => {
    const repo = makeGitRepo({ "lib.go": "" });
    const url = `gomodgit://${MODULE};repo=${repo.path};protocol=file;srcrev=`;
    const tree = await makeBuild({ SRCREV: "1".repeat(40) }).unpacked(url + repo.head);
    expect(tree[`${STEM}.mod`]).toBe("module example.org/Lib\n");
    await expect(makeBuild().unpacked(`${url}main`)).rejects.toThrow("whole hash");
  });
});
