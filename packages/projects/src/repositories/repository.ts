import { withoutLogin } from "@bb-fetch2/host-tools";
import { quotePath, unquote } from "@bb-fetch2/uri-parser";
import { mistake } from "../document/node";
import type { Position } from "../document/node";

/** A git repository that a project wants checked out. */
export interface Repository {
  readonly name: string;
  /** As git takes it. */
  readonly url: string;
  readonly path: string;
  readonly commit?: string | undefined;
  readonly branch?: string | undefined;
  readonly tag?: string | undefined;
  /** A branch, a tag or a commit: the file does not say which. */
  readonly ref?: string | undefined;
  readonly at: Position;
}

export const FULL_HASH = /^([0-9a-f]{40}|[0-9a-f]{64})$/;
const PROTOCOLS = /^(git|https?|ssh|git\+ssh|ssh\+git|file)$/;

/** The `git://` URL, without a revision, under which BitBake would keep the repository. */
export function sourceUrlOf({ url, at }: Pick<Repository, "url" | "at">): string {
  const [, scheme = "", login = "", host = "", path = ""] = /^([\w+]+):\/\/([^/]*@)?([^/]*)(.*)$/.exec(url) ?? [];
  const [, user = "", scpHost = "", scpPath = ""] = /^([^/:]*@)?([\w.-]+):(?!:|\/\/)(.+)$/.exec(url) ?? [];
  if (!/\p{Cc}/u.test(url) && !/[;\s]|\$\{/.test(login + host + user)) {
    if (url.startsWith("/")) return `git://${quotePath(url)};protocol=file`;
    if (scpHost) {
      const rest = scpPath.startsWith("/") ? quotePath(scpPath) : `/${quotePath(scpPath)}`;
      return `git://${user}${scpHost}${rest};protocol=ssh${scpPath.startsWith("/") ? "" : `;homeon=${scpHost}`}`;
    }
    if (PROTOCOLS.test(scheme)) {
      const server = scheme === "file" ? "" : login + host;
      return `git://${server}${quotePath(unquote(path))};protocol=${scheme.includes("ssh") ? "ssh" : scheme}`;
    }
  }
  throw mistake(at, `"${url}" is not the address of a git repository.`, "Use https, ssh, git, or a path.");
}

/** What a checkout's `origin` holds. ssh needs its user, and any other login may be a token. */
export function originOf({ url }: Repository): string {
  return /^https?:/.test(url) ? withoutLogin(url) : url.replace(/^([\w+]+:\/\/[^/:@]*):[^/]*@/, "$1@");
}

/** Refuses a name that git would take for an option or an expression, or that would add to the source's URL. */
export function assertRefNames({ commit, branch, tag, ref, at }: Repository): void {
  const bad = [commit, branch, tag, ref].find((name) => name && /^[-+]|[\s\p{Cc};:^~?*[\\]|\.\.|[@$]\{/u.test(name));
  if (bad) throw mistake(at, `"${bad}" is not the name of a branch, a tag or a commit.`);
}
