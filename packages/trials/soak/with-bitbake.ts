import { join } from "node:path";
import { readTree, tempDir } from "bb-fetch2/testing";
import { bitbakeCommand, bitbakeDir, run, saveJob } from "../jobs/job";

/** What BitBake's own fetcher unpacks, with no network. */
export async function unpackedByBitBake(vars, checkout = bitbakeDir()) {
  const home = tempDir();
  const rootdir = join(home, "work");
  const folders = { BB_CACHEDIR: home, PERSISTENT_DIR: home, WORKDIR: rootdir, UNPACKDIR: rootdir, S: rootdir };
  const all = { ...folders, PN: "demo", DL_DIR: tempDir(), BB_NO_NETWORK: "1", ...vars };
  await run(bitbakeCommand(checkout, saveJob(home, { vars: all, steps: ["download", "unpack"], rootdir })), {
    cwd: home,
  });
  return readTree(rootdir, { ignore: [".git", ".hg", ".osc"] });
}
