import { join } from "node:path";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { daemon, sh } from "../helpers";

/** A repository at `<root>/repo`, with a working copy of all of it. */
export function makeSvnRepo(files) {
  const root = tempDir();
  const [path, work] = [join(root, "repo"), join(root, "work")];
  sh(root, "svnadmin", "create", path);
  sh(root, "svn", "checkout", `file://${path}`, work);
  const svn = (...args) => sh(work, "svn", ...args);
  const commit = (changes = {}) => {
    writeTree(work, changes);
    svn("add", "--force", ".");
    svn("commit", "--message=change");
    svn("update", "--ignore-externals");
    return sh(root, "svnlook", "youngest", path);
  };
  commit(files);
  return { root, path, svn, commit, url: `svn://${path};protocol=file` };
}

export function startSvnserve({ root }) {
  return daemon("svnserve", (port) => [
    "-d",
    "--foreground",
    "--listen-host=127.0.0.1",
    `--listen-port=${port}`,
    `--root=${root}`,
  ]);
}

async function svn() {
  const files = { "trunk/README": "Hello\n" };
  const server = await startSvnserve(makeSvnRepo(files));
  // BitBake 2.19 crashes without externals=nowarn.
  const url = `svn://127.0.0.1:${server.port}/repo;module=trunk;externals=nowarn`;
  return { url, vars: { SRCREV: "1" }, files, stop: server.close };
}

export const svnUpstreams = { svn: { needs: ["svn", "svnserve"], tool: "svn", start: svn } };
