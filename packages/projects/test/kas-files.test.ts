import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { failure } from "@bb-fetch2/test-support/helpers";
import { makeGitRepo } from "bb-fetch2/testing";
import fc from "fast-check";
import { stringify } from "yaml";
import { plain } from "../src/document/node";
import { parse } from "../src/document/parse";
import { kasFile, makeSite, urlOf } from "./support";

const layersIn = (site) => site.read("build/conf/bblayers.conf").match(/(?<=\$\{TOPDIR\}\/)[^\s"]+/g);

test("a file with nothing but its header gives kas's defaults", async () => {
  const site = makeSite({ "kas.yml": kasFile() });
  expect((await site.checkout()).targets).toEqual(["core-image-minimal"]);
  expect(site.read("build/conf/local.conf")).toBe(
    'MACHINE ??= "qemux86-64"\nDISTRO ??= "nodistro"\nBBMULTICONFIG ?= ""\n',
  );
});

test("a file comes after its includes, and later files after earlier ones", async () => {
  const site = makeSite({
    "inc/one.yml": kasFile({ machine: "one", distro: "one", local_conf_header: { b: "one", z: "one" } }, ["near.yml"]),
    "inc/near.yml": kasFile({ target: ["x", "y"], local_conf_header: { a: "near" } }),
    "two.yml": kasFile({ distro: "two", target: ["mc:m:image", "multiconfig:n:image"] }),
    "kas.yml": kasFile({ machine: "top", local_conf_header: { b: "top\n" } }, ["inc/one.yml", "two.yml"]),
    "last.json": JSON.stringify({ header: { version: 1 }, task: "populate_sdk", bblayers_conf_header: { h: "H" } }),
  });
  const { targets } = await site.checkout("kas.yml:last.json");
  expect(site.read("build/conf/local.conf")).toBe(
    '# a\nnear\n# b\ntop\n\n# z\none\nMACHINE ??= "top"\nDISTRO ??= "two"\nBBMULTICONFIG ?= "m n"\n',
  );
  expect(site.read("build/conf/bblayers.conf")).toMatch(/^# h\nH\nBBLAYERS/);
  expect(targets).toEqual(["mc:m:image:do_populate_sdk", "mc:n:image:do_populate_sdk"]);
});

test("layers are sorted by priority, repository and name, without those that are switched off", async () => {
  const site = makeSite({
    "base.yml": kasFile({ repos: { own: { layers: { gone: null, b: null } } } }),
    "kas.yml": `header: {version: 22, includes: [base.yml]}
repos:
  own:
    layers: {gone: disabled, a: , late: {prio: -1}, B: , w: excluded, x: n, y: no, z: 0, early: {prio: 5}}
  z: {name: first, path: there}
  none: {layers: {}}
`,
  });
  await site.checkout();
  const own = (name) => `../../product/${name}`;
  expect(layersIn(site)).toEqual([own("early"), "../there", ...["B", "a", "b", "late"].map(own)]);
});

test("the environment replaces the machine, the distro, the targets and the values of env", async () => {
  const site = makeSite({ "kas.yml": kasFile({ machine: "m", env: { A: "file", B: "file", C: null, D: null } }) });
  const env = { KAS_MACHINE: "em", KAS_DISTRO: "ed", KAS_TARGET: "t mc:x:u", B: "user", C: "user", MACHINE: "no" };
  const build = await site.checkout("kas.yml", { env });
  expect(site.read("build/conf/local.conf")).toBe('MACHINE ??= "em"\nDISTRO ??= "ed"\nBBMULTICONFIG ?= "x"\n');
  expect(build.targets).toEqual(["t", "mc:x:u"]);
  expect(build.env).toMatchObject({ A: "file", B: "user", C: "user" });
  expect(Object.keys(build.env).filter((name) => ["D", "MACHINE"].includes(name))).toEqual([]);
});

test("includes lead through other repositories, whose lock files count", async () => {
  const deep = makeGitRepo({ "kas/deep.yml": kasFile({ machine: "pinned" }) });
  const pinned = deep.head;
  deep.commit({ "kas/deep.yml": kasFile({ machine: "newest" }) });
  const bsp = makeGitRepo({
    "kas/bsp.yml": kasFile({ repos: { deep: { url: urlOf(deep) } } }, [{ repo: "deep", file: "kas/deep.yml" }]),
    "kas/bsp.lock.yml": kasFile({ overrides: { repos: { deep: { commit: pinned } } } }),
  });
  const site = makeSite({
    "kas.yml": kasFile({ defaults: { repos: { branch: "main" } }, repos: { bsp: { url: urlOf(bsp), path: "l/b" } } }, [
      { repo: "bsp", file: "kas/bsp.yml" },
    ]),
  });
  const { repositories } = await site.checkout();
  expect(site.read("build/conf/local.conf")).toContain('"pinned"');
  expect(layersIn(site)).toEqual(["../l/b", "../deep"]);
  expect(repositories.map(({ name, floating }) => [name, floating])).toEqual([
    ["deep", false],
    ["bsp", true],
  ]);
});

test.each([
  ["a BOM and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["a document marker and no last line break", (text) => `---\n${text.trimEnd()}`],
])("a file with %s reads as a clean one", async (_, saved) => {
  const site = makeSite({
    "kas.yml": saved('header:\n  version: 14\nlocal_conf_header:\n  a: |\n    A = "é"\nmachine: m\n'),
  });
  await site.checkout();
  expect(site.read("build/conf/local.conf")).toMatch(/^# a\nA = "é"\n\nMACHINE \?\?= "m"\n/);
});

test("YAML is read as PyYAML reads it", () => {
  const read = (text) => plain(parse(text, "f"));
  expect(read("[y, n, yes, Off, ~, 010, 09, 0x1f, 1_0, 1:30, 1e5, 1.5, '1', !!str 2, 0.10]")).toEqual([
    ...["y", "n", true, false, null, 8, "09", 31, 10, 90, "1e5", 1.5, "1", "2", 0.1],
  ]);
  expect(["a: |\n  x", "a: |\n  x\n", "a: |\n  x\n# c"].map((text) => read(text).a)).toEqual(["x", "x\n", "x\n"]);
  expect(read("a: &a {x: 1, y: 1}\nb: {y: 2, <<: *a}\nc: 1\nc: 2")).toMatchObject({ b: { x: 1, y: 2 }, c: 2 });
});

test("what a YAML writer writes is read back, and any other text is read or refused with its line", () => {
  const word = fc.string({ unit: fc.constantFrom(..."ab1 :#-'\"\n.yn") });
  fc.assert(
    fc.property(fc.dictionary(fc.stringMatching(/^k[a-z]{1,4}$/), fc.array(word)), (value) => {
      expect(plain(parse(stringify(value, { version: "1.1", blockQuote: false }), "f"))).toEqual({ ...value });
    }),
    { seed: 26 },
  );
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."a:[]{}*&<-?!|\n ,") }), (text) => {
      try {
        parse(text, "f");
      } catch (error) {
        expect(error.message).toMatch(/^f:\d+: /);
      }
    }),
    { seed: 26, numRuns: 500 },
  );
});

const HEADER = "header:\n  version: 14\n";
test.each([
  [`${HEADER}machin: x\n`, /kas.yml:3: .*unknown key "machin".*\nDid you mean machine/],
  [
    `${HEADER}repos:\n  a:\n    url: /x\n    branch: 5.0\n`,
    /kas.yml:6: repos.a.branch must be text.*\nPut it in quotes/,
  ],
  [`${HEADER}repos:\n  a:\n    url: /x\n`, /kas.yml:4: a has a url, but no commit/],
  [`${HEADER}repos:\n  a: {url: /x, tag: t, branch: b}\n`, /kas.yml:4: a has both/],
  [`${HEADER}repos:\n  a: {url: /x, refspec: t, branch: b}\n`, /kas.yml:4: a has a refspec/],
  [`${HEADER}repos:\n  a: {layers: {l: {prio: 100}}}\n`, /kas.yml:4: .*from -99 to 99/],
  [`${HEADER}machine: a\n\tdistro: b\n`, /kas.yml:[34]: This is not valid YAML/],
  [`${HEADER}  includes:\n    - absent.yml\n`, /kas.yml:4: There is no file absent.yml/],
  [`${HEADER}  includes:\n    - kas.yml\n`, /kas.yml:4: kas.yml includes itself/],
  [`${HEADER}  includes:\n    - {repo: r, file: f.yml}\n`, /kas.yml:4: There is no repository "r"/],
  [`${HEADER}machine: &a [*a]\n`, /kas.yml:3: The aliases loop/],
  [`${HEADER}build_system: isar\n`, /kas.yml:3: This is an Isar project/],
  [`${HEADER}repos:\n  a: {url: /x, type: hg, branch: b}\n`, /kas.yml:4: a is a Mercurial/],
  ["header:\n  version: 99\nnew: 1\n", /kas.yml:2: The file has format 99/],
  ["machine: x\n", /kas.yml:1: The file lacks the key "header"/],
  ["", /kas.yml:1: The file must be a mapping/],
])("a mistake is given with its line: %j", async (text, message) => {
  expect((await failure(makeSite({ "kas.yml": text }).checkout())).message).toMatch(message);
});

describe("a stranger's file", () => {
  test.each(["../outside", "a/../../outside", ".", "build", "build/conf/x", "a/.git/hooks", ".bb-fetch2.lock"])(
    "cannot check out at %s",
    async (path) => {
      const site = makeSite({
        "kas.yml": kasFile({ repos: { a: { url: urlOf(makeGitRepo()), branch: "main", path } } }),
      });
      expect((await failure(site.checkout())).message).toMatch(/outside the work folder|cannot be checked out at/);
      expect(existsSync(join(site.top, "outside"))).toBe(false);
    },
  );

  test("can check out outside the work folder where the user allows it", async () => {
    const a = { url: urlOf(makeGitRepo({ f: "" })), branch: "main", path: "../outside" };
    const site = makeSite({ "kas.yml": kasFile({ repos: { a } }) });
    await site.checkout("kas.yml", { allowOutside: true });
    expect(existsSync(join(site.top, "outside/f"))).toBe(true);
  });

  test("cannot write through a link that one of its repositories brings", async () => {
    const site = makeSite();
    const linking = makeGitRepo({ out: { symlink: site.dir } });
    const b = { url: urlOf(makeGitRepo({ f: "" })), branch: "main", path: "a/out/b" };
    site.write({ "kas.yml": kasFile({ repos: { b, a: { url: urlOf(linking), branch: "main" } } }) });
    for (const run of [1, 2])
      expect([run, (await failure(site.checkout())).code]).toEqual([run, "OUTSIDE_WORK_FOLDER"]);
    expect(existsSync(join(site.dir, "b"))).toBe(false);
  });

  test("cannot have its build folder lead out of its own clone", async () => {
    const site = makeSite({ "kas.yml": kasFile() });
    symlinkSync(site.top, join(site.dir, "build"));
    expect((await failure(site.checkout("kas.yml", { to: site.dir }))).code).toBe("OUTSIDE_WORK_FOLDER");
    expect(existsSync(join(site.top, "conf"))).toBe(false);
  });

  test("cannot plant a clone in a DL_DIR that lies in the work folder", async () => {
    const a = { url: urlOf(makeGitRepo()), branch: "main", path: "dl/git2/example.org.lib" };
    const site = makeSite({ "kas.yml": kasFile({ repos: { a } }) });
    const error = await failure(site.checkout("kas.yml", { dlDir: join(site.work, "dl") }));
    expect(error.message).toMatch(/lies in the cache/);
  });

  test("cannot have the lock of its own clone made elsewhere", async () => {
    const site = makeSite({ "kas.yml": kasFile(), ".bb-fetch2.lock": { symlink: "../made" } });
    await site.checkout("kas.yml", { to: site.dir });
    expect(existsSync(join(site.top, "made"))).toBe(false);
  });

  test("cannot include a file from outside its repository", async () => {
    const site = makeSite({ "kas.yml": kasFile({}, ["../other.yml"]) });
    expect((await failure(site.checkout())).message).toMatch(/leads out of its repository/);
  });

  test.each([
    { url: "ext::true", branch: "main" },
    { url: "ssh://-oProxyCommand=true/x", branch: "main" },
    { url: "/absent", branch: "--upload-pack=true" },
    { url: "/absent", branch: "main;protocol=ssh" },
    { url: "/absent", commit: "${@1}" },
  ])("cannot hand git an option or a helper: %j", async (a) => {
    const error = await failure(makeSite({ "kas.yml": kasFile({ repos: { a } }) }).checkout());
    expect(["BAD_PROJECT", "MALFORMED_URL"]).toContain(error.code);
  });

  test("has no say in how its repositories are fetched, and none of its scripts is run", async () => {
    const site = makeSite();
    const script = { content: `#!/bin/sh\ntouch ${site.top}/ran\n`, mode: 0o755 };
    const tool = join(site.dir, "tool");
    site.write({
      tool: script,
      "kas.yml": kasFile({
        env: { FETCHCMD_git: tool, GIT_SSH_COMMAND: tool, PATH: site.dir },
        local_conf_header: { a: `FETCHCMD_git = "${tool}"` },
        repos: { a: { url: urlOf(makeGitRepo({ "oe-init-build-env": script })), branch: "main" } },
      }),
    });
    await site.checkout();
    expect(existsSync(join(site.top, "ran"))).toBe(false);
  });
});
