import { basename, join } from "node:path";
import {
  makeBuild,
  makeGitRepo,
  makeTarball,
  readTree,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { failure, namesIn } from "@bb-fetch2/test-support/helpers";
import { integrityOf, makePackage, startVerdaccio, writeLockfile } from "@bb-fetch2/test-support/upstreams/registry";

let registry, lib, newer;
beforeAll(async () => {
  registry = await startVerdaccio();
  lib = await registry.publish("lib", "1.0.0", { scripts: { postinstall: "touch ran" } });
  newer = await registry.publish("lib", "1.10.0");
}, 120_000);

const indexes = (tree) =>
  Object.fromEntries(
    Object.entries(tree).flatMap(([path, text]) =>
      basename(path) === "index.js" ? [[path.replace("/index.js", ""), text]] : [],
    ),
  );
const install = async (packages, parameters = "", build = makeBuild()) =>
  indexes(await build.unpacked(writeLockfile(packages) + parameters));

describe("npm://", () => {
  test("with no hash in the recipe it fails, and prints the line to add", async () => {
    const build = makeBuild({ BB_STRICT_CHECKSUM: "ignore" });
    expect(await failure(build.unpacked(lib.url))).toMatchObject({
      name: "NoChecksumError",
      hint: expect.stringContaining(`SRC_URI[sha256sum] = "${lib.sha256}"`),
    });
    build.d.setVarFlag("SRC_URI", "sha256sum", lib.sha256);
    expect(Object.keys(await build.unpacked(`${lib.url};destsuffix=x;downloadfilename=y.tgz`))).toEqual([
      "x/index.js",
      "x/package.json",
    ]);
    expect(await failure(build.unpacked(newer.url))).toMatchObject({ name: "ChecksumError" });
  });

  test("a flat mirror alone is enough", async () => {
    const bytes = makePackage("@a/b", "1.0.0");
    const PREMIRRORS = `https://.*/.* file://${writeTree(tempDir(), { "@a-b-1.0.0.tgz": bytes })}/`;
    const sum = Buffer.from(integrityOf(bytes).slice(7), "base64").toString("hex");
    const tree = await makeBuild({ PREMIRRORS, BB_NO_NETWORK: "1" }).unpacked(
      `npm://example.org;package=@a/b;version=1.0.0;sha512sum=${sum}`,
    );
    expect(indexes(tree)).toEqual({ npm: "@a/b 1.0.0" });
  });

  test("scoped names cannot be confused", async () => {
    const names = ["@a/b-c", "@a-b/c", "a-b-c", "@a.b/c", "@ab/c"];
    const paths = await makeBuild()
      .fetch(...names.map((name) => `npm://example.org;package=${name};version=1.0.0`))
      .localpaths();
    expect(new Set(paths).size).toBe(names.length);
  });

  test.each(["version=latest", "version=^1.0.0", "version=1.0", "package=../x", "package=-x"])(
    "%s is refused",
    async (parameter) => {
      expect(await failure(makeBuild().unpacked(`${lib.url};${parameter}`))).toMatchObject({ name: "ParameterError" });
    },
  );

  test("the latest version is the registry's", async () => {
    expect(await makeBuild().fetch().latestVersionstring(lib.url)).toEqual({ version: "1.10.0" });
  });

  testWith("npm")("FETCHCMD_npm packs the same bytes", async () => {
    const cache = join(tempDir(), "cache");
    await makeBuild({ FETCHCMD_npm: `npm --no-update-notifier --cache ${cache}` }).unpacked(
      `${lib.url};sha256sum=${lib.sha256}`,
    );
    expect(namesIn({ dlDir: cache })).toContain("_cacache");
  });

  test("folders that nobody could enter are opened", async () => {
    const bytes = makeTarball({ "package/lib/": { mode: 0o644 } });
    const server = await startServer({ "/a.tgz": bytes });
    const build = makeBuild();
    await install({ "node_modules/a": { resolved: `${server.url}/a.tgz`, integrity: integrityOf(bytes) } }, "", build);
    expect(readTree(join(build.rootdir, "node_modules/a"), { modes: true })).toEqual({ "lib/": { mode: 0o755 } });
  });
});

describe("npmsw://", () => {
  test.each([2, 3])("lockfile version %i gives node_modules, and runs no script", async (version) => {
    const url = writeLockfile(
      {
        "node_modules/lib/node_modules/lib": newer.entry,
        "node_modules/lib": lib.entry,
        "node_modules/alias": { ...lib.entry, name: "lib" },
        "node_modules/lib/node_modules/bundled": { version: "1.0.0", inBundle: true },
        "node_modules/tool": { ...newer.entry, name: "lib", dev: true },
      },
      version,
    );
    const tree = await makeBuild().unpacked(`${url};destsuffix=app`);
    const expected = {
      "app/node_modules/lib": "lib 1.0.0",
      "app/node_modules/alias": "lib 1.0.0",
      "app/node_modules/lib/node_modules/lib": "lib 1.10.0",
    };
    expect(indexes(tree)).toEqual(expected);
    expect(Object.keys(tree).filter((path) => !/(index.js|package.json)$/.test(path))).toEqual([
      "app/npm-shrinkwrap.json",
    ]);
    expect(indexes(await makeBuild().unpacked(`${url};dev=1`))).toHaveProperty(["node_modules/tool"]);
  });

  test("the strongest hash of an integrity counts", async () => {
    const wrong = (digest) => integrityOf("other", digest);
    const withHashes = (integrity) => install({ "node_modules/lib": { ...lib.entry, integrity } });
    expect(await withHashes(`${wrong("sha1")} ${lib.entry.integrity}`)).toEqual({ "node_modules/lib": "lib 1.0.0" });
    expect(await failure(withHashes(wrong("sha512")))).toMatchObject({ name: "ChecksumError" });
  });

  test("two packages that BitBake would give one name are both right", async () => {
    const [dotted, plain] = [await registry.publish("a.b", "1.0.0"), await registry.publish("ab", "1.0.0")];
    expect(await install({ "node_modules/a.b": dotted.entry, "node_modules/ab": plain.entry })).toEqual({
      "node_modules/a.b": "a.b 1.0.0",
      "node_modules/ab": "ab 1.0.0",
    });
  });

  testWith("git")("git, workspaces, local tarballs and registry=", async () => {
    const [repo, local, build] = [
      makeGitRepo({ "index.js": "git" }),
      makePackage("local", "1.0.0"),
      makeBuild({ SRCREV: "1".repeat(40) }),
    ];
    writeTree(build.rootdir, { "packages/own/index.js": "own", "local.tgz": local });
    const packages = {
      "node_modules/git": { resolved: `git+file://${repo.path}#${repo.head}` },
      "node_modules/git/node_modules/lib": { ...lib.entry, resolved: undefined },
      "node_modules/local": { resolved: "file:local.tgz", integrity: integrityOf(local) },
      "node_modules/own": { resolved: "packages/own", link: true },
      "packages/own": { version: "1.0.0" },
      "packages/own/node_modules/lib": newer.entry,
    };
    expect(await install(packages, `;registry=http://${registry.host}`, build)).toEqual({
      "node_modules/git": "git",
      "node_modules/git/node_modules/lib": "lib 1.0.0",
      "node_modules/local": "local 1.0.0",
      "node_modules/own": "own",
      "node_modules/own/node_modules/lib": "lib 1.10.0",
      "packages/own": "own",
      "packages/own/node_modules/lib": "lib 1.10.0",
    });
  });

  test.each([
    ["node_modules/a", { integrity: undefined }, 'has no "integrity"'],
    ["node_modules/a", { resolved: undefined }, ";registry="],
    ["node_modules/a", { resolved: "git+https://example.org/a.git#main" }, "whole commit hash"],
    ["node_modules/a", { resolved: "ftp://example.org/a.tgz" }, "no http, git or file address"],
    ["node_modules/a", { resolved: "../../outside", link: true }, "outside"],
    ["node_modules/a", { resolved: "file:none.tgz" }, "does not exist"],
    ["node_modules/../../a", {}, "not a folder inside the project"],
  ])("%s with %j is not passed over: %s", async (location, fields, text) => {
    await expect(install({ [location]: { ...lib.entry, ...fields } })).rejects.toThrow(text);
  });

  test("a lockfile that is old, broken or missing is named", async () => {
    const folder = writeTree(tempDir(), { old: '{"lockfileVersion":1,"dependencies":{}}', broken: "{" });
    for (const [name, text] of Object.entries({
      old: "version 2 or 3",
      broken: "is not a lockfile",
      missing: "no lockfile at",
    })) {
      await expect(makeBuild().unpacked(`npmsw://${folder}/${name}`)).rejects.toThrow(text);
    }
  });
});
