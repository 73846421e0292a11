import { basename } from "node:path";
import { PartialFile, Scratch, sniff, statOf, writeStamp } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { BBFetchException, NoChecksumError } from "@bb-fetch2/errors";
import { isArchive } from "@bb-fetch2/unpack";
import { hasChecksum, recipeLines } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import { findByStamp, findCachedFile, setAside, stampCacheHit, stampOf } from "../2-cache/cached-file";
import { knownOrigins, recordOrigin } from "../2-cache/origins";
import { withSourceLock } from "../2-cache/source-lock";
import { htmlPage, isUnwantedPage, verify, verifyPacked } from "../2-cache/verify";
import { tryPlaces } from "../3-places/try-places";
import { withDetails } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { partialFileOf } from "./attempt-context";
import type { Delivery } from "./attempt-context";
import { deliver, install } from "./delivery";
import type { Obtained } from "./result";

/**
 * Brings a file or a snapshot into the cache.
 *
 * @param upstream the source as its own fetcher described it, where `source` lands in another place.
 */
export async function obtainFile(op: Operation, source: DescribedSource, upstream = source): Promise<Obtained> {
  const { localpath, description } = source;
  const peeked = findByStamp(op, source);
  if (peeked) {
    await stampCacheHit(op, source, peeked);
    return { localpath, place: "cache", digests: peeked.digests };
  }
  return withSourceLock(op, source, async () => {
    const volatile = description.kind === "snapshot" && description.volatile;
    const cached = volatile ? undefined : await findCachedFile(op, source);
    if (cached && !(cached instanceof BBFetchException)) {
      reportMissingChecksum(op, source, cached.digests);
      await stampCacheHit(op, source, cached);
      return { localpath, place: "cache", digests: cached.digests };
    }

    await Scratch.sweep(op.dlDir, localpath);
    const { value: digests, ...served } = await tryPlaces(op, source, {
      order: volatile ? ["upstream"] : undefined,
      isDownload: true,
      cacheFailure: cached,
      received: (via) => partialFileOf(op, source, via).size,
      run(via, { place, tarball }, freeConnection) {
        const accept = async (delivery: Delivery): Promise<Digests> => {
          if (tarball) await verifyPacked(tarball, delivery.path, op.signal);
          return keep(op, source, delivery, cached);
        };
        return deliver(op, source, place === "upstream" ? upstream : via, place, accept, freeConnection);
      },
    });
    PartialFile.discardAll(op.dlDir, localpath);
    reportMissingChecksum(op, source, digests);
    writeStamp(stampOf(op, source), digests);
    warnOfHiddenArchive(op, source);
    return { localpath, ...served, digests };
  });
}

async function keep(
  op: Operation,
  source: DescribedSource,
  delivery: Delivery,
  displaced?: BBFetchException,
): Promise<Digests> {
  const isFolder = delivery.form !== "stream" && statOf(delivery.path)?.isDirectory() && !hasChecksum(source);
  const digests = isFolder ? {} : await verify(source, delivery.path, delivery.digests, op.signal);
  let sameBytesFrom: string[] = [];
  if (displaced?.code === "NAME_CLASH") {
    // With no checksum to say which is wanted, two URLs may share a name only if they give the same bytes.
    sameBytesFrom = knownOrigins(op.dlDir, source, digests.sha256);
    if (sameBytesFrom.length === 0) throw displaced;
  } else if (displaced && hasChecksum(source)) await setAside(op, source);
  await install(delivery, source.localpath, stampOf(op, source));
  if (source.description.kind === "file") recordOrigin(op.dlDir, source, digests.sha256, sameBytesFrom);
  return digests;
}

/** Throws where a checksum is required. The file stays, unstamped, so that the mended recipe needs no second download. */
function reportMissingChecksum(op: Operation, source: DescribedSource, digests: Digests): void {
  const { description, given: url } = source;
  if (description.kind !== "file" || description.checksum === "optional" || hasChecksum(source)) return;
  const strictness = description.checksum === "required" ? "1" : op.d.getVar("BB_STRICT_CHECKSUM");
  if (isUnwantedPage(source, source.localpath)) {
    const page = htmlPage();
    if (strictness === "1") throw withDetails(page, { url });
    return op.warn(url, page.code, page.message);
  }
  const lines = recipeLines(source, digests);
  const hint = ["If you trust this download, put this in the recipe:", ...lines].join("\n");
  op.emit({ type: "missing-checksum", url, digests, lines });
  if (strictness === "1") throw new NoChecksumError("The recipe gives no checksum for this file.", { url, hint });
  if (strictness !== "ignore") op.warn(url, "CHECKSUM_MISSING", `The recipe gives no checksum for this file. ${hint}`);
}

function warnOfHiddenArchive(op: Operation, { url, given, localpath, fetcher, description }: DescribedSource): void {
  const name = basename(localpath);
  const isPlain = description.kind === "file" && "downloadfilename" in fetcher.parameters && !fetcher.unpack;
  if (!isPlain || isArchive(name) || url.params.unpack !== undefined || url.params.downloadfilename) return;
  const looks = statOf(localpath)?.isFile() ? sniff(localpath) : undefined;
  if (looks === undefined || looks === "html") return;
  const advice = `Add ;downloadfilename=${name}${looks} to have it unpacked, or ;unpack=0 to have it copied.`;
  op.warn(given, "HIDDEN_ARCHIVE", `It looks like an archive, but its name does not end like one. ${advice}`);
}
