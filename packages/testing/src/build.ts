import { devNull } from "node:os";
import { DataStore, Fetch } from "@bb-fetch2/sdk";
import type { FetchEvent, FetchOptions } from "@bb-fetch2/sdk";
import { readTree } from "./read-tree";
import type { Tree } from "./read-tree";
import { tempDir } from "./temp-dir";

/** What version control tools keep beside the files. It differs from run to run. */
export const TOOL_FOLDERS = [".git", ".svn", ".hg", ".bzr", ".osc", ".repo", "CVS"];

/** The variables that say where the wgetrc files are, as the developer's shell has them. */
const INHERITED = ["HOME", "WGETRC", "SYSTEM_WGETRC"].map((name) => [name, process.env[name]] as const);

/** A temporary `DL_DIR` and unpack root, and the record of what is fetched into them. */
export interface Build {
  /** Its variables. Changes count from the next call. */
  readonly d: DataStore;
  readonly dlDir: string;
  readonly rootdir: string;
  /** The events of every `Fetch` made here. */
  readonly events: FetchEvent[];
  /** A `Fetch` of these URLs, or of `SRC_URI`. */
  fetch(...urls: string[]): Fetch;
  /** Downloads and unpacks, and resolves to the tree in `rootdir`, without folders such as `.git`. */
  unpacked(...urls: string[]): Promise<Tree>;
  /** The `code` of each warning so far. */
  warnings(): string[];
}

/**
 * Makes a build for tests against servers of your own. Retries do not wait. To shut the network out, use `makeSandbox`.
 *
 * @example
 * const server = await startServer({ "/a.tar.gz": makeTarball({ "a/README": "Hello\n" }) });
 * expect(await makeBuild().unpacked(`${server.url}/a.tar.gz`)).toEqual({ "a/README": "Hello\n" });
 */
export function makeBuild(
  vars: Readonly<Record<string, string | undefined>> | DataStore = {},
  options: FetchOptions = {},
): Build {
  // A recipe's own DL_DIR may be the cache of a real build.
  const dlDir = (isDataStore(vars) ? undefined : vars.DL_DIR) ?? tempDir();
  const d = isDataStore(vars) ? vars.createCopy() : new DataStore(vars);
  d.setVar("DL_DIR", dlDir);
  // The proxy in a developer's own wgetrc cannot reach a test's loopback server.
  if (INHERITED.every(([name, value]) => process.env[name] === value && !d.getVar(name, false))) {
    d.setVar("WGETRC", devNull);
    d.setVar("SYSTEM_WGETRC", devNull);
  }
  const rootdir = tempDir();
  const events: FetchEvent[] = [];
  const onEvent = (event: FetchEvent): void => {
    events.push(event);
    options.onEvent?.(event);
  };
  const fetch = (...urls: string[]): Fetch => new Fetch(urls, d, { retryDelayMs: 1, ...options, onEvent });
  return {
    d,
    dlDir,
    rootdir,
    events,
    fetch,
    async unpacked(...urls) {
      const fetcher = fetch(...urls);
      await fetcher.download();
      await fetcher.unpack(rootdir);
      return readTree(rootdir, { ignore: TOOL_FOLDERS });
    },
    warnings: () => events.flatMap((event) => (event.type === "warning" ? [event.code] : [])),
  };
}

/** By its shape, since it may come from another copy of the package. */
function isDataStore(vars: object): vars is DataStore {
  return "createCopy" in vars && typeof vars.createCopy === "function";
}
