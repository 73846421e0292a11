import { mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { makeBuild, makeGitRepo, readTree, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { gitUpstreams } from "@bb-fetch2/test-support/upstreams/git";
import { makeSvnRepo } from "@bb-fetch2/test-support/upstreams/svn";
import { makeBzrRepo, makeHgRepo } from "@bb-fetch2/test-support/upstreams/vcs";

const outsideDlDir = (folder) => readTree(folder, { ignore: ["downloads"] });

/** Empties the tool's own folder in the working copy of the cache, as a half-finished removal does. */
function gut(dlDir, name) {
  const folder = join(
    dlDir,
    readdirSync(dlDir, { recursive: true }).find((path) => path.endsWith(name)),
  );
  rmSync(folder, { recursive: true });
  mkdirSync(folder);
}

describe("a DL_DIR inside the user's own", () => {
  testWith("git")("repo workspace leaves that alone", async () => {
    const { url, vars, files } = await gitUpstreams.repo.start();
    const workspace = writeTree(tempDir(), { ".repo/repo/main.py": "", ".repo/manifest.xml": "mine" });
    const before = outsideDlDir(workspace);
    const build = makeBuild({ ...vars, DL_DIR: join(workspace, "downloads") });
    expect(await build.unpacked(url)).toEqual(files);
    expect(outsideDlDir(workspace)).toEqual(before);
  });

  testWith("svn", "svnadmin")("svn working copy leaves that alone", async () => {
    const repo = makeSvnRepo({ "trunk/README": "one" });
    repo.commit({ "trunk/README": "two" });
    const work = writeTree(join(repo.root, "work"), { "trunk/README": "my edit" });
    const [before, build] = [outsideDlDir(work), makeBuild({ DL_DIR: join(work, "downloads") })];
    await build.unpacked(`${repo.url};module=trunk;rev=1`);
    gut(build.dlDir, ".svn");
    expect(await build.unpacked(`${repo.url};module=trunk;rev=2`)).toEqual({ "trunk/README": "two" });
    expect(outsideDlDir(work)).toEqual(before);
  });

  testWith("brz")("bzr branch and shared repository leaves those alone", async () => {
    const repo = makeBzrRepo({ README: "one" });
    repo.commit({ README: "two" });
    const shared = tempDir();
    sh(shared, "brz", "init-shared-repo", ".");
    sh(shared, "brz", "init", "mine");
    const before = outsideDlDir(shared);
    const build = makeBuild({ DL_DIR: join(shared, "mine/downloads"), HOME: tempDir() });
    await build.unpacked(`bzr://${repo.path};protocol=file;rev=1`);
    gut(build.dlDir, ".bzr");
    expect(await build.unpacked(`bzr://${repo.path};protocol=file;rev=2`)).toEqual({ "lib/README": "two" });
    expect(outsideDlDir(shared)).toEqual(before);
  });

  testWith("hg")("hg repository leaves that alone", async () => {
    const [repo, mine] = [makeHgRepo({ README: "one" }), makeHgRepo({ mine: "mine" })];
    const [before, build] = [outsideDlDir(mine.path), makeBuild({ DL_DIR: join(mine.path, "downloads") })];
    await build.fetch(`${repo.url};rev=0`).download();
    gut(build.dlDir, ".hg");
    expect(await build.unpacked(`${repo.url};rev=0`)).toEqual({ "lib/README": "one" });
    expect(outsideDlDir(mine.path)).toEqual(before);
  });
});

testWith("git").each([
  ["DL_DIR is named through a link", "link/downloads", "real"],
  ["the unpack root is named through a link", "real/git/downloads", "root-link"],
  ["DL_DIR is a link in the folder to be emptied", "real/git/out", "real"],
])("an unpack that would remove DL_DIR is refused where %s", async (_, dlDir, rootdir) => {
  const [repo, top] = [makeGitRepo(), tempDir()];
  mkdirSync(join(top, "real/git/downloads"), { recursive: true });
  const links = { link: "real/git", "root-link": "real", "real/git/out": tempDir() };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(top, link));
  const fetcher = makeBuild({ DL_DIR: join(top, dlDir), SRCREV: repo.head }).fetch(repo.url);
  await fetcher.download();
  expect((await failure(fetcher.unpack(join(top, rootdir)))).message).toContain("would remove");
  expect(await fetcher.download()).toMatchObject([{ place: "cache" }]);
});

testWith("svn", "svnadmin")("a working copy whose folder holds DL_DIR is neither replaced nor cleaned", async () => {
  const [repo, SVNDIR, links] = [makeSvnRepo({ "trunk/README": "one" }), tempDir(), tempDir()];
  const real = writeTree(join(SVNDIR, repo.path, "trunk/downloads"), { precious: "mine" });
  symlinkSync(real, join(links, "downloads"));
  const fetcher = makeBuild({ SVNDIR, DL_DIR: join(links, "downloads") }).fetch(`${repo.url};module=trunk;rev=1`);
  await expect(fetcher.download()).rejects.toThrow("would remove DL_DIR");
  await expect(fetcher.clean()).rejects.toThrow("would remove DL_DIR");
  expect(readTree(real)).toMatchObject({ precious: "mine" });
});
