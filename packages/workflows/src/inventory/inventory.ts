import { lstatSync, readdirSync } from "node:fs";
import type { Dirent } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import { errnoOf, ParameterError } from "@bb-fetch2/errors";
import { SET_ASIDE } from "@bb-fetch2/fetcher-core/engine";
import type { Operation } from "@bb-fetch2/fetcher-core/engine";
import { isArchive } from "@bb-fetch2/unpack";

/** One download in `DL_DIR`. Its `.done` and `.lock` files belong to it. */
export interface Entry {
  readonly path: string;
  /** `leftover`: an unfinished or displaced file. `stamp`: only the stamp of `path` is there. */
  readonly kind: "file" | "link" | "folder" | "git" | "hg" | "svn" | "leftover" | "stamp";
}

export interface Inventory {
  entries: Entry[];
  /** Files and folders that are not known to be downloads. */
  others: string[];
}

/** A build needs these, though no recipe's `SRC_URI` names them. */
const NOT_FROM_RECIPES = new Set(["uninative"]);
/** What marks a checkout that has no lock of its own, or somebody's work. */
const OPAQUE = [".git", ".bzr", ".repo", ".osc", "CVS"];
const LEFTOVER = new RegExp(`(\\.tmp|${SET_ASIDE}\\w*)$`);

/** Lists a `DL_DIR`, whoever filled it. Follows no link. */
export async function takeInventory(op: Operation, root = op.dlDir): Promise<Inventory> {
  if (!statOf(root)?.isDirectory()) {
    throw new ParameterError(`There is no folder ${root}.`, {
      code: "NOT_FOUND",
      hint: "Set DL_DIR to the folder that keeps the downloads.",
    });
  }
  return walk(op, root, root);
}

async function walk(op: Operation, root: string, folder: string): Promise<Inventory> {
  const found: Inventory = { entries: [], others: [] };
  const children = childrenOf(folder);
  const names = new Set(children.map(({ name }) => name));
  const isTop = folder === root;
  // Archives with no stamp count as downloads only in a folder that shows itself to be a DL_DIR.
  const isDlDir = isTop && [...names].some((name) => name.endsWith(".done") || ["git2", ".bb-fetch2"].includes(name));

  for (const child of children) {
    await op.yieldToEventLoop();
    const { name } = child;
    const path = join(folder, name);
    const stamped = names.has(`${name}.done`);
    if (isTop && name === ".bb-fetch2") continue;
    if (child.isFile() && !stamped && /.\.(done|lock)$/.test(name)) {
      const owner = name.slice(0, -".done".length);
      if (name.endsWith(".done") && !names.has(owner)) found.entries.push({ path: join(folder, owner), kind: "stamp" });
    } else if (!child.isDirectory()) {
      const known = stamped || (isDlDir && (isDownloadName(name) || LEFTOVER.test(name)));
      const kind = child.isSymbolicLink() ? "link" : !stamped && LEFTOVER.test(name) ? "leftover" : "file";
      if (known && (child.isFile() || child.isSymbolicLink())) found.entries.push({ path, kind });
      else found.others.push(path);
    } else {
      const kind = folderKind(relative(root, path).split(sep), path, stamped);
      const inner = kind === "plain" ? await walk(op, root, path) : undefined;
      if (kind !== "plain" && kind !== "other") found.entries.push({ path, kind });
      else if (!inner || (inner.entries.length === 0 && inner.others.length > 0)) found.others.push(path);
      else {
        found.entries = found.entries.concat(inner.entries);
        found.others = found.others.concat(inner.others);
      }
    }
  }
  return found;
}

function folderKind(parts: string[], path: string, stamped: boolean): Entry["kind"] | "plain" | "other" {
  const has = (name: string): boolean => lstatSync(join(path, name), { throwIfNoEntry: false }) !== undefined;
  try {
    if (parts.length === 2 && parts[0] === "git2") return "git";
    if (has("HEAD") && has("objects")) return stamped ? "git" : "other";
    if (has(".hg")) return stamped || parts[0] === "hg" ? "hg" : "other";
    if (has(".svn")) return parts[0] === "svn" ? "svn" : "other";
    if (stamped) return "folder";
    return OPAQUE.some(has) ? "other" : "plain";
  } catch (error) {
    // Such as lost+found.
    if (errnoOf(error) === "EACCES") return "other";
    throw error;
  }
}

function isDownloadName(name: string): boolean {
  return isArchive(name) || name.endsWith(".crate");
}

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    // A build beside us makes and removes temporary folders.
    if (errnoOf(error) === "ENOENT") return [];
    throw error;
  }
}

export function isFromRecipes(dlDir: string, path: string): boolean {
  return !NOT_FROM_RECIPES.has(relative(dlDir, path).split(sep)[0] ?? "");
}

/** The download that an unfinished or displaced file was meant to be. */
export function ownerOfLeftover(path: string): string {
  return join(dirname(path), basename(path).replace(LEFTOVER, ""));
}

/** The bytes that removing a path would free. A link counts as itself. */
export async function sizeOf(path: string): Promise<number> {
  const stats = await lstat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  let bytes = 0;
  for (const name of await readdir(path).catch(() => [])) bytes += await sizeOf(join(path, name));
  return bytes;
}
