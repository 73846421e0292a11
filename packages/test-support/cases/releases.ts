// Sources that the releases of BitBake treat differently. `npm test` holds us to the values here, and
// `npm run interop` runs the same sources through each release's own BitBake.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { makeGitRepo, makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { renameSync } from "node:fs";

export const BB_VERSIONS = { kirkstone: "2.0.0", scarthgap: "2.8.1", wrynose: "2.18.0", master: "2.19.0" };
export type ReleaseName = keyof typeof BB_VERSIONS;

export const isOld = (release: ReleaseName) => release === "kirkstone" || release === "scarthgap";

export interface Running {
  url: string;
  vars?: Record<string, string>;
  stop(): unknown;
  /** How some names in `DL_DIR` end. */
  names: string[];
  /** The files that are unpacked. */
  files: string[];
}

async function served(path: string, bytes: Uint8Array, options = {}) {
  const server = await startServer({ [path]: bytes }, options);
  return { server, stop: () => server.close(), pin: sha256(bytes) };
}

function repository(name = "lib") {
  const repo = makeGitRepo({ README: "one\n" }, { dir: join(tempDir(), name) });
  repo.tag("v1");
  const url = `git://${repo.path};protocol=file;branch=main`;
  return { url, head: repo.head, stop: () => renameSync(repo.path, `${repo.path}.gone`) };
}

const TARBALL = makeTarball({ "a/README": "one\n" });

async function crate(vars: Record<string, string>) {
  const bytes = makeTarball({ "glob-0.3.1/Cargo.toml": "[package]\n" });
  const { server, stop, pin } = await served("/glob/0.3.1/download", bytes, { tls: true });
  return {
    url: `crate://${server.host}:${server.port}/glob/0.3.1`,
    vars: { BB_CHECK_SSL_CERTS: "0", "SRC_URI[glob-0.3.1.sha256sum]": pin, ...vars },
    stop,
    names: ["glob-0.3.1.crate"],
  };
}

const VENDORED = [".cargo-checksum.json", "Cargo.toml"].map((name) => `cargo_home/bitbake/glob-0.3.1/${name}`);

async function shrinkwrap(release: ReleaseName, lockfileOf: (entry: object) => object): Promise<Running> {
  const bytes = makeTarball({ "package/package.json": "{}\n" });
  const { server, stop } = await served("/a.b-1.0.0.tgz", bytes);
  const integrity = `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
  const lockfile = lockfileOf({ version: "1.0.0", resolved: `${server.url}/a.b-1.0.0.tgz`, integrity });
  const folder = writeTree(tempDir(), { "npm-shrinkwrap.json": JSON.stringify(lockfile) });
  const name = { kirkstone: "scope-a.b", scarthgap: "scope-ab", wrynose: "@scope-ab", master: "@scope-ab" }[release];
  const files = ["node_modules/@scope/a.b/package.json", "npm-shrinkwrap.json"];
  return {
    url: `npmsw://${folder}/npm-shrinkwrap.json`,
    vars: { S: "${WORKDIR}/app" },
    stop,
    names: [`npm2/${name}-1.0.0.tgz`],
    files: files.map((file) => (isOld(release) ? `app/${file}` : file)),
  };
}

/** Each gives nothing for a release that refuses the source. `WORKDIR` and `UNPACKDIR` must be set. */
export const RELEASE_CASES: Record<string, (release: ReleaseName) => Promise<Running | undefined>> = {
  async "a query"(release) {
    const { server, stop, pin } = await served("/get", TARBALL);
    const name = isOld(release) ? "get?file=a.tar.gz" : "get";
    const url = `${server.url}/get?file=a.tar.gz;unpack=0;sha256sum=${pin}`;
    return { url, stop, names: [name], files: [name] };
  },

  async "an escape in downloadfilename="(release) {
    const { server, stop, pin } = await served("/a.tar.gz", TARBALL);
    const url = `${server.url}/a.tar.gz;downloadfilename=a%2Bb.tar.gz;sha256sum=${pin}`;
    return { url, stop, names: [isOld(release) ? "a+b.tar.gz" : "a%2Bb.tar.gz"], files: ["a/README"] };
  },

  async "capitals in the host"(release) {
    const { server, stop, pin } = await served("/a/", TARBALL);
    const name = `${isOld(release) ? "LocalHost" : "localhost"}:${server.port}.a.`;
    return { url: `http://LocalHost:${server.port}/a/;sha256sum=${pin}`, stop, names: [name], files: [name] };
  },

  async "parentheses in a git URL"(release) {
    const { url, head, stop } = repository("lib(old)");
    const name = release === "kirkstone" ? "lib(old)" : "lib_old_";
    const vars = { SRCREV: head, BB_GENERATE_MIRROR_TARBALLS: "1" };
    return { url, vars, stop, names: [name, `${name}.tar.gz`], files: ["git/README"] };
  },

  async "tag= with a shallow tarball"(release) {
    const { url, head, stop } = repository();
    return {
      url: `${url};tag=${isOld(release) ? head : "v1"}`,
      vars: { SRCREV: head, BB_GIT_SHALLOW: "1", BB_GENERATE_SHALLOW_TARBALLS: "1" },
      stop,
      names: [`lib_${head.slice(0, 7)}-1_main${isOld(release) ? "" : "_refs.tags.v1"}.tar.gz`],
      files: ["git/README"],
    };
  },

  async BB_GIT_DEFAULT_DESTSUFFIX(release) {
    const { url, head, stop } = repository();
    const vars = { SRCREV: head, BB_GIT_DEFAULT_DESTSUFFIX: "lib-1.0" };
    return { url, vars, stop, names: [".lib"], files: [isOld(release) ? "git/README" : "lib-1.0/README"] };
  },

  async "an absolute destsuffix="(release) {
    const { url, head, stop } = repository();
    const destsuffix = `\${${isOld(release) ? "WORKDIR" : "UNPACKDIR"}}/src/lib`;
    const files = ["src/lib/README"];
    return { url: `${url};destsuffix=${destsuffix}`, vars: { SRCREV: head }, stop, names: [".lib"], files };
  },

  async "a crate with the recipe's name and another version"(release) {
    const files = release === "kirkstone" ? ["glob-0.3.1/Cargo.toml"] : VENDORED;
    return { ...(await crate({ BPN: "glob", BP: "glob-1.0" })), files };
  },

  "a crate that the recipe depends on": async () => ({ ...(await crate({ BPN: "a", BP: "a-1" })), files: VENDORED }),

  "an npm lockfile": (release) =>
    shrinkwrap(release, (entry) => ({
      lockfileVersion: 2,
      packages: { "": {}, "node_modules/@scope/a.b": entry },
      dependencies: { "@scope/a.b": entry },
    })),

  "an npm lockfile of version 1": async (release) =>
    isOld(release)
      ? shrinkwrap(release, (entry) => ({ lockfileVersion: 1, dependencies: { "@scope/a.b": entry } }))
      : undefined,

  async "a local file with # in its name"(release) {
    if (!isOld(release)) return undefined;
    const FILESPATH = writeTree(tempDir(), { "fix#1.patch": { content: "text\n", mode: 0o666 } });
    return { url: "file://fix#1.patch", vars: { FILESPATH }, stop() {}, names: [], files: ["fix#1.patch"] };
  },
};
