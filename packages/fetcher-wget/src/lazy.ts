import type { Context, DownloadContext, Source } from "@bb-fetch2/fetcher-core";
import type { Reply, RequestOptions } from "./http/types";

// The clients are loaded on first use, so that a run from the cache never pays for them.

/** Delivers the file at `source.remote`, resuming where that is safe. */
export async function downloadUrl(source: Source, context: DownloadContext, options?: RequestOptions): Promise<void> {
  return (await import("./transfer")).download(source, context, options);
}

/** Throws unless `source.remote` exists. */
export async function checkUrl(source: Source, context: Context, options?: RequestOptions): Promise<void> {
  return (await import("./transfer")).check(source, context, options);
}

/** The text of a small page or listing. The caller asks `checkNetwork` first. */
export async function readUrl(url: string, context: Context, options?: RequestOptions): Promise<string> {
  return (await import("./transfer")).read(url, context, options);
}

/** One HTTP request, with redirects, proxies and logins. Read or `discard` the reply. */
export async function request(url: string, context: Context, options?: RequestOptions): Promise<Reply> {
  const [{ follow }, { addressOf }] = await Promise.all([import("./http/follow"), import("./address")]);
  return follow(addressOf(url), context, options);
}
