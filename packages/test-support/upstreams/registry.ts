import { createHash } from "node:crypto";
import { join } from "node:path";
import { makeGitRepo, makeTarball, makeZip, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { daemon } from "../helpers";
import { startGitDaemon } from "../servers/git";

const VERDACCIO = join(__dirname, "../node_modules/verdaccio/bin/verdaccio");
export const GO_MOD = "module example.org/Lib\n\ngo 1.16\n";
const goFiles = { "pkg/mod/cache/download/example.org/!lib/@v/v1.0.0.mod": GO_MOD };

export const integrityOf = (bytes, digest = "sha512") =>
  `${digest}-${createHash(digest).update(bytes).digest("base64")}`;

export function makePackage(name, version, files = {}) {
  const content = { "package.json": JSON.stringify({ name, version }), "index.js": `${name} ${version}`, ...files };
  return makeTarball(Object.fromEntries(Object.entries(content).map(([path, text]) => [`package/${path}`, text])));
}

export function writeLockfile(packages, lockfileVersion = 3) {
  const text = JSON.stringify({ lockfileVersion, packages: { "": { name: "app" }, ...packages } });
  return `npmsw://${writeTree(tempDir(), { "npm-shrinkwrap.json": text })}/npm-shrinkwrap.json`;
}

/** Verdaccio with no uplink. `publish` gives the package's entry for a lockfile. */
export async function startVerdaccio() {
  const config = {
    storage: "storage",
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
  };
  const home = writeTree(tempDir(), { "config.yaml": JSON.stringify(config) });
  const args = (port) => [VERDACCIO, "--config", join(home, "config.yaml"), "--listen", `127.0.0.1:${port}`];
  const server = await daemon(process.execPath, args, { timeoutMs: 90_000 });
  const host = `127.0.0.1:${server.port}`;
  async function publish(name, version, fields = {}) {
    const tarball = makePackage(name, version, { "package.json": JSON.stringify({ name, version, ...fields }) });
    const file = `${name.replace(/.*\//, "")}-${version}.tgz`;
    const entry = { version, resolved: `http://${host}/${name}/-/${file}`, integrity: integrityOf(tarball) };
    const body = JSON.stringify({
      name,
      "dist-tags": { latest: version },
      versions: {
        [version]: { name, version, ...fields, dist: { tarball: entry.resolved, integrity: entry.integrity } },
      },
      _attachments: { [file]: { data: tarball.toString("base64"), length: tarball.length } },
    });
    const reply = await fetch(`http://${host}/${name.replace("/", "%2f")}`, {
      method: "PUT",
      body,
      // A kept connection may be closed by the server just as it is used again.
      headers: { "content-type": "application/json", connection: "close" },
    });
    if (!reply.ok) throw new Error(`Verdaccio answered ${reply.status}: ${await reply.text()}`);
    return { entry, url: `npm://${host};protocol=http;package=${name};version=${version}`, sha256: sha256(tarball) };
  }
  return Object.assign(server, { host, publish });
}

export function makeCrate(name, version) {
  const manifest = `[package]\nname = "${name}"\nversion = "${version}"\n`;
  return makeTarball({
    [`${name}-${version}/Cargo.toml`]: manifest,
    [`${name}-${version}/src/lib.rs`]: "pub fn f() {}\n",
  });
}

async function crate() {
  const bytes = makeCrate("tiny", "1.0.0");
  const server = await startServer({ "/api/v1/crates/tiny/1.0.0/download": bytes });
  return {
    url: `crate://127.0.0.1:${server.port}/api/v1/crates/tiny/1.0.0;protocol=http;sha256sum=${sha256(bytes)}`,
    files: { "cargo_home/bitbake/tiny-1.0.0/src/lib.rs": "pub fn f() {}\n" },
    stop: server.close,
  };
}

async function gomod() {
  const zip = makeZip({ "example.org/Lib@v1.0.0/go.mod": GO_MOD });
  const server = await startServer({ "/example.org/!lib/@v/v1.0.0.zip": zip }, { tls: true });
  return {
    url: `gomod://example.org/Lib;version=v1.0.0;sha256sum=${sha256(zip)}`,
    vars: { GO_MOD_PROXY: `127.0.0.1:${server.port}`, BB_CHECK_SSL_CERTS: "0" },
    files: goFiles,
    stop: server.close,
  };
}

async function gomodgit() {
  const [repo, server] = [makeGitRepo({ "go.mod": GO_MOD }), await startGitDaemon()];
  const url = `gomodgit://example.org/Lib;version=v1.0.0;repo=127.0.0.1:${server.port}${repo.path};protocol=git;srcrev=${repo.head}`;
  return { url, files: goFiles, stop: server.close };
}

async function npm() {
  const registry = await startVerdaccio();
  const { url, sha256 } = await registry.publish("@scope/lib", "1.0.0");
  return { url: `${url};sha256sum=${sha256}`, files: { "npm/index.js": "@scope/lib 1.0.0" }, stop: registry.close };
}

async function npmsw() {
  const registry = await startVerdaccio();
  const url = writeLockfile({ "node_modules/lib": (await registry.publish("lib", "1.0.0")).entry });
  return { url, files: { "node_modules/lib/index.js": "lib 1.0.0" }, stop: registry.close };
}

export const registryUpstreams = {
  crate: { needs: [], start: crate },
  gomod: { needs: ["zip", "openssl"], start: gomod },
  gomodgit: { needs: ["git"], tool: "git", start: gomodgit },
  npm: { needs: [], start: npm },
  npmsw: { needs: [], start: npmsw },
};
