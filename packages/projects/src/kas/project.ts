import { dirname, join } from "node:path";
import { isWithin, realPathOf } from "@bb-fetch2/dl-dir";
import { didYouMean } from "@bb-fetch2/errors";
import { child, compareKeys, entriesOf, isMapping, mistake, textOf, textsOf, unsupported } from "../document/node";
import type { Key, Node, Position } from "../document/node";
import type { Checkout } from "../repositories/checkout";
import { allOf } from "../repositories/checkouts";
import type { Checkouts } from "../repositories/checkouts";
import { readPatches } from "../repositories/patches";
import type { Patch } from "../repositories/patches";
import type { Signer } from "../repositories/signatures";
import { rootOf } from "../workspace/own-repository";
import type { Workspace } from "../workspace/workspace";
import { readKasFile } from "./format";
import { Includes, mergeFiles } from "./includes";
import type { KasFile } from "./includes";
import { repoOf } from "./repos";
import type { KasRepo } from "./repos";

/** Some kas files, merged with all that they include. */
export class KasProject {
  readonly config: Node;

  private constructor(
    readonly files: readonly KasFile[],
    private readonly ownFolder: string,
    private readonly workspace: Workspace,
    private readonly checkouts: Checkouts,
  ) {
    this.config = mergeFiles(files);
    const system = child(this.config, "build_system");
    if (system && textOf(system)?.startsWith("isar")) {
      const hint = "Isar builds from Debian's packages, which its recipes do not list. Use kas for it.";
      throw unsupported(system.at, "This is an Isar project, and only OpenEmbedded's are read.", hint);
    }
  }

  /** Fetches the repositories that includes name, round by round, since each may name the next. */
  static async read(
    paths: readonly string[],
    workspace: Workspace,
    checkouts: Checkouts,
    useLocks = true,
  ): Promise<KasProject> {
    const files = paths.map((path) => workspace.usersPath(path));
    const ownFolder = await ownFolderOf(paths, files, workspace);
    const includes = new Includes(files, { folder: ownFolder, shownAs: ownFolder });
    for (;;) {
      const { files: found, missing } = includes.follow();
      const merging = useLocks ? found : found.map((file) => (file.isLock ? withoutPins(file) : file));
      const project = new KasProject(merging, ownFolder, workspace, checkouts);
      const [lacking] = missing;
      if (!lacking) return project;
      const next = [...missing.keys()].flatMap((key) => repoOf(project.config, key, ownFolder, workspace) ?? []);
      if (next.length === 0) project.repo(...lacking);
      await allOf(
        next.map(async (repo) => {
          await project.verify(repo);
          includes.roots.set(String(repo.key), {
            folder: realPathOf(await project.#filesOf(repo)),
            shownAs: repo.path,
          });
        }),
      );
    }
  }

  /** @param at where the repository is named. */
  repo(key: Key, at: Position): KasRepo {
    const repo = repoOf(this.config, key, this.ownFolder, this.workspace);
    if (repo) return repo;
    const known = entriesOf(this.config, "repos").map(([name]) => String(name));
    throw mistake(at, `There is no repository "${key}".`, `${didYouMean(String(key), known)}Add it to repos.`);
  }

  repos(): KasRepo[] {
    return entriesOf(this.config, "repos").map(([key, { at }]) => this.repo(key, at));
  }

  /** Checks the signature of a repository that is marked as signed, before any of its files is believed. */
  async verify({ name, node, remote }: KasRepo): Promise<void> {
    if (child(node, "signed")?.value !== true) return;
    const names = textsOf(node, "allowed_signers");
    if (names.length === 0) throw mistake(node.at, `${name} is marked as signed, but has no allowed_signers.`);
    if (!remote) {
      const hint = "Check it with git verify-commit, or give it a url.";
      throw unsupported(node.at, `${name} is marked as signed, but has no url, so its files are not a commit's.`, hint);
    }
    const checkout: Checkout = await this.checkouts.open(remote);
    const signers = await allOf(names.map((signer) => this.#signer(signer, node.at)));
    await (await import("../repositories/signatures")).verifySignature(checkout, signers, this.workspace);
  }

  /** In the order of their keys. */
  async patchesOf({ name, node }: KasRepo): Promise<Patch[]> {
    const patches: Patch[] = [];
    for (const [key, patch] of entriesOf(node, "patches").sort(([a], [b]) => compareKeys(a, b))) {
      if (patch.value === null) continue;
      const holder = textOf(patch, "repo") ?? textOf(this.config, "defaults", "repos", "patches", "repo");
      if (holder === undefined) throw mistake(patch.at, `The patch ${key} of ${name} names no repo that holds it.`);
      const folder = await this.#filesOf(this.repo(holder, patch.at));
      patches.push(...readPatches(String(key), folder, textOf(patch, "path") ?? "", patch.at));
    }
    return patches;
  }

  async #signer(name: string, usedAt: Position): Promise<Signer> {
    const node = child(this.config, "signers", name);
    if (!node) throw mistake(usedAt, `There is no signer "${name}".`, "Add it to signers.");
    const { at } = node;
    const [path, fingerprint] = [textOf(node, "path"), textOf(node, "fingerprint")];
    const holder = path === undefined ? undefined : this.repo(textOf(node, "repo") ?? "", at);
    if (holder?.remote && child(holder.node, "signed")?.value === true && !fingerprint && !holder.remote.commit) {
      throw mistake(at, `The key of ${name} lies in a signed repository that floats.`, "Give its fingerprint.");
    }
    const file = holder && join(await this.#filesOf(holder), path ?? "");
    const type = textOf(node, "type") === "ssh" ? "ssh" : "gpg";
    return { name, type, file, fingerprint, keyserver: textOf(node, "gpg_keyserver"), at };
  }

  async #filesOf({ remote, path }: KasRepo): Promise<string> {
    return remote ? (await this.checkouts.open(remote)).files() : path;
  }
}

/** A lock file may also set a branch or a URL, and a new pin has to fit those. */
function withoutPins(file: KasFile): KasFile {
  const { content } = file;
  const dropped = (node: Node, path: readonly string[]): Node => {
    const [step, ...rest] = path;
    if (!isMapping(node.value)) return node;
    const entries = entriesOf(node).flatMap(([key, one]): [Key, Node][] => {
      if (step !== "*" && step !== key) return [[key, one]];
      return rest.length > 0 ? [[key, dropped(one, rest)]] : [];
    });
    return { ...node, value: new Map(entries) };
  };
  return { ...file, content: dropped(content, ["overrides", "repos", "*", "commit"]) };
}

/** The top of the repository that holds the files, or their folder where none does. */
async function ownFolderOf(given: readonly string[], files: readonly string[], workspace: Workspace): Promise<string> {
  const [first = ""] = files;
  const sourceDir = textOf(readKasFile(first), "_source_dir");
  if (sourceDir) return realPathOf(workspace.usersPath(sourceDir));
  const { exported, signal } = workspace;
  if (exported && files.every((file) => isWithin(exported.to, file))) return exported.to;
  const roots = await Promise.all(given.map((path) => rootOf(dirname(path), signal)));
  const stray = given.find((_, index) => roots[index] !== roots[0]);
  if (stray) {
    const hint = "Include another repository's file with repo: and file:.";
    throw mistake({ file: stray }, `It is not in the same repository as ${given[0]}.`, hint);
  }
  return roots[0] ?? realPathOf(dirname(first));
}
