import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { copyFile, mkdir, rename } from "node:fs/promises";
import { join, resolve } from "node:path";
import { flush, remove, statOf } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context, WritableFolder } from "@bb-fetch2/fetcher-core";
import { parseSourceUrl, SourceContext } from "@bb-fetch2/fetcher-core/engine";
import type { Operation } from "@bb-fetch2/fetcher-core/engine";
import { quotePath } from "@bb-fetch2/uri-parser";

/** By URL scheme, the ways to write a mirror that is not on this machine. */
export type FolderOpeners = Readonly<
  Record<string, (url: string, context: Context) => WritableFolder | Promise<WritableFolder>>
>;

/** Where a mirror is. */
export interface MirrorAddress {
  /** As a mirror rule would name it, with a final `/`. */
  readonly url: string;
  /** Set if it is on this machine. */
  readonly folder?: string;
  open(op: Operation): Promise<WritableFolder>;
}

export function mirrorAt(to: string, openers: FolderOpeners): MirrorAddress {
  const scheme = /^([a-z][a-z0-9+.-]*):\/\//.exec(to)?.[1];
  if (to && (scheme === undefined || scheme === "file")) {
    const folder = resolve(scheme ? parseSourceUrl(to).path : to);
    if (statOf(folder)?.isDirectory() === false) throw unusable(`${folder} is not a folder.`, openers);
    return { url: `file://${quotePath(join(folder, "/"))}`, folder, open: () => Promise.resolve(localFolder(folder)) };
  }
  const opener = scheme !== undefined && Object.hasOwn(openers, scheme) ? openers[scheme] : undefined;
  if (!opener) throw unusable(`A mirror cannot be written to "${to}".`, openers);
  const url = parseSourceUrl(to.replace(/\/*$/, "/"));
  return {
    url: url.text,
    async open(op) {
      op.policy.check(url.text);
      return opener(url.text, new SourceContext(op, url.text, url));
    },
  };
}

function localFolder(folder: string): WritableFolder {
  return {
    size: (name) => Promise.resolve(statOf(join(folder, name))?.size),
    async put(name, file) {
      const temporary = join(folder, `.${randomUUID()}.tmp`);
      await mkdir(folder, { recursive: true });
      try {
        await copyFile(file, temporary, constants.COPYFILE_FICLONE);
        await flush(temporary);
        await rename(temporary, join(folder, name));
      } finally {
        remove(temporary);
      }
    },
  };
}

function unusable(reason: string, openers: FolderOpeners): ParameterError {
  const schemes = Object.keys(openers).map((scheme) => `, or an ${scheme}:// URL`);
  return new ParameterError(reason, { hint: `Name a folder${schemes.join("")}.` });
}
