import { join, resolve } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context, WritableFolder } from "@bb-fetch2/fetcher-core";
import { decodeurl, quotePath } from "@bb-fetch2/uri-parser";
import type { RecipeRun } from "../recipes/each-recipe";
import { LocalFolder } from "./local-folder";

type Opener = (url: string, context: Context) => WritableFolder | Promise<WritableFolder>;

/** By URL scheme, the ways to write a mirror that is not on this machine. */
export type FolderOpeners = Readonly<Record<string, Opener>>;

/** Where a mirror is. It is opened once for all recipes, with the variables of the first, and must be closed. */
export class MirrorAddress {
  /** As a mirror rule would name it, with a final `/`. */
  readonly url: string;
  /** Set if it is on this machine. */
  readonly folder: string | undefined;
  readonly #opener: Opener;
  #opened: Promise<WritableFolder> | undefined;
  #inUse: Promise<void> | undefined;
  #release = (): void => undefined;

  constructor(to: string, openers: FolderOpeners) {
    const scheme = /^([a-z][a-z0-9+.-]*):\/\//.exec(to)?.[1];
    if (to && (scheme === undefined || scheme === "file")) {
      const folder = resolve(scheme ? decodeurl(to).path : to);
      // Such as host:srv or s3:/bucket, but not a time of day. Making a local folder of that name would pass for success.
      if (!scheme && /^[^/]+:(?!\d)/.test(to) && !statOf(folder)) {
        throw unusable(`"${to}" looks like a place on another machine. For a local folder, write ./${to}.`, openers);
      }
      if (statOf(folder)?.isDirectory() === false) throw unusable(`${folder} is not a folder.`, openers);
      this.url = `file://${quotePath(join(folder, "/"))}`;
      this.folder = folder;
      this.#opener = (_url, context) => new LocalFolder(folder, context);
      return;
    }
    const opener = scheme !== undefined && Object.hasOwn(openers, scheme) ? openers[scheme] : undefined;
    if (!opener) throw unusable(`A mirror cannot be written to "${to}".`, openers);
    this.url = to.replace(/\/*$/, "/");
    // Throws for a URL that is malformed.
    decodeurl(this.url);
    this.#opener = opener;
  }

  open(run: RecipeRun): Promise<WritableFolder> {
    return (this.#opened ??= new Promise((opened, failed) => {
      const released = new Promise<void>((release) => (this.#release = release));
      this.#inUse = run
        .operate("skip", (op) => {
          return op.withContext(this.url, async (context) => {
            opened(await this.#opener(this.url, context));
            await released;
          });
        })
        .catch(failed);
    }));
  }

  async close(): Promise<void> {
    this.#release();
    await this.#inUse;
  }
}

function unusable(reason: string, openers: FolderOpeners): ParameterError {
  const schemes = Object.keys(openers).map((scheme) => `, or an ${scheme}:// URL`);
  return new ParameterError(reason, { hint: `Name a folder${schemes.join("")}.` });
}
