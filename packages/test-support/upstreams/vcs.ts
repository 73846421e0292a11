import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:net";
import { userInfo } from "node:os";
import { join } from "node:path";
import { startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { daemon, pathWithStandIn, sh } from "../helpers";

const files = { "lib/README": "Hello\n" };

/** A Mercurial repository at `<root>/lib`. */
export function makeHgRepo(first) {
  const root = tempDir();
  const path = join(root, "lib");
  sh(root, "hg", "init", path);
  const commit = (changes) => {
    sh(writeTree(path, changes), "hg", "commit", "--addremove", "--message=change");
    return sh(path, "hg", "log", "--rev=.", "--template={node}");
  };
  return { path, commit, first: commit(first), url: `hg://${root};module=lib;protocol=file` };
}

async function hg() {
  const repo = makeHgRepo({ README: "Hello\n" });
  const server = await daemon("hg", (port) => [
    "serve",
    "-R",
    repo.path,
    "-a",
    "127.0.0.1",
    "-p",
    `${port}`,
    "--prefix=hg/lib",
  ]);
  return {
    url: `hg://127.0.0.1:${server.port}/hg;module=lib`,
    vars: { SRCREV: repo.first },
    files,
    stop: server.close,
  };
}

/** A CVS repository. Each `add` imports a release of a module under a tag. */
export function makeCvsRepo() {
  const root = join(tempDir(), "cvsroot");
  sh("/", "cvs", "-d", root, "init");
  const add = (module, tag, content, date = "2020-01-01 12:00 UTC") => {
    const folder = writeTree(tempDir(), content);
    sh(folder, "find", ".", "-exec", "touch", `--date=${date}`, "{}", "+");
    sh(folder, "cvs", "-d", root, "import", "-d", "-m", tag, module, "vendor", tag);
  };
  return { root, add };
}

/** The real pserver, with us in the place of inetd. The user is anon, and the password is "secret". */
export async function startPserver({ root }) {
  // pserver refuses to run as root.
  const user = userInfo().uid === 0 ? "nobody" : userInfo().username;
  writeTree(root, { "CVSROOT/passwd": `anon:${sh("/", "openssl", "passwd", "-1", "secret")}:${user}\n` });
  sh("/", "chmod", "-R", "a+rwX", join(root, ".."));
  const server = createServer({ pauseOnConnect: true }, (socket) => {
    spawn("cvs", ["-f", `--allow-root=${root}`, "pserver"], { stdio: [socket, socket, "ignore"], cwd: "/" }).on(
      "close",
      () => socket.destroy(),
    );
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { port: server.address().port, close: () => void server.close() };
}

async function cvs() {
  const repo = makeCvsRepo();
  repo.add("lib", "v1", { README: "Hello\n" });
  const server = await startPserver(repo);
  return {
    url: `cvs://anon:secret@127.0.0.1${repo.root};module=lib;tag=v1;port=${server.port}`,
    files,
    stop: server.close,
  };
}

/** A Bazaar branch at `<root>/lib`. */
export function makeBzrRepo(first) {
  const root = tempDir();
  const path = join(root, "lib");
  sh(root, "brz", "init", path);
  const commit = (changes) => {
    sh(writeTree(path, changes), "brz", "add");
    sh(path, "brz", "commit", "--message=change");
  };
  commit(first);
  return { root, path, commit };
}

async function bzr() {
  const { root } = makeBzrRepo({ README: "Hello\n" });
  const env = { PATH: `/usr/bin:${process.env.PATH}`, BRZ_HOME: tempDir(), BRZ_LOG: "/dev/null" };
  const server = await daemon(
    "brz",
    (port) => ["serve", "--listen=127.0.0.1", `--port=${port}`, `--directory=${root}`],
    { env },
  );
  return {
    url: `bzr://127.0.0.1:${server.port}/lib;protocol=bzr`,
    vars: { SRCREV: "1", HOME: tempDir() },
    files,
    stop: server.close,
  };
}

/** The part of the Open Build Service's API that a checkout uses, for the package home:test/lib. */
export async function startBuildService(revisions) {
  const md5 = (text) => createHash("md5").update(text).digest("hex");
  const revisionIn = ({ url }) => Number(/[?&]rev=(\d+)/.exec(url)?.[1] ?? revisions.length);
  const server = await startServer({}, { auth: { user: "test", password: "secret" } });
  server.serve("/source/home:test/_meta", '<project name="home:test"><title/><description/></project>');
  server.serve(
    "/source/home:test/lib/_meta",
    '<package name="lib" project="home:test"><title/><description/></package>',
  );
  server.serve("/source/home:test", '<directory><entry name="lib"/></directory>');
  server.serve("/search/request", '<collection matches="0"/>');
  server.serve("/source/home:test/lib", (request) => {
    const revision = revisionIn(request);
    const entries = Object.entries(revisions[revision - 1]).map(
      ([name, text]) => `<entry name="${name}" md5="${md5(text)}" size="${text.length}" mtime="1577836800"/>`,
    );
    return `<directory name="lib" rev="${revision}" vrev="${revision}" srcmd5="${md5(`${revision}`)}">${entries.join("")}</directory>`;
  });
  server.serve("/source/home:test/lib/README", (request) => revisions[revisionIn(request) - 1].README);
  const source = `osc://127.0.0.1:${server.port}/home:test;module=lib;protocol=http;user=test;pswd=secret`;
  return Object.assign(server, { source });
}

async function osc() {
  const server = await startBuildService([{ README: "Hello\n" }]);
  return { url: `${server.source};rev=1`, vars: { HOME: tempDir() }, files, stop: server.close };
}

/** The variables under which `p4` is a stand-in for a server with this depot. */
export function perforce(depot) {
  const port = "127.0.0.1:1666";
  const file = join(writeTree(tempDir(), { depot: JSON.stringify({ port, ...depot }) }), "depot");
  const PATH = pathWithStandIn("p4", join(__dirname, "../stand-ins/p4.js"), file);
  return { vars: { P4PORT: port, PATH }, stop: () => rmSync(file) };
}

function p4() {
  const { vars, stop } = perforce({ changes: [{ "//depot/lib/README": "Hello\n" }] });
  return { url: "p4://depot/lib/...", vars: { ...vars, SRCREV: "1" }, files: { "p4/README": "Hello\n" }, stop };
}

/** The `PATH` on which `tool` is a stand-in for ClearCase. `labels` maps `<label>/<vob>/<path>` to content. */
export function clearCase(labels, tool = "cleartool") {
  const store = writeTree(tempDir(), labels);
  return { store, PATH: pathWithStandIn(tool, join(__dirname, "../stand-ins/cleartool.js"), store) };
}

function ccrc() {
  const { store, PATH } = clearCase({ "V1/vob/lib/README": "Hello\n" });
  return {
    url: "ccrc://127.0.0.1/ccrc;vob=/vob;module=/lib",
    vars: { PATH, SRCREV: "V1" },
    files: { "vob/lib/README": "Hello\n" },
    stop: () => rmSync(store, { recursive: true }),
  };
}

export const vcsUpstreams = {
  hg: { needs: ["hg"], tool: "hg", start: hg },
  cvs: { needs: ["cvs", "openssl"], tool: "cvs", start: cvs },
  bzr: { needs: ["brz"], tool: "bzr", start: bzr },
  osc: { needs: ["osc"], tool: "osc", start: osc },
  p4: { needs: [], tool: "p4", start: p4 },
  ccrc: { needs: [], tool: "cleartool", start: ccrc },
};
