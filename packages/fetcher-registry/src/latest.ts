import { FetchError } from "@bb-fetch2/errors";
import type { Context, UpstreamVersion } from "@bb-fetch2/fetcher-core";
import { compareVersions } from "@bb-fetch2/releases";

/** The newest accepted version in a registry's list. */
export async function latestListed(
  url: string,
  parse: (reply: string) => string[],
  context: Context,
  accept: (version: string) => boolean,
): Promise<UpstreamVersion | undefined> {
  return (await releasesListed(url, parse, context)).filter(({ version }) => accept(version)).at(-1);
}

/** All the versions in a registry's list, oldest first. `parse` throws where the reply is no such list. */
async function releasesListed(
  url: string,
  parse: (reply: string) => string[],
  context: Context,
): Promise<UpstreamVersion[]> {
  const reply = await context.http.text(url, { fetchcmd: true });
  let versions: string[];
  try {
    versions = parse(reply);
  } catch (cause) {
    throw new FetchError(`${url} did not answer with a list of versions.`, {
      code: "BAD_REPLY",
      hint: "Check the registry's address, and whether it wants a login.",
      cause,
    });
  }
  return versions.sort(bySemver).map((version) => ({ version }));
}

/** BitBake's order, but with a pre-release before its release, as these registries have it. `~` sorts first. */
function bySemver(a: string, b: string): number {
  const key = (version: string): string => version.replace(/^([^+-]*)-/, "$1~");
  return compareVersions(key(a), key(b));
}
