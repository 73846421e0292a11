import { readFile } from "node:fs/promises";
import { posix } from "node:path";
import { toBoolean } from "@bb-fetch2/datastore";
import { messageOf, NoChecksumError, ParameterError } from "@bb-fetch2/errors";
import type { Source } from "@bb-fetch2/fetcher-core";
import type { Release } from "@bb-fetch2/releases";
import { unquote } from "@bb-fetch2/uri-parser";
import { isRecord } from "../json";
import { packagesOfVersion1 } from "./lockfile-version-1";
import { EXACT_VERSION, tarballName, tarballUrl } from "./package";

/** From the strongest, with the length of each in bytes. */
const DIGESTS = Object.entries({ sha512: 64, sha384: 48, sha256: 32, sha1: 20 });
const GIT_ADDRESS = /^git(?:\+(ssh|https?|file))?:\/\/([^#]+)(?:#(.*))?$/;

export interface Integrity {
  readonly digest: string;
  readonly hex: string;
}

/** One folder of `node_modules`, and where its content comes from. */
export type Entry = { readonly location: string } & (
  | { readonly kind: "tarball" | "git"; readonly url: string }
  /** These two are in the project's own tree, which an earlier source unpacks. */
  | { readonly kind: "folder"; readonly path: string }
  | { readonly kind: "local-tarball"; readonly path: string; readonly integrity: Integrity | undefined }
);

/** What a lockfile installs, with each package before those in its own `node_modules`. */
export async function entriesOf(
  { localpath, url: { params } }: Source,
  release: Release | undefined,
): Promise<Entry[]> {
  const withDev = toBoolean(params.dev, "dev=");
  const packages = await packagesIn(localpath, release);
  const files = new Map<string, string>();
  return Object.keys(packages)
    .sort()
    .flatMap((location) => {
      const fields = isRecord(packages[location]) ? packages[location] : {};
      const levels = `/${location}`.split("/node_modules/").length - 1;
      // The project and its workspaces are not fetched, and a bundled package comes in its parent's tarball.
      if (levels === 0 || (fields.dev && !withDev) || (fields.inBundle && levels > 1)) return [];
      return [entryOf(location, fields, params.registry, files, release)];
    });
}

async function packagesIn(path: string, release: Release | undefined): Promise<Record<string, unknown>> {
  let lockfile: unknown;
  try {
    lockfile = JSON.parse((await readFile(path, "utf8")).replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new ParameterError(`${path} is not a lockfile: ${messageOf(cause)}`, { code: "BAD_LOCKFILE" });
  }
  if (isRecord(lockfile) && isRecord(lockfile.packages)) return lockfile.packages;
  if (isRecord(lockfile) && lockfile.lockfileVersion === 1 && release?.earlyNpm) return packagesOfVersion1(lockfile);
  throw new ParameterError(`${path} is not a lockfile of version 2 or 3.`, {
    code: "BAD_LOCKFILE",
    hint: "Write it anew with npm install --package-lock-only --lockfile-version=3.",
  });
}

/** @param files the hash that each name in `DL_DIR` has been given to so far. */
function entryOf(
  location: string,
  fields: Record<string, unknown>,
  registry: string | undefined,
  files: Map<string, string>,
  release: Release | undefined,
): Entry {
  const text = (key: string): string => (typeof fields[key] === "string" ? fields[key] : "");
  const [resolved, version, integrity] = [text("resolved"), text("version"), strongest(text("integrity"))];
  if (/(^|\/)\.{0,2}(\/|$)|;/.test(location)) {
    throw refusal(location, "is not a folder inside the project", undefined, "PATH_ESCAPE");
  }
  if (fields.link) return { kind: "folder", location, path: resolved };
  if (resolved.startsWith("file:"))
    return { kind: "local-tarball", location, path: resolved.slice("file:".length), integrity };
  if (resolved.startsWith("git")) return { kind: "git", location, url: gitUrl(location, resolved) };

  const alias = location.replace(/^.*node_modules\//, "");
  const name = text("name") || alias;
  const isRelease = EXACT_VERSION.test(version);
  const address = resolved || (registry && isRelease ? tarballUrl(registry, name, version) : "");
  if (!address) throw refusal(location, 'has no "resolved"', "Add ;registry=https://<host> to the URL.");
  if (!/^https?:\/\//.test(address))
    throw refusal(location, `comes from "${address}", which is no http, git or file address`);
  if (!integrity) {
    throw new NoChecksumError(`The lockfile's ${location} has no "integrity".`, {
      hint: `Add "integrity": "sha512-<base64>" to it. npm view ${name}@${version} dist.integrity shows the registry's.`,
    });
  }
  const basename = unquote(posix.basename(address.replace(/[?#].*/, ""))).replace(/[^\w.@+-]/g, "_");
  let file = isRelease ? tarballName(release?.earlyNpm ? alias : name, version, release) : `npm2/${basename}`;
  const onMaster =
    isRelease && tarballName(name, version) !== file ? `;masterfilename=${tarballName(name, version)}` : "";
  if ((files.get(file) ?? integrity.hex) !== integrity.hex) file = file.replace("/", `/${integrity.hex.slice(0, 12)}-`);
  files.set(file, integrity.hex);
  const pin = `${onMaster};${integrity.digest}sum=${integrity.hex}`;
  if (resolved || !registry)
    return { kind: "tarball", location, url: `${escaped(address)};downloadfilename=${file}${pin}` };
  // Only the registry knows where it keeps the tarball.
  const [protocol, place = ""] = registry.split("://");
  const wanted = `protocol=${protocol};package=${name};version=${version};downloadfilename=${posix.relative("npm2", file)}`;
  return { kind: "tarball", location, url: `npm://${escaped(place)};${wanted}${pin}` };
}

function gitUrl(location: string, resolved: string): string {
  const [, protocol = "git", address, commit = ""] = GIT_ADDRESS.exec(resolved) ?? [];
  if (!address || !/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(commit)) {
    throw refusal(location, `comes from "${resolved}", which does not end in # and a whole commit hash`);
  }
  // npm also writes host:path, as scp does.
  const path = escaped(address.replace(/^((?:[^/@]*@)?[^/:@]+):(?!\d+\/)(?=[^@]*$)\/?/, "$1/"));
  return `git://${path};protocol=${protocol};nobranch=1;rev=${commit};destsuffix=${location}`;
}

function strongest(integrity: string): Integrity | undefined {
  const hashes = integrity.split(/\s+/).map((hash) => /^(\w+)-([\w+/=-]+)/.exec(hash));
  for (const [digest, length] of DIGESTS) {
    const bytes = Buffer.from(hashes.find((hash) => hash?.[1] === digest)?.[2] ?? "", "base64");
    if (bytes.length === length) return { digest, hex: bytes.toString("hex") };
  }
  return undefined;
}

/** A `;` would start a parameter of the lockfile's choosing. */
function escaped(address: string): string {
  return address.replace(/[;\s]/g, encodeURIComponent);
}

function refusal(
  location: string,
  why: string,
  hint = "Write the lockfile anew with npm.",
  code = "BAD_LOCKFILE",
): ParameterError {
  return new ParameterError(`The lockfile's ${location} ${why}.`, { code, hint });
}
