import type { FetchError } from "@bb-fetch2/errors";
import type { Address } from "../address";
import type { HttpReply } from "../types";

/** A reply, with what only the client needs to know of it. */
export interface Reply extends HttpReply {
  /** Its `Set-Cookie` lines. */
  readonly cookies: readonly string[];
  /** Why the body may not be the whole file, though it ends properly. Reading the body can bring a reason to light. */
  readonly irregularity: () => FetchError | undefined;
  /** Like `discard`, and resolves once the connection is closed, or free for the next request. */
  readonly release: () => Promise<void>;
  readonly isRedirected?: boolean;
  /** Where the work goes on over FTP. */
  readonly ftp?: Address;
}
