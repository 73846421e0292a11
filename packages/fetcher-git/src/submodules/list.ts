import { posix } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { openCached } from "../cache/find";
import type { GitSource } from "../details";
import type { Git } from "../tool/git";

/** Marks the URL of a submodule, which unpacks into the place that its parent has prepared. */
export const SUBMODULE_PARAMETER = "submodule";

export interface Submodule {
  readonly name: string;
  readonly path: string;
  /** As a source URL, with its revision. */
  readonly url: string;
  /** False under `update = none`. */
  readonly checkout: boolean;
}

export async function submoduleUrls(source: GitSource, context: Context): Promise<string[]> {
  return (await submodulesOf(await openCached(source, context), source)).map(({ url }) => url);
}

/** The entries of `.gitmodules` that the revision has a commit for. Git ignores the others too. */
export async function submodulesOf(git: Git, source: GitSource): Promise<Submodule[]> {
  const { revision } = source.details.heads[0];
  const blob = await git.ask(["rev-parse", "--quiet", "--verify", `${revision}:.gitmodules`]);
  if (!blob) return [];
  const sections = new Map<string, Record<string, string>>();
  for (const entry of (await git.run(["config", `--blob=${blob}`, "--no-includes", "--null", "--list"])).split("\0")) {
    const [, name, key = "", value = ""] = /^submodule\.(.+)\.(path|url|update)\n([^]*)$/.exec(entry) ?? [];
    if (name) sections.set(name, { ...sections.get(name), [key]: value });
  }
  const tree = await git.run(["ls-tree", "-r", "-d", "-z", revision]);
  const commits = new Map(
    [...tree.matchAll(/(?<=^|\0)160000 commit (\w+)\t([^\0]+)/g)].map(([, hash, path]) => [path, hash]),
  );

  return [...sections].flatMap(([name, section]) => {
    const path = posix.normalize(section.path ?? "").replace(/\/$/, "");
    const commit = commits.get(path);
    if (!commit) return [];
    // The name becomes a folder in .git/modules, where it must not reach another repository's hooks or settings.
    const nested = [...sections].some(([other, { path: at = "" }]) => name.startsWith(`${other}/`) && commits.has(at));
    if (nested || /(^|\/)\.{0,2}(\/|$)/.test(name)) throw unusable(name, "its name is not a folder of its own");
    if (!section.url) throw unusable(name, "it has no url");
    const parameters = [
      `name=${name.replace(/[^\w./+-]/g, "_")}`,
      `rev=${commit}`,
      `lfs=${Number(source.details.lfs)}`,
      `nobranch=1;bareclone=1;destsuffix=.;${SUBMODULE_PARAMETER}=1`,
    ];
    return [
      {
        name,
        path,
        url: `${sourceUrlOf(section.url, source)};${parameters.join(";")}`,
        checkout: section.update !== "none",
      },
    ];
  });
}

/** Turns any of git's spellings of an address into a gitsm:// URL. */
function sourceUrlOf(address: string, { url: parent, details: { remote } }: GitSource): string {
  if (/^\.\.?(\/|$)/.test(address)) {
    const login = [remote.user, remote.password].filter(Boolean).map(encodeURIComponent).join(":");
    const path = posix.join(parent.path, address).replace(/\/$/, "");
    const home = remote.scpAddress ? `;homeon=${parent.host}` : "";
    return `gitsm://${login && `${login}@`}${parent.host}${quotePath(path)};protocol=${remote.protocol}${home}`;
  }
  const [, scheme, rest = ""] = /^([a-z][a-z0-9+]*):\/\/(.*)$/i.exec(address) ?? [];
  if (scheme)
    return `gitsm://${rest.replace(/[;\s]/g, encodeURIComponent)};protocol=${scheme.replace(/^git\+|\+git$/, "")}`;
  const [, login = "", host, root, path = ""] = /^([^/:;]+@)?([^/:;@]+):(\/?)(.*)$/.exec(address) ?? [];
  if (!host) return `gitsm://${quotePath(address)};protocol=file`;
  return `gitsm://${login}${host}/${quotePath(path)};protocol=ssh${root ? "" : `;homeon=${host}`}`;
}

function unusable(name: string, why: string): FetchError {
  return new FetchError(`The submodule "${name}" cannot be used: ${why}.`, {
    code: "BAD_SUBMODULE",
    hint: "Correct .gitmodules, or fetch the repository with git:// and list its submodules in SRC_URI.",
  });
}
