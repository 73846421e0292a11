import { FetchError, ParameterError } from "@bb-fetch2/errors";
import type { Context, UpstreamVersion } from "@bb-fetch2/fetcher-core";
import { PythonRegex } from "@bb-fetch2/python-regex";
import { compareVersions } from "@bb-fetch2/releases";
import { JOINS } from "./cache/refs";
import type { Remote } from "./details";
import { Git } from "./tool/git";

const VERSION_IN_TAG = String.raw`(?P<pver>\d(?:[._]?\d)*)`;
const PRERELEASE = /alpha|beta|rc|final/;

interface ReleaseTag extends UpstreamVersion {
  readonly tag: string;
  readonly revision: string;
}

/** The commit of each ref on a server. An annotated tag gives the commit that it leads to. */
async function listRefs(remote: Remote, context: Context, ...patterns: string[]): Promise<Map<string, string>> {
  // No repository, so that the configuration of the one that we happen to run in plays no part.
  const env = { GIT_DIR: "/dev/null" };
  const output = await Git.outside(context).run(["ls-remote", "--", remote.address, ...patterns], { remote, env });
  const lines = [...output.matchAll(/^([0-9a-f]{40,64})\t(.+?)(?:\^\{\})?$/gm)];
  return new Map(lines.map(([, hash = "", ref = ""]) => [ref, hash]));
}

export async function resolveRef(remote: Remote, ref: string, context: Context): Promise<string> {
  const names = ref === "HEAD" || ref.startsWith("refs/") ? [ref] : [`refs/heads/${ref}`, `refs/tags/${ref}`];
  const refs = await listRefs(remote, context, ...names.flatMap((name) => [name, `${name}^{}`]), `${JOINS}/*`);
  const hash = names.map((name) => refs.get(name)).find(Boolean);
  // A server that was filled from a mirror tarball may show a join, which upstream has never had.
  if (hash) return refs.get(`${JOINS}/${hash}`) ?? hash;
  throw new FetchError(`The repository has no branch or tag "${ref}".`, {
    code: "REVISION_NOT_FOUND",
    hint: /^[0-9a-f]{4,}$/i.test(ref)
      ? "To name a commit, write its whole hash, in lower case."
      : `git ls-remote ${remote.address} lists those that it has.`,
  });
}

export async function check(remote: Remote, context: Context): Promise<void> {
  if ((await listRefs(remote, context)).size === 0)
    throw new FetchError("The repository is empty.", { code: "NOT_FOUND" });
}

export async function latestTag(
  remote: Remote,
  context: Context,
  accept: (version: string) => boolean,
): Promise<UpstreamVersion | undefined> {
  const newest = (await releaseTags(remote, context)).filter(({ version }) => accept(version)).at(-1);
  return newest && { version: newest.version, revision: newest.revision };
}

/** All the tags that name a release, oldest first, each with the commit that it leads to. */
async function releaseTags(remote: Remote, context: Context): Promise<ReleaseTag[]> {
  const written = context.d.getVar("UPSTREAM_CHECK_GITTAGREGEX") || VERSION_IN_TAG;
  const pattern = new PythonRegex(written);
  if (remote.protocol !== "file") context.checkNetwork(remote.address);
  const releases = [...(await listRefs(remote, context, "refs/tags/*"))].flatMap(([ref, revision]) => {
    const tag = ref.slice("refs/tags/".length);
    const match = PRERELEASE.test(tag) ? undefined : pattern.search(tag);
    if (match && !("pver" in (match.groups ?? {}))) {
      throw new ParameterError(`UPSTREAM_CHECK_GITTAGREGEX is "${written}", which has no group named pver.`, {
        hint: String.raw`Mark the version, as in "v(?P<pver>\d+(\.\d+)+)".`,
      });
    }
    const version = match?.groups?.pver?.replaceAll("_", ".");
    return version ? [{ version, tag, revision }] : [];
  });
  return releases.sort((a, b) => compareVersions(a.version, b.version));
}
