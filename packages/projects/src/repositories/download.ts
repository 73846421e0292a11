import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { DataStore } from "@bb-fetch2/datastore";
import { bestEffort, creating, fileIdentity, keyOf } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError, NetworkAccess } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { FetchEvent, PlannedSource } from "@bb-fetch2/fetcher-core";
import { decodeurl, quotePath } from "@bb-fetch2/uri-parser";
import { placeOf } from "../document/node";
import { Git } from "../workspace/git";
import { cacheDirOf } from "../workspace/workspace";
import type { Workspace } from "../workspace/workspace";
import { assertRefNames, FULL_HASH, originOf, sourceUrlOf } from "./repository";
import type { Repository } from "./repository";

/** No repository has this commit, so a download of it takes in all that the mirrors hold. */
const NO_COMMIT = "0".repeat(40);

/** A repository in `DL_DIR`. */
export interface Downloaded {
  /** Its URL for the fetchers, with its commit. */
  readonly source: string;
  readonly clone: string;
  readonly revision: string;
  readonly branch: string | undefined;
  readonly tag: string | undefined;
  readonly floating: boolean;
}

/** The settings under which a project's repositories are fetched. Nothing in them comes from the project. */
export function settingsOf({ options, env }: Workspace): DataStore {
  const d = options.vars instanceof DataStore ? options.vars.createCopy() : new DataStore(options.vars);
  const given = [options.dlDir, d.getVar("DL_DIR"), env.DL_DIR].find(Boolean);
  d.setVar("DL_DIR", resolve(given ?? join(cacheDirOf(options), "downloads")));
  const defaults = { BB_NO_NETWORK: env.BB_NO_NETWORK, GIT_CONFIG_GLOBAL: env.GITCONFIG_FILE };
  for (const [name, value] of Object.entries(defaults)) if (value) d.assign(name, "?=", value);
  // The class own-mirrors is in a layer, and there are no layers yet.
  const mirror = d.getVar("SOURCE_MIRROR_URL");
  if (mirror) d.setVar("PREMIRRORS", `git://.*/.* ${mirror.replace(/\/*$/, "/")} ${d.getVar("PREMIRRORS") ?? ""}`);
  // A checkout needs its history, and its commit is the project's to name.
  for (const name of ["BB_GIT_SHALLOW", "SRCREV"]) d.delVar(name);
  return d;
}

/** Brings one repository into `DL_DIR`, through the fetchers. */
export class Download {
  readonly #url: string;

  constructor(
    private readonly repository: Repository,
    private readonly d: DataStore,
    private readonly workspace: Workspace,
  ) {
    assertRefNames(repository);
    this.#url = sourceUrlOf(repository);
  }

  async run(): Promise<Downloaded> {
    try {
      const wanted = await this.#resolve();
      const { revision, branch, tag } = wanted;
      const isPlainBranch = branch !== undefined && !branch.startsWith("refs/");
      const source = `${this.#url};${isPlainBranch ? `branch=${branch}` : "nobranch=1"}${tag ? `;tag=${tag}` : ""};rev=${revision}`;
      const [result] = await this.fetch(source).download();
      return { ...wanted, source, clone: result?.localpath ?? "" };
    } catch (error) {
      throw error instanceof BBFetchException ? this.#inProjectsTerms(error) : error;
    }
  }

  fetch(source: string, { d = this.d, quiet = false } = {}): Fetch {
    const { options } = this.workspace;
    const onEvent = (event: FetchEvent): void => options.onEvent?.({ ...event, recipe: this.repository.name });
    return new Fetch([source], d, { ...options, onEvent: quiet ? undefined : onEvent });
  }

  async #resolve(): Promise<Pick<Downloaded, "revision" | "branch" | "tag" | "floating">> {
    const { ref } = this.repository;
    const branch = this.repository.branch?.replace(/^refs\/heads\//, "");
    const tag = this.repository.tag?.replace(/^(refs\/)?tags\//, "");
    const commit = this.repository.commit ?? (ref && FULL_HASH.test(ref) ? ref : undefined);
    if (commit && FULL_HASH.test(commit)) return { revision: commit, branch, tag, floating: false };
    const named = tag ? `refs/tags/${tag}` : branch?.replace(/^(?!refs\/)/, "refs/heads/");
    if (commit) return { revision: await this.#complete(commit, named), branch, tag, floating: false };
    if (named && (!ref || ref === branch)) return { revision: await this.#tipOf(named), branch, tag, floating: true };

    const name = ref ?? "HEAD";
    for (const full of name.startsWith("refs/") || name === "HEAD"
      ? [name]
      : [`refs/heads/${name}`, `refs/tags/${name}`]) {
      const revision = await this.#tipOf(full).catch(unlessAbsent);
      if (!revision) continue;
      const [, kind, short] = /^refs\/(heads|tags)\/(.*)/.exec(full) ?? [];
      const asBranch = branch ?? (kind === "heads" ? short : undefined);
      return { revision, branch: asBranch, tag: kind === "tags" ? short : undefined, floating: true };
    }
    return { revision: await this.#complete(name, named), branch, tag, floating: false };
  }

  /** The whole hash of a commit that is named in short, which only a clone can tell. */
  async #complete(short: string, ref = "HEAD"): Promise<string> {
    const { localpath } = await this.#plan(`${this.#url};nobranch=1;rev=${NO_COMMIT}`);
    const lookUp = async (): Promise<string | undefined> =>
      existsSync(localpath)
        ? new Git(localpath, this.workspace.signal).commitOf(short, { env: { GIT_DIR: localpath } })
        : undefined;
    const known = /^[0-9a-f]+$/i.test(short) ? await lookUp() : undefined;
    if (known) return known;
    await this.fetch(`${this.#url};nobranch=1;lfs=0;rev=${await this.#tipOf(ref)}`).download();
    const found = await lookUp();
    if (found) return found;
    throw new FetchError(`The repository has no branch, tag or commit "${short}".`, { code: "REVISION_NOT_FOUND" });
  }

  /** Upstream's answer. Offline, or where upstream is gone and there are mirrors, the newest that a copy has. */
  async #tipOf(ref: string): Promise<string> {
    try {
      return (await this.#plan(`${this.#url};nobranch=1;rev=${ref}`)).revision ?? "";
    } catch (error) {
      if (!(error instanceof BBFetchException) || error.code === "REVISION_NOT_FOUND") throw error;
      const isOffline = error instanceof NetworkAccess;
      const mayCopy = ["PREMIRRORS", "MIRRORS", "BB_NO_NETWORK"].some((name) =>
        /[^\s0]/.test(this.d.getVar(name) ?? ""),
      );
      const revision = isOffline || mayCopy ? await this.#tipInCopies(ref) : undefined;
      if (!revision) throw error;
      const message = `Upstream did not answer, so ${ref} is taken from the cache or a mirror. ${error.reason}`;
      if (!isOffline) this.workspace.warn(this.repository.name, originOf(this.repository), "STALE_REVISION", message);
      return revision;
    }
  }

  async #tipInCopies(ref: string): Promise<string | undefined> {
    const probe = `${this.#url};nobranch=1;lfs=0;rev=${NO_COMMIT}`;
    const { localpath, premirrors, mirrors } = await this.#plan(probe);
    const places = [...premirrors, ...mirrors];
    // Tarballs in a folder are taken in again only when they have changed.
    const files = places.flatMap((place) => (place.startsWith("file://") ? [decodeurl(place).path] : []));
    const seen = (): string => {
      const state = [join(localpath, "HEAD"), ...files].map((path) => [path, existsSync(path) && fileIdentity(path)]);
      return join(cacheDirOf(this.workspace.options), "seen", keyOf(JSON.stringify(state)));
    };
    if (files.length < places.length || !existsSync(localpath) || !existsSync(seen())) {
      await this.fetch(probe, { quiet: true }).download().catch(ignoreFailure);
      bestEffort(() => creating(seen(), () => writeFileSync(seen(), "")));
    }
    if (!existsSync(localpath)) return undefined;
    const inClone = `git://${quotePath(localpath)};protocol=file;nobranch=1;rev=${ref}`;
    const d = new DataStore({ DL_DIR: this.d.getVar("DL_DIR") });
    return (await this.fetch(inClone, { d, quiet: true }).plan())[0]?.revision;
  }

  async #plan(source: string): Promise<PlannedSource> {
    return (await this.fetch(source).plan())[0] as PlannedSource;
  }

  /** The fetchers' advice is about recipes. */
  #inProjectsTerms({ code, reason, attempts, hint, constructor }: BBFetchException): BBFetchException {
    const { name, at } = this.repository;
    const hints: Readonly<Record<string, string>> = {
      REVISION_NOT_FOUND: "Check its commit, branch and tag, here and in any lock file.",
      TAG_MISMATCH: "Correct its commit or its tag. If neither was changed, upstream has moved the tag.",
      NETWORK_DISABLED: "Fetch it once with the network, or add a mirror that has it to PREMIRRORS.",
    };
    const text = `${placeOf(at)}: ${name} (${originOf(this.repository)}) could not be fetched. ${attempts.length > 0 ? "This is what was tried:" : reason}`;
    return new (constructor as typeof BBFetchException)(text, { code, attempts, hint: hints[code] ?? hint });
  }
}

function unlessAbsent(error: unknown): undefined {
  if (error instanceof BBFetchException && error.code === "REVISION_NOT_FOUND") return undefined;
  throw error;
}

function ignoreFailure(error: unknown): void {
  if (!(error instanceof BBFetchException)) throw error;
}
