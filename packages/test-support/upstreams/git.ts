import { join } from "node:path";
import { makeGitRepo, startSshServer, writeTree } from "bb-fetch2/testing";
import { pathWithStandIn, sh } from "../helpers";
import { addSubmodule, startGitDaemon } from "../servers/git";

const files = { "git/README": "Hello\n" };

async function git() {
  const [repo, server] = [makeGitRepo({ README: "Hello\n" }), await startGitDaemon()];
  return { url: server.urlOf(repo), vars: { SRCREV: repo.head }, files, stop: server.close };
}

async function gitsm() {
  const server = await startGitDaemon();
  const [top, lib, deep] = ["Hello\n", "lib\n", "deep\n"].map((README) => makeGitRepo({ README }));
  const address = (repo) => `git://127.0.0.1:${server.port}${repo.path}`;
  addSubmodule(lib, { path: "deep", url: address(deep), commit: deep.head });
  addSubmodule(top, { path: "third/lib", url: address(lib), commit: lib.head });
  const all = { ...files, "git/third/lib/README": "lib\n", "git/third/lib/deep/README": "deep\n" };
  return { url: server.urlOf(top, "gitsm"), vars: { SRCREV: top.head }, files: all, stop: server.close };
}

/** A repository whose `big.bin` is kept by git-annex. */
export function makeAnnex() {
  const repo = makeGitRepo({ README: "Hello\n" });
  repo.git("config", "user.name", "Test");
  repo.git("config", "user.email", "test@example.org");
  writeTree(repo.path, { "big.bin": "annexed\n" });
  sh(repo.path, "git", "annex", "init");
  sh(repo.path, "git", "annex", "add", "big.bin");
  repo.commit();
  sh(repo.path, "chmod", "-R", "u+w", ".git/annex");
  return repo;
}

async function gitannex() {
  const [repo, ssh] = [makeAnnex(), await startSshServer()];
  const vars = { SRCREV: repo.head, GIT_SSH_COMMAND: ssh.sshCommand };
  return { url: `gitannex://127.0.0.1:${ssh.port}${repo.path};protocol=ssh;branch=main`, vars, files, stop: ssh.close };
}

async function repo() {
  const [project, server] = [makeGitRepo({ README: "Hello\n" }), await startGitDaemon()];
  const manifest = `<manifest><remote name="origin" fetch="git://127.0.0.1:${server.port}"/>
    <project name="${project.path.slice(1)}" path="lib" revision="main" remote="origin"/></manifest>`;
  return {
    url: `${server.urlOf(makeGitRepo({ "board.xml": manifest }), "repo")};manifest=board`,
    vars: { PATH: pathWithStandIn("repo", join(__dirname, "../stand-ins/repo.js")) },
    files: { "repo/lib/README": "Hello\n" },
    stop: server.close,
  };
}

export const gitUpstreams = {
  git: { needs: ["git"], tool: "git", start: git },
  gitsm: { needs: ["git"], tool: "git", start: gitsm },
  gitannex: { needs: ["git-annex", "sshd"], tool: "git", start: gitannex },
  repo: { needs: ["git"], tool: "repo", start: repo },
};
