import { UnpackError } from "@bb-fetch2/errors";
import { mkdirSync } from "node:fs";
import type { Context } from "../job/context";
import {
  type BytePath,
  childOf,
  escapeError,
  follow,
  inspect,
  isWithin,
  quote,
  toBytes,
  toFs,
  toText,
} from "../job/paths";

const MAX_REMEMBERED = 20_000;
/** Linux takes no longer path. */
const MAX_PATH = 4096;

/** Turns the names of an archive into link-free paths inside the root. All containment is decided here. */
export class Folders {
  readonly #givenRoot: string;
  readonly #root: BytePath;
  readonly #base: BytePath;
  readonly #context: Context;
  /** Where each folder name met so far leads, so that a file costs no look-up. */
  readonly #known = new Map<BytePath, BytePath>();

  constructor(root: string, destination: string, context: Context) {
    this.#context = context;
    this.#givenRoot = root === "/" ? "" : root;
    this.#root = follow("/", toBytes(root));
    this.#base = destination === root ? this.#root : this.follow("/", toBytes(destination));
    mkdirSync(toFs(this.#base), { recursive: true });
  }

  /** A name without its empty and "." parts. Like tar, it takes an absolute name as relative, and refuses "..". */
  clean(name: BytePath): BytePath {
    if (name.length > MAX_PATH) throw new UnpackError(`The name ${quote(name.slice(0, 100))}… is too long.`);
    const bare = name.endsWith("/") ? name.slice(0, -1) : name;
    if (!/^\.{0,2}(?:\/|$)/.test(bare) && !/\/\.{0,2}(?:\/|$)/.test(bare)) return bare;
    const parts = name.split("/").filter((part) => part !== "" && part !== ".");
    if (parts.includes("..")) throw escapeError(name, this.#base);
    return parts.join("/");
  }

  /** The path for a clean name, with its parents created. A link at the name itself is not followed. */
  place(name: BytePath): BytePath {
    if (name === "") return this.#base;
    const slash = name.lastIndexOf("/");
    return childOf(slash < 0 ? this.#base : this.#enter(name.slice(0, slash)), name.slice(slash + 1));
  }

  /** As `place`, but creates nothing. */
  find(name: BytePath): BytePath {
    const slash = name.lastIndexOf("/");
    return childOf(this.follow(this.#base, name.slice(0, Math.max(slash, 0))), name.slice(slash + 1));
  }

  follow(start: BytePath, path: BytePath): BytePath {
    const real = follow(start, path);
    if (!isWithin(this.#root, real)) throw escapeError(path, this.#root);
    return real;
  }

  remember(name: BytePath, path: BytePath): void {
    if (this.#known.size >= MAX_REMEMBERED) this.forget();
    this.#known.set(name, path);
  }

  /** To be called when a folder or a link is removed: any name may have led through it. */
  forget(): void {
    this.#known.clear();
  }

  /** A path under the root as the caller spelled it. */
  asGiven(path: BytePath): string {
    return this.#givenRoot + toText(this.#root === "/" ? path : path.slice(this.#root.length));
  }

  #enter(name: BytePath): BytePath {
    const known = this.#known.get(name);
    if (known !== undefined) return known;
    let path = this.place(name);
    let found = inspect(path);
    if (found?.isSymbolicLink()) found = inspect((path = this.follow("/", path)));
    if (!found) {
      this.#context.countEntry();
      mkdirSync(toFs(path), { recursive: true });
    } else if (!found.isDirectory()) {
      throw new UnpackError(`${quote(name)} is needed as a folder, but a file is there.`);
    }
    this.remember(name, path);
    return path;
  }
}
