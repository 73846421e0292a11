import { join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context, Parameter, SourceUrl } from "@bb-fetch2/fetcher-core";

/** One version of a Go module, and its place in the module cache. */
export interface GoModule {
  readonly path: string;
  readonly version: string;
  /** `path@version`: its name in checksums and revisions, and the top folder of its zip. */
  readonly id: string;
  /** `GOMODCACHE`, relative to the unpack root. */
  readonly cache: string;
  /** Its files in the cache, without the ending `.zip` or `.mod`. */
  readonly stem: string;
}

export const VERSION_PARAMETER: Parameter = { description: "The module's version, such as v1.2.3.", required: true };

export function moduleOf(url: SourceUrl, { d }: Context): GoModule {
  const path = url.host + url.path.replace(/\/$/, "");
  const version = url.params.version ?? "";
  if (path.split("/").some((part) => /^\.*$/.test(part))) {
    throw new ParameterError(`"${path}" is not the path of a Go module.`, {
      hint: "Write it as go.mod does, such as example.org/lib/v2.",
    });
  }
  if (!/^\w[\w.+~-]*$/.test(version)) {
    throw new ParameterError(`"${version}" is not the version of a Go module.`, {
      hint: "Write it as go.sum does, such as v1.2.3. For go.mod alone, add ;mod=1.",
    });
  }
  const cache = d.getVar("GO_MOD_CACHE_DIR") || "pkg/mod";
  const stem = join(cache, "cache/download", escapeCase(`${path}/@v/${version}`));
  return { path, version, id: `${path}@${version}`, cache, stem };
}

/** Go's spelling for file systems and servers that ignore case: `Azure` is `!azure`. */
export function escapeCase(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
}

/** The go.mod that Go assumes for a module that has none. */
export function impliedGoMod({ path }: GoModule): string {
  return `module ${path}\n`;
}
