// Checks real projects out with kas or bitbake-setup, and with us. packages/trials/README.md names the inputs.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { installedCommand } from "@bb-fetch2/test-support/installed";
import { makeGitRepo, tempDir } from "bb-fetch2/testing";
import fc from "fast-check";
import { stringify } from "yaml";
import { plain } from "../../projects/src/document/node";
import { readKasFile } from "../../projects/src/kas/format";
import { releaseCheckouts } from "./release-checkouts";

const { KAS_DIR, PROJECTS_DIR, BITBAKE_DIR } = process.env;
if (!KAS_DIR || !PROJECTS_DIR || !BITBAKE_DIR) throw new Error("Set KAS_DIR, PROJECTS_DIR and BITBAKE_DIR.");
const RULES = join(PROJECTS_DIR, "gitconfig");
const CONFIGURATIONS = readFileSync(join(PROJECTS_DIR, "configurations.txt"), "utf8").trim().split("\n");
const CACHES = mkdtempSync(join(tmpdir(), "bb-fetch2-projects-"));
afterAll(() => rmSync(CACHES, { recursive: true }));

/** Real projects name real hosts, so everything runs without a network. */
function offline(cwd, command, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr } = spawnSync("unshare", ["--net", ...command], options);
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

const kas = (cwd, work, args, env = { GITCONFIG_FILE: RULES }) =>
  offline(cwd, ["/usr/bin/python3", join(KAS_DIR, "run-kas"), ...args], { KAS_WORK_DIR: work, ...env });
const ours = (cwd, top, ...args) =>
  offline(cwd, [installedCommand(), ...args, "--dl-dir", join(CACHES, "ours")], {
    GIT_CONFIG_GLOBAL: RULES,
    XDG_CACHE_HOME: join(top, "cache"),
  });

/** Each checkout below a folder, with its files, its edits and its branch. */
function checkoutsIn(work, folder = work) {
  if (existsSync(join(folder, ".git"))) {
    const git = (...args) => offline(folder, ["git", ...args]).trim();
    const branch = git("branch", "--show-current");
    return [[relative(work, folder), git("rev-parse", "HEAD^{tree}"), git("status", "--porcelain", "-uno"), branch]];
  }
  const folders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.flatMap(({ name }) =>
    ["build", "config"].includes(name) ? [] : checkoutsIn(work, join(folder, name)),
  );
}

function resultOfKas(work) {
  const read = (name) => readFileSync(join(work, "build/conf", name), "utf8");
  // kas lists the multiconfigs in no fixed order.
  const local = read("local.conf").replace(/(?<=^BBMULTICONFIG \?= ").*(?="$)/m, (all) =>
    all.split(" ").sort().join(" "),
  );
  return { checkouts: checkoutsIn(work), local, bblayers: read("bblayers.conf") };
}

function withFolders(work) {
  const top = tempDir();
  const [theirs, mine] = ["theirs", "ours"].map((name) => join(top, name));
  offline(top, ["mkdir", theirs, mine]);
  work({ top, theirs, mine });
  rmSync(top, { recursive: true });
}

describe("kas", () => {
  test.each(CONFIGURATIONS.map((line) => line.split(" ")))("%s %s", (project, files) =>
    withFolders(({ top, theirs, mine }) => {
      const cwd = join(PROJECTS_DIR, project);
      kas(cwd, theirs, ["checkout", files]);
      ours(cwd, top, "checkout", "--kas", files, "--to", mine);
      const expected = resultOfKas(theirs);
      expect(expected.checkouts.length).toBeGreaterThan(0);
      expect(resultOfKas(mine)).toEqual(expected);
      if (!CONFIGURATIONS.find((line) => line.startsWith(`${project} `)).endsWith(` ${files}`)) return;
      // In a project's first configuration, each goes on from the other's folder.
      // kas does so without the rules, and so without any upstream.
      kas(cwd, mine, ["checkout", files], {});
      expect(resultOfKas(mine)).toEqual(expected);
      ours(cwd, top, "checkout", "--kas", files, "--to", theirs);
      expect(resultOfKas(theirs)).toEqual(expected);
    }),
  );

  test("every YAML file of the projects, and of kas itself, is read or refused as kas does", () => {
    const folders = [KAS_DIR, ...new Set(CONFIGURATIONS.map((line) => join(PROJECTS_DIR, line.split(" ")[0])))];
    const paths = offline("/", ["find", ...folders, "-type", "f", "-name", "*.y*ml"])
      .trim()
      .split("\n");
    const script = `import json, logging, sys
from kas.includehandler import ConfigFile
logging.disable()
def load(path):
    try: return ConfigFile.load(path).config
    except Exception: return None
print(json.dumps([load(path) for path in sys.argv[1:]]))`;
    const expected = JSON.parse(offline(KAS_DIR, ["/usr/bin/python3", "-c", script, ...paths]));
    const read = (path) => {
      try {
        return plain(readKasFile(path));
      } catch {
        return null;
      }
    };
    console.log(`${paths.length} files, of which kas takes ${expected.filter(Boolean).length}.`);
    expect(paths.map((path) => [path, read(path)])).toEqual(paths.map((path, index) => [path, expected[index]]));
  });

  test("random files are merged as kas merges them", () => {
    const keyed = (value) => fc.dictionary(fc.constantFrom("a", "B", "b", "a-b", "a/b", "é"), value, { maxKeys: 3 });
    const some = (model) => fc.record(model, { requiredKeys: [] });
    const layer = fc.oneof(
      fc.constantFrom(null, "disabled", "excluded"),
      some({ prio: fc.integer({ min: -1, max: 1 }) }),
    );
    const repo = some({ layers: keyed(layer), name: fc.constantFrom("m", "Z") });
    const content = some({
      machine: fc.constantFrom("m1", "m2"),
      target: fc.oneof(fc.constant("image"), fc.subarray(["a", "mc:x:a", "multiconfig:y:a"], { minLength: 1 })),
      local_conf_header: keyed(fc.constantFrom("A = '1'", "B = '2'\n", "")),
      bblayers_conf_header: keyed(fc.constantFrom("C = '3'\n")),
      repos: some({ own: fc.option(repo), other: repo.map((one) => ({ ...one, path: "elsewhere" })) }),
    });
    const file = fc.tuple(content, fc.subarray([1, 2, 3, 4]));
    const property = fc.property(fc.array(file, { minLength: 5, maxLength: 5 }), (files) =>
      withFolders(({ top, theirs, mine }) => {
        const texts = files.map(([body, others], index) => {
          const includes = others.filter((other) => other > index).map((other) => `${other}.yml`);
          return [`${index}.yml`, stringify({ header: { version: 22, includes }, ...body }, { version: "1.1" })];
        });
        const own = "header: {version: 22}\nrepos: {own: {}}";
        const { path } = makeGitRepo({ ...Object.fromEntries(texts), "own.yml": own, "oe-init-build-env": "" });
        kas(path, theirs, ["checkout", "own.yml:0.yml:2.yml"]);
        ours(path, top, "checkout", "--kas", "own.yml:0.yml:2.yml", "--to", mine);
        expect(resultOfKas(mine)).toEqual(resultOfKas(theirs));
      }),
    );
    fc.assert(property, { seed: 26, numRuns: 20, endOnFailure: true });
  });

  test("both write the same lock file", () =>
    withFolders(({ top, theirs }) => {
      const layer = makeGitRepo();
      layer.tag("v1", { annotated: true });
      const url = layer.path;
      const repos = { a: { url, branch: "main" }, b: { url, tag: "v1" }, c: { url, commit: layer.head } };
      const [one, two] = [1, 2].map(
        () => makeGitRepo({ "kas.yml": stringify({ header: { version: 14 }, repos }) }).path,
      );
      for (const flags of [[], ["--update"]]) {
        kas(one, theirs, ["lock", ...flags, "kas.yml"]);
        ours(two, top, "lock-layers", ...flags, "--kas", "kas.yml");
        expect(readFileSync(join(two, "kas.lock.yml"), "utf8")).toBe(readFileSync(join(one, "kas.lock.yml"), "utf8"));
        layer.commit();
      }
    }));
});

describe("bitbake-setup", () => {
  const registry = join(BITBAKE_DIR, "default-registry/configurations");
  const nameOf = (option) => option.name ?? option;
  /** The last configuration of a file, with the last option of each choice. */
  function lastChoices(outer) {
    const own = Object.values(outer["oe-fragments-one-of"] ?? {}).map(({ options }) => nameOf(options.at(-1)));
    return outer.configurations ? [...lastChoices(outer.configurations.at(-1)), ...own] : [outer.name, ...own];
  }
  function resultOf(setup) {
    const read = (name) => readFileSync(join(setup, "build/conf", name), "utf8").replaceAll(setup, "");
    const settings = (name) =>
      read(name)
        .replace(/^#.*\n/gm, "")
        .split(/[\s"]+/)
        .filter(Boolean);
    const texts = ["bblayers.conf", "conf-summary.txt", "conf-notes.txt"].map(read);
    return { checkouts: checkoutsIn(setup), texts, settings: ["local.conf", "toolcfg.conf"].map(settings) };
  }

  test.each(readdirSync(registry))("%s", (name) =>
    withFolders(({ top, theirs, mine }) => {
      const file = join(registry, name);
      const choices = lastChoices(JSON.parse(readFileSync(file, "utf8"))["bitbake-setup"]);
      const settings = { "top-dir-prefix": theirs, "top-dir-name": "top", "dl-dir": join(CACHES, "bitbake-setup") };
      const command = [
        ...["/usr/bin/python3", join(BITBAKE_DIR, "bin/bitbake-setup")],
        ...Object.entries(settings).flatMap((setting) => ["--setting", "default", ...setting]),
        ...["init", "--non-interactive", "--setup-dir-name", "setup", file, ...choices],
      ];
      offline(top, ["cp", RULES, ".gitconfig"]);
      offline(top, command, { HOME: top, LC_ALL: "en_US.UTF-8", PYTHONDONTWRITEBYTECODE: "1" });
      ours(top, top, "checkout", "--setup", file, "--choose", choices.join(" "), "--to", mine);
      expect(resultOf(mine)).toEqual(resultOf(join(theirs, "top/setup")));
      const machine = choices.find((choice) => choice.startsWith("machine/")).slice("machine/".length);
      expect(offline(top, ["bash", "-c", ". ours/build/init-build-env >/dev/null && echo $BUILDDIR"])).toBe(
        `${mine}/build\n`,
      );
      expect(ours(top, top, "getvar", "MACHINE", "--build", join(mine, "build"))).toContain(machine);
    }),
  );
});

describe("templates", () => {
  test.each(releaseCheckouts())("$release gives the files of oe-init-build-env", ({ core, bitbake }) =>
    withFolders(({ top, theirs, mine }) => {
      const template = ["conf/templates/default", "conf"].map((name) => join(core, name)).find(existsSync);
      const enter = ["bash", "-c", '. ./oe-init-build-env "$1"', "bash", join(theirs, "build")];
      offline(join(core, ".."), enter, { TEMPLATECONF: template, BITBAKEDIR: bitbake });
      ours(top, top, "checkout", "--template", template, "--to", mine);
      const filesOf = (work) =>
        ["local.conf", "bblayers.conf", "templateconf.cfg"].map((name) =>
          readFileSync(join(work, "build/conf", name), "utf8"),
        );
      expect(filesOf(mine)).toEqual(filesOf(theirs));
    }),
  );
});
