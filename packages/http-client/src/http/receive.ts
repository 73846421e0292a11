import { FetchError } from "@bb-fetch2/errors";
import type { Address } from "../address";
import type { DownloadTarget } from "../context";
import { irregularReply } from "../failures";
import type { HttpOptions } from "../types";
import { follow } from "./follow";
import type { Browsing } from "./follow";
import type { Reply } from "./reply";

/** The statuses that promise the file itself. Wget takes any 2xx, but a 202 usually brings a page that says "wait". */
const FILE_STATUSES = new Set([200, 203, 206]);

/** Downloads over HTTP. Resolves to an address where the download goes on over FTP. */
export async function receiveHttp(
  address: Address,
  browsing: Browsing,
  options: HttpOptions,
  target: DownloadTarget,
  resume = true,
): Promise<Address | undefined> {
  const partial = resume ? target.partial : undefined;
  const range = partial && {
    range: `bytes=${partial.bytes}-`,
    ...(partial.validator && /^[ -~]+$/.test(partial.validator) && { "if-range": partial.validator }),
  };
  const reply = await follow(address, browsing, { ...options, headers: { ...options.headers, ...range } });
  if (reply.ftp) return reply.ftp;
  try {
    const extent = extentOf(reply);
    if (extent?.offset === 0) return await take(reply, extent, validatorOf(reply), target);
    if (extent && extent.offset === partial?.bytes && isSameVersion(reply, partial.validator))
      return await take(reply, extent, partial.validator ?? validatorOf(reply), target);
    if (reply.status !== 206 && reply.status !== 416) throw reply.error();
    if (!partial)
      throw new FetchError("The server sent a part where the whole file was asked for.", { code: "BAD_REPLY" });
  } finally {
    await reply.release();
  }
  return receiveHttp(address, browsing, options, target, false);
}

interface Extent {
  readonly offset: number;
  readonly total: number | undefined;
}

async function take(
  reply: Reply,
  extent: Extent,
  validator: string | undefined,
  to: DownloadTarget,
): Promise<undefined> {
  const irregularityNow = (): FetchError | undefined =>
    reply.irregularity() ?? (FILE_STATUSES.has(reply.status) ? undefined : irregularReply(reply.error().reason));
  const early = irregularityNow();
  if (early && !to.hasChecksum) throw early;
  const modified = new Date(reply.header("last-modified") ?? (validator && !isEtag(validator) ? validator : NaN));
  await to.receive(reply.body, { ...extent, validator, modified });
  const irregularity = irregularityNow();
  if (irregularity && !(await to.matchesChecksum())) throw irregularity;
}

/** Where a reply's bytes start, if they reach to the end of the file. */
function extentOf({ ok, status, header }: Reply): Extent | undefined {
  const length = header("content-length");
  if (ok && status !== 206) return { offset: 0, total: length === undefined ? undefined : Number(length) };
  // Old servers and proxies write "bytes=", "bytes:" or no unit at all.
  const [, first, last, total] = /^(?:bytes[\s:=]*)?(\d+)-(\d+)\/(\d+)$/i.exec(header("content-range") ?? "") ?? [];
  return status === 206 && Number(last) + 1 === Number(total)
    ? { offset: Number(first), total: Number(total) }
    : undefined;
}

/** A weak ETag does not promise equal bytes. */
function validatorOf({ header }: Reply): string | undefined {
  const etag = header("etag");
  return etag && !etag.startsWith("W/") ? etag : header("last-modified");
}

/** A 206 says by itself that `If-Range` held, and need not repeat the validator (RFC 9110, 15.3.7). */
function isSameVersion({ header }: Reply, validator: string | undefined): boolean {
  return !validator || (header(isEtag(validator) ? "etag" : "last-modified") ?? validator) === validator;
}

/** Some servers leave the quotes off, so it is told by not being a date. */
function isEtag(validator: string): boolean {
  return !/^[^"]* \d\d:\d\d:\d\d /.test(validator);
}
