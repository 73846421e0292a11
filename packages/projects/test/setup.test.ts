import { existsSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { checkoutProject, lockProject, prepareProject } from "bb-fetch2";
import { makeGitRepo } from "bb-fetch2/testing";
import { git, makeSite, urlOf } from "./support";

const TEMPLATE = {
  "meta-mine/conf/layer.conf": "",
  "meta-mine/conf/templates/board/local.conf.sample": 'MACHINE = "board"\n',
  "meta-mine/conf/templates/board/bblayers.conf.sample": 'BBLAYERS = "##OEROOT##/meta ##COREBASE##/../x"\n',
};

describe("a configuration of bitbake-setup", () => {
  const CHOICES = ["debug", "machine/two"];
  function makeSetup(sources = {}) {
    const core = makeGitRepo({ "oe-init-build-env": 'echo "$1 $BB_ENV_PASSTHROUGH_ADDITIONS"', ...TEMPLATE });
    const outer = {
      "bb-layers": ["core/meta"],
      "oe-fragments": ["core/base", "machine/default"],
      "bb-env-passthrough-additions": ["TOKEN"],
      "oe-fragments-one-of": { machine: { description: "", options: ["machine/one", { name: "machine/two" }] } },
      configurations: [
        { name: "plain", description: "Plain" },
        {
          name: "debug",
          description: "Debug",
          "bb-layers-file-relative": ["meta-own"],
          "oe-fragments": ["core/debug"],
        },
      ],
    };
    const file = {
      version: "1.0",
      sources: { oe: { path: "core", "git-remote": { uri: urlOf(core), branch: "main", rev: "main" } }, ...sources },
      "bitbake-setup": { configurations: [outer, { name: "templated", "oe-template": "mine-board" }] },
    };
    const site = makeSite({ "a.conf.json": JSON.stringify(file, null, 2), "meta-own/f": "" });
    const setup = join(site.dir, "a.conf.json");
    const init = (choices) => checkoutProject({ setup, choices }, { ...site.options, to: site.work });
    return { ...site, core, setup, init };
  }

  test("gives its layers, its inherited lists and the chosen fragments", async () => {
    const site = makeSetup({ own: { local: { path: "meta-own" } } });
    const { env, repositories } = await site.init(CHOICES);
    expect(site.read("build/conf/bblayers.conf")).toBe(
      `BBLAYERS ?= " \\\n  ${site.work}/layers/core/meta \\\n  ${site.dir}/meta-own \\\n  "\n`,
    );
    expect(site.read("build/conf/toolcfg.conf")).toBe('OE_FRAGMENTS += "core/base core/debug machine/two"\n');
    expect(git(repositories[0].path, "branch", "--show-current")).toBe("main");
    expect(readlinkSync(join(site.work, "layers/own"))).toBe(join(site.dir, "meta-own"));
    expect(env.BB_ENV_PASSTHROUGH_ADDITIONS).toBe("TOKEN");
    expect(sh(site.work, "sh", "build/init-build-env").split(/\s+/)).toEqual([`${site.work}/build`, "TOKEN"]);
    expect((await site.init(CHOICES)).repositories.map(({ state }) => state)).toEqual(["current", "local"]);
  });

  test("may name a template", async () => {
    const site = makeSetup();
    await site.init(["templated"]);
    expect(site.read("build/conf/bblayers.conf")).toContain(`"${site.work}/layers/core/meta `);
  });

  test.each([
    [[], /One configuration must be chosen.\n.*plain, debug, templated/],
    [["debug"], /a.conf.json:\d+: One machine must be chosen.\n.*machine\/one, machine\/two/],
    [["debug", "machine/tow"], /Did you mean machine\/two/],
  ])("says what there is to choose, given %j", async (choices, message) => {
    expect((await failure(makeSetup().init(choices))).message).toMatch(message);
  });

  test.each(["../../out", "../build/conf", "../.bb-fetch2.lock", "../build"])(
    "cannot put a link at %s",
    async (path) => {
      const site = makeSetup({ own: { path, local: { path: "meta-own" } } });
      expect((await failure(site.init(CHOICES))).message).toMatch(/outside the work folder|cannot be checked out at/);
      expect(existsSync(join(site.top, "out"))).toBe(false);
    },
  );

  test("is pinned in a file of source overrides", async () => {
    const site = makeSetup();
    const first = site.core.head;
    await lockProject({ setup: site.setup }, site.options);
    site.core.commit();
    expect(JSON.parse(readFileSync(join(site.dir, "a.lock.json"), "utf8")).sources).toEqual({
      oe: { path: "core", "git-remote": { uri: urlOf(site.core), branch: "main", rev: first } },
    });
    expect((await site.init(CHOICES)).repositories).toMatchObject([{ revision: first, floating: false }]);
    await lockProject({ setup: site.setup }, { ...site.options, update: true });
    expect((await site.init(CHOICES)).repositories).toMatchObject([{ revision: site.core.head, state: "updated" }]);
  });
});

describe("a template", () => {
  const template = (site) => join(site.dir, "meta-mine/conf/templates/board");

  test.each(["poky", "layers/poky"])("gives a build folder, with oe-init-build-env in %s", async (root) => {
    const site = makeSite({ ...TEMPLATE, [`${root}/oe-init-build-env`]: "" });
    const { buildFolder } = await prepareProject({ template: template(site) }, site.options);
    const oeRoot = join(site.dir, root);
    expect(readFileSync(join(buildFolder, "conf/bblayers.conf"), "utf8")).toBe(
      `BBLAYERS = "${oeRoot}/meta ${oeRoot}/../x"\n`,
    );
    expect(readFileSync(join(buildFolder, "conf/local.conf"), "utf8")).toBe('MACHINE = "board"\n');
  });

  test("needs to be told which of two is meant, and may be named from there", async () => {
    const site = makeSite({ ...TEMPLATE, "a/oe-init-build-env": "", "b/oe-init-build-env": "" });
    expect((await failure(prepareProject({ template: template(site) }, site.options))).message).toContain("--oe-root");
    const project = { template: "../meta-mine/conf/templates/board", oeRoot: join(site.dir, "b") };
    await checkoutProject(project, { ...site.options, to: site.work });
    expect(site.read("build/conf/bblayers.conf")).toContain(`${site.dir}/b/meta`);
  });

  test("leaves a local.conf that the user made", async () => {
    const site = makeSite({ ...TEMPLATE, "poky/oe-init-build-env": "", "build/conf/local.conf": "MINE" });
    const { kept } = await checkoutProject({ template: template(site) }, { ...site.options, to: site.dir });
    expect([kept.length, readFileSync(join(site.dir, "build/conf/local.conf"), "utf8")]).toEqual([1, "MINE"]);
  });
});
