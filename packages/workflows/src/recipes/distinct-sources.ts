import { statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import type { SourceUrl } from "@bb-fetch2/fetcher-core";
import { failureOf } from "@bb-fetch2/fetcher-core/pipeline";
import type { SourceHandle, Pipeline } from "@bb-fetch2/fetcher-core/pipeline";

/** The parameters that say how a source is reached or where it is unpacked, and not which source it is. */
export const INCIDENTAL_PARAMETERS: readonly string[] =
  "apply destsuffix patchdir proto protocol pswd striplevel subdir subpath unpack user".split(" ");

/** What a URL stands for. Two variants of a recipe share a source where this is equal. */
export interface SourceIdentity {
  readonly url: string;
  readonly identity: string;
  /** Why the source cannot be worked out, if it cannot. */
  readonly error?: BBFetchException;
}

export async function identify(op: Pipeline, url: string): Promise<SourceIdentity> {
  try {
    const source = await op.describe(url);
    const isMissing = source.description.kind === "local" && !statOf(source.localpath);
    const error = isMissing ? new FetchError("There is no such file.", { url, code: "NOT_FOUND" }) : undefined;
    return { url, identity: identityOf(source), ...(error && { error }) };
  } catch (thrown) {
    op.signal.throwIfAborted();
    const error = failureOf(url, thrown);
    return { url, identity: `${url} ${error.code}`, error };
  }
}

export function identityOf({
  url,
  localpath,
  checksums,
  revisions,
  mirrorTarballs,
  description,
}: SourceHandle): string {
  // A missing local file is given the last path that was tried, which differs between variants.
  const place = description.kind === "local" && !statOf(localpath) ? "" : localpath;
  return JSON.stringify([selectorsOf(url), place, checksums, revisions, mirrorTarballs]);
}

function selectorsOf({ text }: SourceUrl): string[] {
  return text.split(";").filter((part) => !INCIDENTAL_PARAMETERS.includes(part.split("=")[0] ?? ""));
}
