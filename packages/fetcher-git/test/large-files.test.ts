import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  describeWith,
  makeBuild,
  makeGitRepo,
  sha256,
  startServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { addSubmodule } from "@bb-fetch2/test-support/servers/git";
import { buildOf } from "@bb-fetch2/test-support/git-setup";
import { gitUpstreams, makeAnnex } from "@bb-fetch2/test-support/upstreams/git";

const POINTER = expect.stringMatching(/^version https/);

function makeLfsRepo(attributes = ".gitattributes") {
  const repo = makeGitRepo({ [attributes]: "*.bin filter=lfs -text\n" });
  repo.git("lfs", "install", "--local");
  repo.commit({ "data/big.bin": "large" });
  return repo;
}

describeWith("git-lfs")("Git LFS", () => {
  test.each([
    ["", {}, "git/data/big.bin"],
    ["", { BB_GIT_SHALLOW: "1" }, "git/data/big.bin"],
    ["", { BB_GIT_NOSHARED: "1" }, "git/data/big.bin"],
    [";subpath=data", {}, "data/big.bin"],
  ])("%s with %j unpacks the content from a mirror alone", async (parameters, vars, path) => {
    const repo = makeLfsRepo();
    const all = { ...vars, SRC_URI: repo.url + parameters };
    const mirror = buildOf(repo, { ...all, BB_GENERATE_MIRROR_TARBALLS: "1" });
    const build = buildOf(repo, { ...all, PREMIRRORS: `git://.*/.* file://${mirror.dlDir}/` });
    await mirror.fetch().download();
    rmSync(repo.path, { recursive: true });
    expect((await build.unpacked())[path]).toBe("large");
  });

  test("lfs=0 leaves pointers, and without it the content is then fetched", async () => {
    const repo = makeLfsRepo("data/.gitattributes");
    const build = buildOf(repo);
    expect(await build.unpacked(`${repo.url};lfs=0`)).toMatchObject({ "git/data/big.bin": POINTER });
    expect(await failure(build.fetch().unpack(build.rootdir))).toMatchObject({ code: "LFS_MISSING" });
    expect(await build.unpacked()).toMatchObject({ "git/data/big.bin": "large" });
    build.d.setVar("SRCREV", repo.commit({ "data/big.bin": "larger" }));
    expect(await build.unpacked()).toMatchObject({ "git/data/big.bin": "larger" });
    expect(build.git("status", "--short")).toBe("");
  });

  test("content that upstream lacks, and a missing git-lfs, are errors", async () => {
    const repo = makeLfsRepo();
    const PATH = writeTree(tempDir(), { git: { symlink: sh("/", "which", "git") } });
    expect(await failure(buildOf(repo, { PATH }).unpacked())).toMatchObject({
      code: "MISSING_TOOL",
      hint: expect.stringContaining("lfs=0"),
    });
    rmSync(join(repo.path, ".git/lfs"), { recursive: true });
    expect(await failure(buildOf(repo).unpacked())).toMatchObject({ code: "LFS_MISSING" });
  });

  test("the server is the one in the revision's .lfsconfig, if the network policy allows it", async () => {
    const server = await startServer({ "/object": "large" });
    const objects = [{ oid: sha256("large"), size: 5, actions: { download: { href: `${server.url}/object` } } }];
    server.serve("/lfs/objects/batch", (_, response) =>
      response.writeHead(200, { "content-type": "application/vnd.git-lfs+json" }).end(JSON.stringify({ objects })),
    );
    const repo = makeLfsRepo();
    const SRCREV = repo.commit({ ".lfsconfig": `[lfs]\nurl = ${server.url}/lfs\n` });
    repo.commit({ ".lfsconfig": null });
    rmSync(join(repo.path, ".git/lfs"), { recursive: true });
    expect(await failure(buildOf(repo, { SRCREV, BB_NO_NETWORK: "1" }).unpacked())).toMatchObject({
      name: "NetworkAccess",
    });
    expect(await buildOf(repo, { SRCREV }).unpacked()).toMatchObject({ "git/data/big.bin": "large" });
  });

  test.each(["fetchexclude = data", "fetchinclude = kept.bin"])("%s in .lfsconfig leaves pointers", async (line) => {
    const repo = makeLfsRepo();
    repo.commit({ ".lfsconfig": `[lfs]\n${line}\n`, "kept.bin": "kept" });
    rmSync(join(repo.path, ".git/lfs/objects", sha256("large").slice(0, 2)), { recursive: true, force: true });
    const build = buildOf(repo);
    expect(await build.unpacked()).toMatchObject({ "git/data/big.bin": POINTER, "git/kept.bin": "kept" });
    expect(await build.fetch().download()).toMatchObject([{ place: "cache" }]);
  });

  test("a shallow tarball that was made with lfs=0 does not bar the content", async () => {
    const repo = makeLfsRepo();
    const build = buildOf(repo, { BB_GIT_SHALLOW: "1" });
    expect(await build.unpacked(`${repo.url};lfs=0`)).toMatchObject({ "git/data/big.bin": POINTER });
    expect(await build.unpacked()).toMatchObject({ "git/data/big.bin": "large" });
  });

  test("in a submodule", async () => {
    const [top, lib] = [makeGitRepo(), makeLfsRepo()];
    addSubmodule(top, { path: "lib", url: lib.path, commit: lib.head });
    const url = top.url.replace("git:", "gitsm:");
    expect(await buildOf(top).unpacked(url)).toMatchObject({ "git/lib/data/big.bin": "large" });
    expect(await buildOf(top).unpacked(`${url};lfs=0`)).toMatchObject({ "git/lib/data/big.bin": POINTER });
  });
});

describeWith("git-annex")("git-annex", () => {
  const content = (build) => readFileSync(join(build.rootdir, "git/big.bin"), "utf8");

  testWith("sshd")("content comes over ssh, and then from a mirror's tarball alone", async () => {
    const { url, vars, stop } = await gitUpstreams.gitannex.start();
    const mirror = makeBuild({ ...vars, BB_GENERATE_MIRROR_TARBALLS: "1" });
    await mirror.fetch(url).download();
    await stop();
    const build = makeBuild({ ...vars, PREMIRRORS: `gitannex://.*/.* file://${mirror.dlDir}/`, BB_NO_NETWORK: "1" });
    await build.unpacked(url);
    expect(content(build)).toBe("annexed\n");
  });

  test("content is added to a clone that git:// made, and content that is gone is an error", async () => {
    const repo = makeAnnex();
    const url = repo.url.replace("git:", "gitannex:");
    const build = buildOf(repo);
    await build.fetch().download();
    await build.unpacked(url);
    expect(content(build)).toBe("annexed\n");
    rmSync(join(repo.path, ".git/annex/objects"), { recursive: true });
    await expect(buildOf(repo).unpacked(url)).rejects.toThrow("big.bin");
  });
});
