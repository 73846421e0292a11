import { BBFetchException } from "@bb-fetch2/errors";
import type { Context, Source } from "@bb-fetch2/fetcher-core";
import { isRecord } from "../json";

export interface PackageRelease {
  /** Without a final slash. */
  readonly registry: string;
  readonly name: string;
  readonly version: string;
}

/** How a registry, or a command that was sent to it, refuses a path that it does not have. */
const NOT_THERE = new Set(["NOT_FOUND", "ACCESS_DENIED", "BAD_REPLY", "TOOL_FAILED"]);
/** The short form that npm itself asks for. The whole metadata of a popular package has tens of megabytes. */
const ACCEPT = "application/vnd.npm.install-v1+json; q=1.0, application/json; q=0.8, */*";

export function metadataUrl({ registry, name }: PackageRelease): string {
  return `${registry}/${name.replace("/", "%2F")}`;
}

/**
 * Runs `work` on the tarball's usual address, which saves a request with most registries, and failing that on the one
 * in its `dist.tarball`. The registry is believed about the place, and never about the hash.
 */
export async function atTarball(
  { remote, details }: Source<PackageRelease>,
  context: Context,
  work: (address: string) => Promise<void>,
): Promise<void> {
  try {
    await work(remote);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const listed = await listedTarball(details, context);
    if (listed === undefined || listed === remote) throw error;
    await work(listed);
  }
}

async function listedTarball(release: PackageRelease, context: Context): Promise<string | undefined> {
  const url = metadataUrl(release);
  let found: unknown;
  try {
    found = JSON.parse(await context.http.text(url, { headers: { accept: ACCEPT }, fetchcmd: true }));
  } catch (error) {
    if (error instanceof SyntaxError || isRefusal(error)) return undefined;
    throw error;
  }
  // A registry drops what follows a "+" from its versions.
  const versions = field(found, "versions");
  const listed = field(versions, release.version) ?? field(versions, release.version.replace(/\+.*/, ""));
  const tarball = field(field(listed, "dist"), "tarball");
  const address = typeof tarball === "string" && URL.canParse(tarball, url) ? new URL(tarball, url).href : "";
  return /^https?:/.test(address) ? address : undefined;
}

function field(value: unknown, name: string): unknown {
  return isRecord(value) ? value[name] : undefined;
}

function isRefusal(error: unknown): boolean {
  return error instanceof BBFetchException && !error.transient && NOT_THERE.has(error.code);
}
