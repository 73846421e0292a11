import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, namesIn, remove, statOf } from "@bb-fetch2/dl-dir";
import { withoutLogin } from "@bb-fetch2/host-tools";
import { addSettings, formatSettings, readConfig, wordIn, writeConfig } from "../tool/config-file";
import type { Setting } from "../tool/config-file";

/** Stored in the clone, so that they also bind BitBake's git commands there. */
const KEEP_EVERYTHING: readonly Setting[] = [
  ["gc.pruneExpire", "never"],
  ["fetch.prune", "false"],
];
/** The settings that say how a repository is stored. None of them can name a command. */
const FORMAT = ["extensions.objectformat", "extensions.refstorage", "annex.uuid", "annex.version"];
/** Files in which git and git-lfs note the addresses that they contacted. */
const RECORDS = ["FETCH_HEAD", "logs", "lfs/logs"];
const LOGIN_IN_URL = /(:\/\/)[^\s/]*@/g;
const LOGIN_IN_SCP_ADDRESS = /^(\s*\w*url\s*=\s*"?)[^\s/:]*@(?=[^\s/:]+:)/gim;
const LOGIN_SETTING = /^\s*(extraheader|username|password)\s*=.*\n?/gim;

interface Purpose {
  /** The address of `origin`. Its login is left out. */
  readonly origin?: string;
  /** A mirror clone, as in `GITDIR`, or what a shallow tarball holds. */
  readonly layout?: "mirror" | "bare" | "checkout";
  /** For a copy whose refs are written as `packed-refs`, whatever the original has. */
  readonly plainRefs?: boolean;
}

/** A config for the repository in `gitDir` that takes nothing from its own but the storage format. */
export function plainConfig(gitDir: string, { origin, layout = "mirror", plainRefs }: Purpose = {}): string {
  const old = readConfig(gitDir);
  const format = FORMAT.flatMap((key): Setting[] => {
    const value = wordIn(old, ...(key.split(".") as [string, string]));
    return value && !(plainRefs && key === "extensions.refstorage") ? [[key, value]] : [];
  });
  const remote: Setting[] = [
    ["remote.origin.url", withoutLogin(origin ?? "")],
    ["remote.origin.fetch", layout === "mirror" ? "+refs/*:refs/*" : "+refs/heads/*:refs/remotes/origin/*"],
    ...(layout === "mirror" ? [["remote.origin.mirror", "true"] as const] : []),
  ];
  return formatSettings([
    ["core.repositoryformatversion", format.some(([key]) => key.startsWith("extensions.")) ? "1" : "0"],
    ["core.filemode", "true"],
    ["core.bare", String(layout !== "checkout")],
    ...format,
    ...(origin ? remote : []),
    ...(layout === "mirror" ? KEEP_EVERYTHING : []),
  ]);
}

/** Whether this user wrote the clone's config, so that the commands in it are their own. */
export function isOwnClone(gitDir: string): boolean {
  const owners = [statOf(gitDir), lstatSync(join(gitDir, "config"), { throwIfNoEntry: false })];
  return owners.every((stats) => stats?.uid === process.geteuid?.()) && !existsSync(join(gitDir, "commondir"));
}

/** Makes a repository that came from someone else safe to work in: no hook, no configured command and no login. */
export function resetConfig(gitDir: string, purpose: Purpose): void {
  writeConfig(gitDir, plainConfig(gitDir, purpose));
  for (const name of ["hooks", "commondir", "config.worktree", ...RECORDS]) remove(join(gitDir, name));
}

/** Removes the logins from a clone that BitBake or an older bb-fetch2 made, and keeps git from pruning it. */
export function tidyClone(gitDir: string, origin: string): void {
  const config = readConfig(gitDir);
  const isOwn = isOwnClone(gitDir);
  bestEffort(() => {
    if (withoutLogins(config) !== config) {
      writeConfig(gitDir, isOwn ? withoutLogins(config) : plainConfig(gitDir, { origin }));
      for (const name of RECORDS) remove(join(gitDir, name));
    }
    if (isOwn && wordIn(config, "gc", "pruneExpire") !== "never") addSettings(gitDir, KEEP_EVERYTHING);
  });
}

/** Whether a repository has a login in any file but those that hold its content. */
export function hasLogin(gitDir: string): boolean {
  const isContent = (name: string): boolean => /^(objects|refs|packed-refs|hooks|lfs|annex)$/.test(name);
  const within = (path: string): boolean => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return readdirSync(path).some((name) => within(join(path, name)));
    const text = stats?.isFile() ? readFileSync(path, "latin1") : "";
    return withoutLogins(text) !== text;
  };
  return [...namesIn(gitDir).filter((name) => !isContent(name)), "lfs/logs"].some((name) => within(join(gitDir, name)));
}

function withoutLogins(text: string): string {
  return text.replace(LOGIN_IN_URL, "$1").replace(LOGIN_IN_SCP_ADDRESS, "$1").replace(LOGIN_SETTING, "");
}
