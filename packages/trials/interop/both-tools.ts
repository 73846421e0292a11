import { existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { installedProject } from "@bb-fetch2/test-support/installed";
import { bitbakeCommand, oursCommand, run, saveJob } from "../jobs/job";

/** What a checkout keeps for its own tool. It holds times and paths, and differs from run to run. */
const RECORDS = [".git", ".svn", ".hg", ".bzr", "CVS", ".osc"];

export const CACHE_FOR_BITBAKE = "bitbake uses the DL_DIR of ours as its cache";
export const PREMIRROR_FOR_BITBAKE = "bitbake uses the DL_DIR of ours as a premirror";

/** A project that can require bb-fetch2. To spare packing it, set BB_FETCH2_PROJECT to this checkout, once built. */
const ourProject = () => process.env.BB_FETCH2_PROJECT ?? installedProject();

export function ourCommand() {
  const project = ourProject();
  return [join(project, "node_modules/bb-fetch2/dist/cli.js"), join(project, "dist/cli.js")].find(existsSync);
}

/** A `PATH` on which each of these names runs the command given. */
export function withShims(commands) {
  const scripts = Object.entries(commands).map(([name, command]) => [
    name,
    { content: `#!/bin/sh\nexec ${command} "$@"\n`, mode: 0o755 },
  ]);
  return `${writeTree(tempDir(), Object.fromEntries(scripts))}:${process.env.PATH}`;
}

/** The names in `DL_DIR` that a tool looks for. It does not go into clones and checkouts, whose insides are the tool's. */
function namesIn(dlDir, folder = "") {
  return readdirSync(join(dlDir, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === ".bb-fetch2" || entry.name.endsWith(".lock")) return [];
    const isCheckout = ["HEAD", ...RECORDS].some((name) => existsSync(join(dlDir, path, name)));
    return entry.isDirectory() && !isCheckout ? namesIn(dlDir, path) : [path];
  });
}

/**
 * Declares the checks of one source.
 *
 * @param start resolves to `{ url, vars, stop }` of a running upstream.
 * @param checkout the BitBake to compare with.
 * @param options `skipNames`: names in `DL_DIR` that differ on purpose. `ignore`: the same in the unpacked tree.
 *   `except`: checks that BitBake cannot pass even
 *   with its own files, each with the reason.
 */
export function compareBothTools(start, checkout, { skipNames = /^$/, ignore = [], except = {} } = {}) {
  const first = {};
  let upstream;

  async function fetchWith(tool, vars) {
    const home = tempDir();
    const rootdir = join(home, "work");
    const common = {
      BB_GENERATE_MIRROR_TARBALLS: "1",
      BB_CACHEDIR: home,
      PERSISTENT_DIR: home,
      PN: "demo",
      WORKDIR: rootdir,
      UNPACKDIR: rootdir,
    };
    const all = { ...common, ...upstream.vars, SRC_URI: upstream.url, ...vars };
    const job = saveJob(home, { vars: all, steps: ["download", "unpack"], rootdir });
    await run(tool === "bitbake" ? bitbakeCommand(checkout, job) : oursCommand(ourProject(), job), { cwd: home });
    return readTree(rootdir, { modes: true, ignore: [...RECORDS, ...ignore] });
  }

  const check = (title, body) => (title in except ? undefined : test(title, body));

  beforeAll(async () => {
    upstream = await start();
    for (const tool of ["bitbake", "ours"]) {
      const DL_DIR = tempDir();
      first[tool] = { DL_DIR, tree: await fetchWith(tool, { DL_DIR }), names: namesIn(DL_DIR).sort() };
    }
  });

  check("the same tree and the same names in DL_DIR", () => {
    expect(Object.keys(first.bitbake.tree)).not.toEqual([]);
    expect(first.ours.tree).toEqual(first.bitbake.tree);
    const [ours, theirs] = [first.ours, first.bitbake].map(({ names }) =>
      names.filter((name) => !skipNames.test(name)),
    );
    expect(ours).toEqual(theirs);
  });

  check("both on one DL_DIR at once", async () => {
    const DL_DIR = tempDir();
    const trees = await Promise.all(["bitbake", "ours", "bitbake", "ours"].map((tool) => fetchWith(tool, { DL_DIR })));
    for (const tree of trees) expect(tree).toEqual(first.bitbake.tree);
  });

  describe("offline", () => {
    beforeAll(async () => {
      await upstream.stop();
      // Moved, so that nothing in a DL_DIR can depend on where it was made.
      for (const made of Object.values(first)) renameSync(made.DL_DIR, (made.DL_DIR = join(tempDir(), "moved")));
    });

    for (const [user, maker] of [
      ["ours", "bitbake"],
      ["bitbake", "ours"],
    ]) {
      check(`${user} uses the DL_DIR of ${maker} as a premirror`, async () => {
        const PREMIRRORS = `.*://.*/.* file://${first[maker].DL_DIR}/`;
        expect(await fetchWith(user, { DL_DIR: tempDir(), PREMIRRORS, BB_NO_NETWORK: "1" })).toEqual(
          first.bitbake.tree,
        );
      });

      check(`${user} uses the DL_DIR of ${maker} as its cache`, async () => {
        expect(await fetchWith(user, { DL_DIR: first[maker].DL_DIR, BB_NO_NETWORK: "1" })).toEqual(first.bitbake.tree);
      });
    }
  });
}
