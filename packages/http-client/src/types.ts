import type { Readable } from "node:stream";
import type { FetchError } from "@bb-fetch2/errors";

export type HeaderMap = Readonly<Record<string, string>>;

export interface Login {
  readonly user: string;
  readonly password: string;
}

/** The parts of a fetcher's `Source` that say where to get it, and as whom. */
export interface RemoteSource {
  readonly remote: string;
  readonly url: Login & { readonly params: Readonly<Record<string, string | undefined>> };
}

/** What a fetcher adds to a request. */
export interface HttpOptions {
  /** Default `GET`. */
  readonly method?: string;
  /** A function is called again for each redirect or login. Give its stream's length in `headers`. */
  readonly body?: string | Uint8Array | (() => Readable);
  /** A redirect to another origin drops all of these but `accept…`, `content-…`, `if-…`, `range` and `user-agent`. */
  readonly headers?: HeaderMap;
  /** The login for this URL's origin, in place of the source's own and that of `.netrc`. One with no user is ignored. */
  readonly login?: Login;
  /** Gives the headers that sign one request, in place of any login. It is not asked about another origin. */
  readonly authorize?: (method: string, url: URL) => HeaderMap | Promise<HeaderMap>;
  /** A secret query, such as a signature, that messages must not show. It is not added to redirects. */
  readonly query?: string;
  /** A PEM file with further certificate authorities to trust. */
  readonly caFile?: string;
  /** Lets `FETCHCMD_wget` do a `download` or a `text`, where it is set. Of these options, it gets `login` and `query`. */
  readonly fetchcmd?: boolean;
  /**
   * The URL stands for one that the network policy has allowed already, as an endpoint does for `s3://bucket`. Its
   * redirects are still checked.
   */
  readonly skipNetworkCheck?: boolean;
}

/** The reply at the end of a request's redirects. Read its body, or call `discard`. */
export interface HttpReply {
  readonly status: number;
  readonly statusText: string;
  /** Whether the status is 2xx. */
  readonly ok: boolean;
  /** The bytes as they were sent. It throws if they are cut short or stall. */
  readonly body: AsyncIterable<Uint8Array>;
  /** A header, by its name in any case. */
  readonly header: (name: string) => string | undefined;
  /** The parameters of a scheme in `WWW-Authenticate`: `challenge("Bearer")` may give `{ realm, service, scope }`. */
  readonly challenge: (scheme: string) => HeaderMap | undefined;
  /** The body as UTF-8, up to 64 MiB. */
  readonly text: () => Promise<string>;
  /** Gives up the body. */
  readonly discard: () => void;
  /** The error to throw for this status, with its code, its hint and whether it is worth a retry. */
  readonly error: () => FetchError;
}

/**
 * Requests with the user's proxies, certificates, logins, timeout and network policy. A `Source` stands for its
 * `remote`. The login in the source's URL goes there, and to any other URL with the source's host and port.
 *
 * @example
 * const { version } = JSON.parse(await context.http.text("https://example.org/api/latest"));
 */
export interface HttpClient {
  /** Sends an http or https request and follows its redirects. It resolves for any status, and does not retry. */
  request(url: string, options?: HttpOptions): Promise<HttpReply>;
  /** The text of a page of up to 64 MiB. It throws unless the status is 2xx. */
  text(url: string, options?: HttpOptions): Promise<string>;
  /** Throws unless the file exists, without downloading it. */
  check(url: string | RemoteSource, options?: HttpOptions): Promise<void>;
}

/** The client in a fetcher's `download`. */
export interface HttpDownloadClient extends HttpClient {
  /** Delivers an http, https, ftp or ftps URL as the source, and resumes an earlier try where that is safe. */
  download(url: string | RemoteSource, options?: HttpOptions): Promise<void>;
}
