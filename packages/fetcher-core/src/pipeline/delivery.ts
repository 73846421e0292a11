import { realpathSync, symlinkSync, utimesSync } from "node:fs";
import { basename, dirname } from "node:path";
import { ChecksumError, FetchError } from "@bb-fetch2/errors";
import { isArchive } from "@bb-fetch2/unpack";
import type { Digests } from "../contract/source";
import { creating, flush, moveInto, remove, statOf } from "../dl-dir/files";
import { isSoundGzip, sniff } from "../dl-dir/inspect";
import type { Operation } from "../operation";
import { describeMismatch, hasChecksum, measure, mismatches, recipeLines } from "../sources/checksums";
import type { Described } from "../sources/described";
import { AttemptContext } from "./download-context";
import type { Delivery } from "./download-context";
import { amend, asFetchError } from "./failures";
import type { RemotePlace } from "./places";

/** A stamp counts only while it is newer than its file, and some file systems tell time to the second or two. */
const BACKDATE_MS = 2000;

/** Has one place deliver a file, and gives it to `accept` to verify and keep. A file that `accept` refuses is dropped. */
export async function deliver<Value>(
  op: Operation,
  wanted: Described,
  via: Described,
  place: RemotePlace,
  accept: (delivery: Delivery) => Promise<Value>,
): Promise<Value> {
  const context = new AttemptContext(op, wanted, via, place);
  return context.during(async () => {
    await via.fetcher.download(via, context);
    const linked: Delivery = { path: via.localpath, digests: {}, form: "link" };
    const delivery = via.description.kind === "local" ? linked : context.delivery;
    const stats = delivery && statOf(delivery.path);
    if (!delivery || !stats)
      throw new FetchError("The fetcher reported success, but delivered no file.", { code: "NO_FILE" });
    try {
      const mayBeEmpty = stats.isDirectory() || (delivery.form === "link" && wanted.url.scheme === "file");
      if (stats.size === 0 && !mayBeEmpty) throw new FetchError("The file is empty.", { code: "EMPTY_FILE" });
      return await accept(delivery);
    } catch (error) {
      op.signal.throwIfAborted();
      context.partialFile.discard();
      // The fault may lie in the half that an earlier try left, so this place gets one more, from the start.
      if (delivery.resumed) return deliver(op, wanted, via, place, accept);
      throw amend(asFetchError(error), { transient: false });
    }
  });
}

/** Resolves to a file's digests if it is what the source should be, and throws the reason if not. */
export async function verify(source: Described, path: string, known: Digests, signal: AbortSignal): Promise<Digests> {
  const digests = await measure(source, path, known, signal);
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

export function isUnwantedPage(source: Described, path: string): boolean {
  return !/\.x?html?$/i.test(source.localpath) && sniff(path) === "html";
}

export function htmlPage(): FetchError {
  return new FetchError("The reply is an HTML page, not the file.", {
    code: "HTML_PAGE",
    hint: "Open the URL in a browser: it may be a login, a download page or a proxy's notice. Use the file's own link.",
  });
}

/** Puts a verified file in its place. No stamp may stand there meanwhile, and the bytes reach the disk first. */
export async function install({ path, form, modified }: Delivery, localpath: string, stamp: string): Promise<void> {
  const previous = statOf(localpath);
  if (form === "link" && previous && realpathSync(localpath) === realpathSync(path)) return;
  const stats = form === "stream" ? undefined : statOf(path);
  if (form === "file") await flush(path);
  if (statOf(stamp)) remove(stamp);
  if (form === "link" || previous?.isDirectory() || stats?.isDirectory()) remove(localpath);

  if (form === "link") creating(localpath, () => symlinkSync(path, localpath));
  else {
    const latest = Date.now() - BACKDATE_MS;
    const time = new Date(Math.min((modified ?? stats?.mtime)?.getTime() || latest, latest));
    utimesSync(path, time, time);
    await moveInto(path, localpath);
  }
  // After a power cut, the new stamp must not turn up beside the old file.
  if (previous) await flush(dirname(localpath));
}
