import { constants, realpathSync, symlinkSync, utimesSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { dirname } from "node:path";
import { creating, flush, moveInto, remove, statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import type { DescribedSource } from "../1-describe/described-source";
import type { RemotePlace } from "../3-places/candidates";
import { asFetchError, withDetails } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { AttemptContext } from "./attempt-context";
import type { Delivery } from "./attempt-context";

/** A stamp counts only while it is newer than its file, and some file systems tell time to the second or two. */
const BACKDATE_MS = 2000;

/**
 * Has one place deliver a file, and gives it to `accept` to verify and keep. A file that `accept` refuses is dropped.
 *
 * @param freeConnection called once this place will be asked for nothing more.
 */
export async function deliver<Value>(
  op: Operation,
  wanted: DescribedSource,
  via: DescribedSource,
  place: RemotePlace,
  accept: (delivery: Delivery) => Promise<Value>,
  freeConnection?: () => void,
): Promise<Value> {
  const context = new AttemptContext(op, wanted, via, place);
  return context.during(async () => {
    await via.fetcher.download(via, context);
    if (!context.delivery?.resumed) freeConnection?.();
    // The name that a file has on master may pass to another URL's file, so a link to it would not last.
    const isCopied = isSibling(via, wanted);
    if (isCopied) await copyFile(via.localpath, await context.targetFile(), constants.COPYFILE_FICLONE);
    const linked: Delivery = { path: via.localpath, digests: {}, form: "link" };
    const delivery = via.description.kind === "local" && !isCopied ? linked : context.delivery;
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
      if (delivery.resumed) return deliver(op, wanted, via, place, accept, freeConnection);
      throw withDetails(asFetchError(error), { transient: false });
    }
  });
}

function isSibling({ description, localpath }: DescribedSource, wanted: DescribedSource): boolean {
  const isOtherFile = description.kind === "local" && localpath !== wanted.localpath && statOf(localpath)?.isFile();
  return Boolean(isOtherFile) && dirname(localpath) === dirname(wanted.localpath);
}

/** Puts a verified file in its place. No stamp may stand there meanwhile, and the bytes reach the disk first. */
export async function install({ path, form, modified }: Delivery, localpath: string, stamp: string): Promise<void> {
  const previous = statOf(localpath);
  if (form === "link" && previous && realpathSync(localpath) === realpathSync(path)) return;
  const stats = form === "stream" ? undefined : statOf(path);
  if (form !== "link") await flush(path);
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
