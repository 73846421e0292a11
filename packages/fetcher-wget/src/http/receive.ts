import { FetchError } from "@bb-fetch2/errors";
import type { DownloadContext } from "@bb-fetch2/fetcher-core";
import type { Address } from "../address";
import { statusFailure } from "../failures";
import { follow } from "./follow";
import type { Reply, RequestOptions } from "./types";

/** Downloads over HTTP. Resolves to a URL where the server redirects to FTP. */
export async function receiveHttp(
  address: Address,
  context: DownloadContext,
  options: RequestOptions,
  partial: DownloadContext["partial"],
): Promise<string | undefined> {
  const range = partial && {
    range: `bytes=${partial.bytes}-`,
    ...(partial.validator && { "if-range": partial.validator }),
  };
  const reply = await follow(address, context, { ...options, headers: { ...options.headers, ...range } });
  if (reply.ftp) return reply.ftp;
  try {
    const validator = validatorOf(reply);
    const extent = extentOf(reply);
    const isRest = extent?.offset === partial?.bytes && (partial?.validator ?? validator) === validator;
    if (extent && (extent.offset === 0 || isRest)) {
      const modified = new Date(reply.header("last-modified") ?? NaN);
      await context.receive(reply.body, { ...extent, validator, modified });
      return undefined;
    }
    if (reply.status !== 206 && reply.status !== 416) throw statusFailure(reply);
    if (!partial)
      throw new FetchError("The server sent a part where the whole file was asked for.", { code: "BAD_REPLY" });
  } finally {
    reply.discard();
  }
  return receiveHttp(address, context, options, undefined);
}

/** Where a reply's bytes start, if they reach to the end of the file. */
function extentOf({ status, header }: Reply): { offset: number; total: number | undefined } | undefined {
  const length = header("content-length");
  if (status === 200 || status === 203) return { offset: 0, total: length === undefined ? undefined : Number(length) };
  const [, first, last, total] = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(header("content-range") ?? "") ?? [];
  return status === 206 && Number(last) + 1 === Number(total)
    ? { offset: Number(first), total: Number(total) }
    : undefined;
}

/** A weak ETag does not promise equal bytes. */
function validatorOf({ header }: Reply): string | undefined {
  const etag = header("etag");
  return etag && !etag.startsWith("W/") ? etag : header("last-modified");
}
