import { basename, dirname, join, relative } from "node:path";
import { ParameterError, type BBFetchException } from "@bb-fetch2/errors";
import { mirrorCandidates } from "@bb-fetch2/mirrors";
import type { MirrorCandidate } from "@bb-fetch2/mirrors";
import { URI } from "@bb-fetch2/uri-parser";
import { hasChecksum } from "../1-describe/checksums";
import { describeMirror, namesOnMaster } from "../1-describe/describe";
import type { DescribedSource } from "../1-describe/described-source";
import { asFetchError } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { inDlDirAs, ownTarball } from "./other-names";
import type { OtherNames } from "./other-names";

export type RemotePlace = "premirror" | "upstream" | "mirror";

export const USUAL_ORDER: readonly RemotePlace[] = ["premirror", "upstream", "mirror"];
/** For an existing clone: upstream sends only what it lacks, where a premirror sends a whole tarball that may be older. */
export const INCREMENTAL_ORDER: readonly RemotePlace[] = ["upstream", "premirror", "mirror"];

/** One place to try for a source. */
export interface Candidate extends MirrorCandidate {
  readonly place: RemotePlace;
  /** The source as that place has it, or why the URL that a rule gave is of no use. */
  readonly via: DescribedSource | BBFetchException;
}

/** The places for a source, in order. Each is worked out only once the one before has failed. */
export async function* candidatesFor(
  op: Operation,
  source: DescribedSource,
  order: readonly RemotePlace[] = USUAL_ORDER,
): AsyncGenerator<Candidate> {
  const onMaster = order.length > 0 ? await namesOnMaster(op, source) : undefined;
  for (const candidate of onMaster ? inDlDirAs(onMaster, op, source) : []) {
    yield { ...candidate, place: "premirror", via: await usable(op, candidate, source) };
  }
  for (const place of order) {
    if (place === "upstream") yield { place, url: source.url.text, rules: [], via: source };
    else {
      for (const candidate of [
        ...mirrorsOf(op, source, place),
        ...(onMaster ? mirrorsAs(onMaster, op, source, place) : []),
      ]) {
        yield { ...candidate, place, via: await usable(op, candidate, source) };
      }
    }
  }
}

/** What a mirror may hold under the source's names on master. */
function mirrorsAs(
  names: OtherNames,
  op: Operation,
  source: DescribedSource,
  place: "premirror" | "mirror",
): MirrorCandidate[] {
  // That name leaves out the query, so only a checksum can say that a mirror's file is this URL's.
  if (source.description.kind === "file" && !hasChecksum(source)) return [];
  const listed = new Set(mirrorsOf(op, source, place).map(({ url }) => url));
  return mirrorsOf(op, { ...source, ...names }, place)
    .filter(({ url }) => !listed.has(url))
    .map((candidate) => ({ ...candidate, tarball: candidate.tarball && ownTarball(candidate.tarball, names, source) }));
}

function mirrorsOf(op: Operation, source: DescribedSource, place: "premirror" | "mirror"): MirrorCandidate[] {
  const { kind } = source.description;
  const name = basename(source.localpath);
  const names = {
    file: { fileName: name },
    local: { fileName: name },
    snapshot: { tarballs: [name] },
    repository: { fileName: "", tarballs: source.mirrorTarballs },
  }[kind];
  const rules = op.rules(place === "premirror" ? "PREMIRRORS" : "MIRRORS");
  const options = {
    remote: source.remote,
    allow: (url: string) => isTrusted(op, url),
    limit: op.settings.limits.mirrorCandidates,
  };
  const candidates = mirrorCandidates(source.url.text, rules, { ...names, ...options });
  const nested = kind === "file" && source.url.scheme !== "file" ? relative(op.dlDir, source.localpath) : name;
  if (nested === name) return candidates;
  // A mirror that is a copy of a DL_DIR has the file in the same folder as that does.
  const copies = candidates
    .filter(({ url }) => url.startsWith("file:"))
    .map((candidate) => inFolder(candidate, nested));
  return [...candidates, ...copies];
}

function inFolder(candidate: MirrorCandidate, nested: string): MirrorCandidate {
  const uri = new URI(candidate.url);
  uri.path = join(dirname(uri.path), nested);
  return { ...candidate, url: String(uri) };
}

function isTrusted(op: Operation, url: string): boolean {
  try {
    return op.policy.trusts(url);
  } catch {
    // A URL that cannot be parsed stays in the list, where it is reported.
    return true;
  }
}

async function usable(
  op: Operation,
  { url, tarball }: MirrorCandidate,
  source: DescribedSource,
): Promise<DescribedSource | BBFetchException> {
  try {
    const via = await describeMirror(op, url, source);
    const isPlainFile = via.description.kind === "file" || via.description.kind === "local";
    const wantsPlainFile = tarball !== undefined || ["file", "local"].includes(source.description.kind);
    if (wantsPlainFile ? isPlainFile : via.fetcher === source.fetcher) return via;
    return new ParameterError(`A ${via.url.scheme}:// URL cannot be the mirror of a ${source.url.scheme}:// one.`);
  } catch (error) {
    op.signal.throwIfAborted();
    return asFetchError(error);
  }
}
