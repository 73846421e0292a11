import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { mirrorRecipes } from "bb-fetch2";
import { makeBuild, makeTarball, tempDir, testWith } from "bb-fetch2/testing";
import { makeBzrRepo, makeCvsRepo } from "@bb-fetch2/test-support/upstreams/vcs";
import { recipe } from "@bb-fetch2/test-support/cache";

const OLD_TARBALLS = {
  cvs() {
    const repo = makeCvsRepo();
    repo.add("lib", "v1", { README: "one" });
    const files = { "lib/CVS/Root": ":pserver:me:hunter2@example.org:/cvsroot\n" };
    return { url: `cvs://localhost${repo.root};method=dir;module=lib;tag=v1;scmdata=keep`, files };
  },
  brz() {
    const files = { "lib/.bzr/branch/branch.conf": "parent_location = https://hunter2@example.org/lib/\n" };
    return { url: `bzr://${makeBzrRepo({ README: "one" }).path};protocol=file;rev=1;scmdata=keep`, files };
  },
};

for (const [tool, start] of Object.entries(OLD_TARBALLS)) {
  testWith(tool)(`an older tarball of ${tool} that holds a login is not published, and a new one is`, async () => {
    const { url, files } = start();
    const [build, to] = [makeBuild({ HOME: tempDir() }), tempDir()];
    const [{ localpath }] = await build.fetch(url).download();
    writeFileSync(localpath, makeTarball(files));
    writeFileSync(`${localpath}.done`, "");
    const recipes = [recipe({ SRC_URI: url, DL_DIR: build.dlDir, HOME: tempDir() })];
    const report = JSON.stringify(await mirrorRecipes(recipes, { to }));
    expect([report.includes("HOLDS_LOGIN"), report.includes("hunter2"), readdirSync(to)]).toEqual([true, false, []]);
    rmSync(localpath);
    await mirrorRecipes(recipes, { to });
    expect(readdirSync(to)).toEqual([expect.stringMatching(/\.tar\.gz$/)]);
  });
}
