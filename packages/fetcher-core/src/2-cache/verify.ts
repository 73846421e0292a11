import { basename } from "node:path";
import { isSoundGzip, sniff } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { ChecksumError, FetchError } from "@bb-fetch2/errors";
import { isArchive } from "@bb-fetch2/unpack";
import { completeDigests, describeMismatch, hasChecksum, mismatches, recipeLines } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";

/** Resolves to a file's digests if it is what the source should be, and throws the reason if not. */
export async function verify(
  source: DescribedSource,
  path: string,
  known: Digests,
  signal: AbortSignal,
): Promise<Digests> {
  const digests = await completeDigests(source, path, known, signal);
  if (mismatches(source, digests).length > 0) {
    if (isUnwantedPage(source, path)) throw htmlPage();
    const hint = ["If the file was meant to change, put this in the recipe:", ...recipeLines(source, digests)];
    throw new ChecksumError(describeMismatch(source, digests), { hint: hint.join("\n") });
  }
  if (
    !hasChecksum(source) &&
    isArchive(basename(source.localpath).replace(/\.crate$/, ".tgz")) &&
    sniff(path) === "html"
  ) {
    throw htmlPage();
  }
  return digests;
}

/** Checks a tarball that somebody else packed, for which no checksum exists. */
export async function verifyPacked(name: string, path: string, signal: AbortSignal): Promise<void> {
  if (sniff(path) === "html") throw htmlPage();
  if (/\.(gz|tgz)$/.test(name) && !(await isSoundGzip(path, signal))) {
    throw new FetchError("The tarball is damaged or cut short.", { code: "DAMAGED_TARBALL" });
  }
}

export function isUnwantedPage(source: DescribedSource, path: string): boolean {
  return !/\.x?html?$/i.test(source.localpath) && sniff(path) === "html";
}

export function htmlPage(): FetchError {
  return new FetchError("The reply is an HTML page, not the file.", {
    code: "HTML_PAGE",
    hint: "Open the URL in a browser: it may be a login, a download page or a proxy's notice. Use the file's own link.",
  });
}
