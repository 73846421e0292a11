import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { failure } from "@bb-fetch2/test-support/helpers";
import { lockProject, prepareProject } from "bb-fetch2";
import { makeGitRepo, writeTree } from "bb-fetch2/testing";
import { kasFile, makeSite, urlOf } from "./support";

const read = (...path) => readFileSync(join(...path), "utf8");

function makeProduct() {
  const layer = makeGitRepo({ f: "one\n", same: "" });
  const site = makeSite();
  const pinned = (more = {}) =>
    kasFile({ repos: { own: null, a: { url: urlOf(layer), commit: layer.head, ...more } } });
  const own = makeGitRepo({ "kas.yml": pinned(), recipe: "old\n" }, { dir: site.dir });
  const prepare = (more = {}) => prepareProject(site.kas(), { ...site.options, ...more });
  return { ...site, layer, own, pinned, prepare };
}

describe("a question", () => {
  test("gets the same private folder each time, in which only what changed is written", async () => {
    const site = makeProduct();
    await site.checkout();
    const first = await site.prepare();
    const times = ({ repositories, buildFolder }) =>
      [join(repositories[1].path, "same"), join(buildFolder, "conf/local.conf")].map((path) => [
        path,
        statSync(path).mtimeMs,
      ]);
    const before = times(first);
    site.layer.commit({ f: "two\n" });
    site.write({ "kas.yml": site.pinned() });
    const second = await site.prepare();
    expect(times(second)).toEqual(before);
    expect([read(second.repositories[1].path, "f"), site.read("a/f")]).toEqual(["two\n", "one\n"]);
    expect(second.repositories[0].path).toBe(site.dir);
  });

  test("keeps a checkout that the file wants elsewhere inside that folder", async () => {
    const site = makeProduct();
    site.write({ "kas.yml": site.pinned({ path: join(site.top, "elsewhere") }) });
    const { repositories, buildFolder } = await site.prepare();
    expect([repositories[1].path.startsWith(dirname(buildFolder)), existsSync(join(site.top, "elsewhere"))]).toEqual([
      true,
      false,
    ]);
  });

  test("is not answered from a private copy that was edited, and that copy is kept", async () => {
    const site = makeProduct();
    const { path } = (await site.prepare()).repositories[1];
    writeTree(path, { f: "edited\n" });
    await site.prepare();
    const aside = readdirSync(dirname(path)).find((name) => name.startsWith("a.changed"));
    expect([read(path, "f"), read(dirname(path), aside, "f"), site.warnings[0].code]).toEqual([
      "one\n",
      "edited\n",
      "LOCAL_CHANGES",
    ]);
  });

  test("reaches the user's files that the configuration names from its build folder", async () => {
    const site = makeSite({
      "kas.yml": kasFile({ local_conf_header: { a: "require ${TOPDIR}/../etc/x.inc" } }),
      "etc/x.inc": "X",
    });
    const { buildFolder } = await prepareProject(site.kas(), { ...site.options, env: { KAS_WORK_DIR: site.dir } });
    expect(read(buildFolder, "../etc/x.inc")).toBe("X");
  });

  test("about an earlier commit touches neither the work tree nor the present answer", async () => {
    const site = makeProduct();
    const sub = makeGitRepo({ s: "old\n" });
    site.own.git("-c", "protocol.file.allow=always", "submodule", "add", sub.path, "sub");
    site.own.commit();
    site.layer.commit({ f: "two\n" });
    site.own.commit({ "kas.yml": site.pinned(), recipe: "new\n", added: "" });
    site.write({ recipe: "edited\n", "sub/s": "edited\n" });
    const [status, index] = [site.own.git("status", "--porcelain"), readFileSync(join(site.dir, ".git/index"))];

    await site.prepare({ revision: "HEAD" });
    const [earlier, present] = [await site.prepare({ revision: "HEAD~1" }), await site.prepare()];
    const filesOf = ({ repositories: [own, a] }) => [
      read(own.path, "recipe"),
      read(own.path, "sub/s"),
      existsSync(join(own.path, "added")),
      read(a.path, "f"),
    ];
    expect(filesOf(earlier)).toEqual(["old\n", "old\n", false, "one\n"]);
    expect(filesOf(present)).toEqual(["edited\n", "edited\n", true, "two\n"]);
    expect([readFileSync(join(site.dir, ".git/index")), site.own.git("status", "--porcelain")]).toEqual([
      index,
      status,
    ]);
    expect((await failure(site.prepare({ revision: "absent" }))).code).toBe("REVISION_NOT_FOUND");
  });
});

describe("locking", () => {
  test("pins what floats in kas's format, and moves a pin only when asked", async () => {
    const layer = makeGitRepo();
    const first = layer.head;
    const url = urlOf(layer);
    const site = makeSite({
      "kas.yml": kasFile({ repos: { own: null, a: { url, branch: "main" }, b: { url, commit: first } } }),
    });
    const lock = async (update = false) => (await lockProject(site.kas(), { ...site.options, update })).pins;
    const file = join(site.dir, "kas.lock.yml");
    expect(await lock()).toEqual([{ name: "a", revision: first, file }]);
    expect(read(file)).toBe(`header:\n  version: 14\noverrides:\n  repos:\n    a:\n      commit: ${first}\n`);
    layer.commit();
    expect(await lock()).toEqual([]);
    expect((await site.checkout()).repositories[1]).toMatchObject({ revision: first, floating: false });
    expect(await lock(true)).toEqual([{ name: "a", revision: layer.head, previous: first, file }]);
  });

  test("changes a pin in the lock file that holds it, and nothing else there", async () => {
    const layer = makeGitRepo();
    const text = (commit) =>
      `# Ours\r\nheader:\r\n  version: 19\r\noverrides:\r\n  repos:\r\n    a:\r\n      commit: "${commit}" # why\r\n`;
    const site = makeSite({
      "kas.yml": kasFile({}, ["base.yml"]),
      "base.yml": kasFile({ repos: { a: { url: urlOf(layer), branch: "main" } } }),
      "base.lock.yml": text(layer.head),
    });
    layer.commit();
    await lockProject(site.kas(), { ...site.options, update: true });
    expect([read(site.dir, "base.lock.yml"), existsSync(join(site.dir, "kas.lock.yml"))]).toEqual([
      text(layer.head),
      false,
    ]);
  });

  test("an update keeps the branch that a lock file sets", async () => {
    const layer = makeGitRepo();
    const site = makeSite({
      "kas.yml": kasFile({ repos: { a: { url: urlOf(layer), branch: "main" } } }),
      "kas.lock.yml": kasFile({ overrides: { repos: { a: { branch: "stable", commit: layer.head } } } }),
    });
    layer.git("branch", "stable");
    layer.commit();
    expect((await lockProject(site.kas(), { ...site.options, update: true })).pins).toEqual([]);
  });
});
