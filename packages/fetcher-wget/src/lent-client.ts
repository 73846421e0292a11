import type { FetchError } from "@bb-fetch2/errors";
import type { Context, DownloadContext, HttpOptions, HttpReply, Source } from "@bb-fetch2/fetcher-core";

// For the fetchers that do not call `context.http` yet.

export type RequestOptions = HttpOptions & { readonly command?: boolean };

const optionsOf = (options: RequestOptions = {}): HttpOptions => ({
  fetchcmd: options.command !== false,
  skipNetworkCheck: true,
  ...options,
});

export const downloadUrl = (source: Source, context: DownloadContext, options?: RequestOptions): Promise<void> =>
  context.http.download(source, optionsOf(options));
export const checkUrl = (source: Source, context: Context, options?: RequestOptions): Promise<void> =>
  context.http.check(source, optionsOf(options));
export const readUrl = (url: string, context: Context, options?: RequestOptions): Promise<string> =>
  context.http.text(url, optionsOf(options));
export const request = (url: string, context: Context, options?: RequestOptions): Promise<HttpReply> =>
  context.http.request(url, optionsOf(options));
export const statusFailure = (reply: HttpReply): FetchError => reply.error();
