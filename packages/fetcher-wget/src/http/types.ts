import type { Readable } from "node:stream";

export type HeaderMap = Readonly<Record<string, string>>;

/** What a fetcher that is built on HTTP adds to a request. */
export interface RequestOptions {
  /** Default `GET`. */
  readonly method?: string;
  /** Opened anew for each request. Give its length in `headers`. */
  readonly body?: () => Readable;
  /** Sent to every host. */
  readonly headers?: HeaderMap;
  /** Gives the headers that authorise one request, in place of a login. It is not asked for another origin. */
  readonly authorize?: (method: string, url: URL) => HeaderMap;
  /** A secret query, such as a signature, that messages must not show. It is not added to redirects. */
  readonly query?: string;
  /** False to use the built-in client even where `FETCHCMD_wget` is set. */
  readonly command?: boolean;
}

/** The last reply to a request. */
export interface Reply {
  readonly status: number;
  readonly statusText: string;
  /** The host that gave it, if that is not the one that was asked. */
  readonly redirectedTo?: string;
  /** Where a redirect leads to an FTP server, that URL. */
  readonly ftp?: string;
  /** The bytes as they were sent. It throws if they are cut short or stall. */
  readonly body: AsyncIterable<Uint8Array>;
  readonly header: (name: string) => string | undefined;
  /** Gives up the body. */
  readonly discard: () => void;
}
