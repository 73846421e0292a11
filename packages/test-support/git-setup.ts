import { join } from "node:path";
import { makeBuild } from "bb-fetch2/testing";
import { sh } from "./helpers";

/** A build of a repository's newest commit. `git` runs in the checkout that it unpacks. */
export function buildOf(repo, vars = {}, options = {}) {
  const build = makeBuild({ SRC_URI: repo.url, SRCREV: repo.head, ...vars }, options);
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  return { ...build, git: (...args) => sh(join(build.rootdir, "git"), "git", ...identity, ...args) };
}

/** The name of a repository's clone in `GITDIR`. */
export const cloneName = (repo) => repo.path.slice(1).replaceAll("/", ".");

const newerTools = process.env.BB_FETCH2_NEWER_TOOLS;

/** The host's git, and a current release where CI has installed one. Their messages differ. */
export const GITS = [
  { name: "the host's git", tool: "git", vars: {} },
  {
    name: "a current git",
    tool: `${newerTools ?? "$BB_FETCH2_NEWER_TOOLS"}/git`,
    vars: { PATH: `${newerTools}:${process.env.PATH}` },
  },
];
