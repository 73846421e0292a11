import { chownSync, cpSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describeWith, makeGitRepo, writeTree } from "bb-fetch2/testing";
import { kasFile, makeSite, urlOf } from "./support";

describeWith("git")("going on from kas", () => {
  const makeProduct = () =>
    makeSite({ "kas.yml": kasFile(), "debug.yml": kasFile({ local_conf_header: { debug: 'DEBUG = "1"' } }) });

  test("what kas wrote for other files since our last run is not taken for the user's edits", async () => {
    const site = makeProduct();
    await site.checkout();
    const plain = site.read("build/conf/local.conf");
    const other = await site.checkout("kas.yml:debug.yml", { to: join(site.top, "other") });
    const later = new Date(Date.now() + 5000);
    for (const name of ["conf/local.conf", "conf/bblayers.conf"]) {
      cpSync(join(other.buildFolder, name), join(site.work, "build", name));
      utimesSync(join(site.work, "build", name), later, later);
    }
    expect((await site.checkout()).kept).toEqual([]);
    expect(site.read("build/conf/local.conf")).toBe(plain);
    expect(site.read("build/conf/local.conf.old")).toContain("DEBUG");
  });

  test("lines that the user added to kas's file stay, and are merged from then on", async () => {
    const site = makeProduct();
    await site.checkout();
    rmSync(join(site.work, "build/conf/.bb-fetch2.json"));
    writeTree(site.work, { "build/conf/local.conf": `${site.read("build/conf/local.conf")}MINE = "1"\n` });
    expect((await site.checkout()).kept).toEqual([]);
    expect((await site.checkout("kas.yml:debug.yml")).kept).toEqual([]);
    expect(site.read("build/conf/local.conf")).toMatch(/DEBUG[^]*MINE/);
  });
});

describeWith("git")("a repository that gets another address from a file that it leads to", () => {
  test("is among the recipes under both, since the next run reads both", async () => {
    const second = makeGitRepo({ "inc.yml": kasFile(), second: "" });
    const first = makeGitRepo({ "inc.yml": kasFile({ repos: { layer: { url: urlOf(second) } } }) });
    const site = makeSite({
      "base.yml": kasFile({ repos: { layer: { url: urlOf(first), branch: "main" } } }),
      "kas.yml": kasFile({}, ["base.yml", { repo: "layer", file: "inc.yml" }]),
    });
    second.commit({ "inc.yml": kasFile({ repos: { layer: { url: urlOf(second) } } }) });
    const urls = (await site.checkout()).recipes.flatMap((recipe) => recipe.urls).join(" ");
    expect(urls).toContain(first.path);
    expect(urls).toContain(second.path);
  });
});

describeWith("git", ...(process.getuid() === 0 ? [] : ["the root user"]))("another user's checkout", () => {
  test("is refused as git would refuse it, since its settings can name commands", async () => {
    const layer = { url: urlOf(makeGitRepo({ a: "" })), branch: "main" };
    const site = makeSite({ "kas.yml": kasFile({ repos: { layer } }) });
    await site.checkout();
    chownSync(join(site.work, "layer"), 12345, 12345);
    await expect(site.checkout()).rejects.toThrow(/safe\.directory/);
  });
});
