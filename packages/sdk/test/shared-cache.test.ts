import { execFile } from "node:child_process";
import { appendFileSync, chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describeWith, makeGitRepo, readTree, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { sh } from "@bb-fetch2/test-support/helpers";
import { addSubmodule, startGitDaemon } from "@bb-fetch2/test-support/servers/git";
import { GITS } from "@bb-fetch2/test-support/git-setup";
import { makeSvnRepo, startSvnserve } from "@bb-fetch2/test-support/upstreams/svn";
import { makeHgRepo, vcsUpstreams } from "@bb-fetch2/test-support/upstreams/vcs";
import { installedProject } from "@bb-fetch2/test-support/installed";

const [ALICE, BOB, TEAM] = [61001, 61002, 61000];
const PROGRAM = `
  const { DataStore, Fetch } = require("bb-fetch2");
  const [url, vars, rootdir] = JSON.parse(process.argv[1]);
  process.umask(0o002);
  const fetcher = new Fetch([url], new DataStore(vars));
  fetcher.download().then(([{ place }]) => fetcher.unpack(rootdir).then(() => console.log(place)));`;

function openFolder(mode = 0o777) {
  const folder = tempDir();
  sh("/", "chgrp", `${TEAM}`, folder);
  chmodSync(folder, mode);
  return folder;
}

/** Downloads and unpacks as another user, through the installed package. */
async function fetchAs(uid, url, vars) {
  const [HOME, rootdir, project] = [openFolder(), openFolder(), installedProject()];
  chmodSync(join(project, ".."), 0o755);
  const user = [`--reuid=${uid}`, `--regid=${TEAM}`, "--clear-groups"];
  const args = [...user, process.execPath, "-e", PROGRAM, JSON.stringify([url, vars, rootdir])];
  const { stdout } = await promisify(execFile)("setpriv", args, {
    cwd: project,
    env: { HOME, PATH: process.env.PATH },
  });
  expect(existsSync(join(HOME, ".gitconfig"))).toBe(false);
  return { place: stdout.trim(), rootdir, tree: readTree(rootdir, { ignore: [".git", ".hg"] }) };
}

/** Gives a clone every kind of hook and configured command. Each would leave the file that is returned. */
function addCommands(clone) {
  const mark = join(openFolder(), "ran");
  const script = { content: `#!/bin/sh\ntouch ${mark}`, mode: 0o755 };
  writeTree(clone, { run: script, "hooks/reference-transaction": script, "hooks/post-checkout": script });
  const keys = "core.gitProxy core.sshCommand core.alternateRefsCommand core.fsmonitor uploadpack.packObjectsHook";
  for (const key of keys.split(" ")) sh("/", "git", "config", `--file=${clone}/config`, key, join(clone, "run"));
  sh("/", "chown", "-R", `${ALICE}:${TEAM}`, clone);
  return mark;
}

// Only root can become two other users.
describeWith("setpriv", ...(process.getuid() === 0 ? [] : ["the root user"]))("a DL_DIR that a team shares", () => {
  for (const { name, tool, vars } of GITS) {
    testWith(tool)(`is read and added to by a second user with ${name}, who runs nothing of the first`, async () => {
      const [repo, server] = [makeGitRepo({ README: "one" }), await startGitDaemon()];
      const first = repo.commit({ README: "two" });
      const DL_DIR = openFolder(0o2775);
      const at = (uid, SRCREV, more = {}) => fetchAs(uid, server.urlOf(repo), { ...vars, DL_DIR, SRCREV, ...more });
      await at(ALICE, first);
      const clone = join(DL_DIR, "git2", readdirSync(join(DL_DIR, "git2")).sort()[0]);
      const mark = addCommands(clone);

      const shared = await at(BOB, first);
      expect(shared).toMatchObject({ place: "cache", tree: { "git/README": "two" } });
      expect(sh("/", "git", `--git-dir=${shared.rootdir}/git/.git`, "show", "HEAD~:README")).toBe("one");
      repo.git("reset", "--quiet", "--hard", "HEAD~");
      const second = repo.commit({ README: "rewritten" });
      expect(await at(BOB, second, { BB_GENERATE_MIRROR_TARBALLS: "1" })).toMatchObject({ place: "upstream" });
      await server.close();
      const unshared = await at(BOB, first, { BB_GIT_NOSHARED: "1" });
      expect([existsSync(mark), statSync(clone).uid]).toEqual([false, ALICE]);
      expect(sh("/", "git", `--git-dir=${clone}`, "rev-parse", "main")).toBe(second);
      rmSync(clone, { recursive: true });
      expect(sh("/", "git", `--git-dir=${unshared.rootdir}/git/.git`, "show", "HEAD:README")).toBe("two");
    });
  }

  testWith("hg")("gets a new hg revision from a second user, who runs no hook of the first", async () => {
    const [repo, DL_DIR, mark] = [makeHgRepo({ README: "one" }), openFolder(0o2775), join(openFolder(), "ran")];
    const at = (uid, revision) => {
      sh("/", "chmod", "-R", "a+rX", join(repo.path, ".."));
      return fetchAs(uid, `${repo.url};rev=${revision}`, { DL_DIR });
    };
    await at(ALICE, repo.first);
    const hgrc = readdirSync(DL_DIR, { recursive: true }).find((name) => name.endsWith("/hgrc"));
    appendFileSync(join(DL_DIR, hgrc), `[hooks]\nchangegroup = touch ${mark}\noutgoing = touch ${mark}\n`);
    expect(await at(BOB, repo.commit({ README: "two" }))).toMatchObject({ tree: { "lib/README": "two" } });
    expect(existsSync(mark)).toBe(false);
  });

  testWith("svn", "svnserve")("gets a new svn revision from a second user", async () => {
    const [repo, DL_DIR] = [makeSvnRepo({ "trunk/README": "one" }), openFolder(0o2775)];
    const url = `svn://127.0.0.1:${(await startSvnserve(repo)).port}/repo;module=trunk`;
    await fetchAs(ALICE, url, { DL_DIR, SRCREV: "1" });
    const SRCREV = repo.commit({ "trunk/README": "two" });
    expect(await fetchAs(BOB, url, { DL_DIR, SRCREV })).toMatchObject({ tree: { "trunk/README": "two" } });
  });

  async function gitsmWithLfs() {
    const [top, lib] = [makeGitRepo(), makeGitRepo({ ".gitattributes": "*.bin filter=lfs -text\n" })];
    lib.git("lfs", "install", "--local");
    addSubmodule(top, { path: "lib", url: lib.path, commit: lib.commit({ "big.bin": "large" }) });
    const source = { url: top.url.replace("git:", "gitsm:"), vars: { SRCREV: top.head } };
    for (const { path } of [top, lib]) sh("/", "chown", "-R", `${ALICE}`, path);
    const stop = () => [top, lib].forEach(({ path }) => rmSync(path, { recursive: true }));
    return { ...source, files: { "git/lib/big.bin": "large" }, stop };
  }
  testWith("git-annex")("gets new annexed content from a second user, and serves it when it is read-only", async () => {
    const [repo, DL_DIR] = [makeGitRepo(), openFolder(0o2775)];
    repo.git("annex", "init");
    const annexed = (name) => (writeTree(repo.path, { [name]: name }), repo.git("annex", "add", name), repo.commit({}));
    const [first, second] = [annexed("one"), annexed("two")];
    async function contentFor(uid, SRCREV, name) {
      if (existsSync(repo.path)) sh("/", "chown", "-R", `${uid}`, repo.path);
      const { rootdir } = await fetchAs(uid, repo.url.replace("git:", "gitannex:"), { DL_DIR, SRCREV });
      return readFileSync(join(rootdir, "git", name), "utf8");
    }
    sh("/", "chown", "-R", `${ALICE}`, repo.path);
    await fetchAs(ALICE, repo.url, { DL_DIR, SRCREV: first });
    expect([await contentFor(BOB, first, "one"), await contentFor(ALICE, second, "two")]).toEqual(["one", "two"]);
    rmSync(repo.path, { recursive: true });
    sh("/", "chown", "-R", `${ALICE}`, DL_DIR);
    sh("/", "chmod", "-R", "go-w", DL_DIR);
    expect(await contentFor(BOB, second, "two")).toBe("two");
  });

  async function svn() {
    const server = await startSvnserve(makeSvnRepo({ "trunk/café": "one" }));
    const url = `svn://127.0.0.1:${server.port}/repo;module=trunk;rev=1`;
    return { url, vars: {}, files: { "trunk/café": "one" }, stop: server.close };
  }

  for (const [tool, start] of Object.entries({ "git-lfs": gitsmWithLfs, hg: vcsUpstreams.hg.start, svn })) {
    testWith(tool)(`serves another user what ${tool} fetched, whether it is writable or read-only`, async () => {
      const { url, vars, files, stop } = await start();
      const all = { ...vars, DL_DIR: openFolder(0o2775), BB_GENERATE_MIRROR_TARBALLS: "1" };
      await fetchAs(ALICE, url, all);
      await stop();
      expect(await fetchAs(BOB, url, all)).toMatchObject({ place: "cache", tree: files });
      sh("/", "chown", "-R", `${ALICE}`, all.DL_DIR);
      sh("/", "chmod", "-R", "go-w", all.DL_DIR);
      expect(await fetchAs(BOB, url, all)).toMatchObject({ place: "cache", tree: files });
    });
  }
});
