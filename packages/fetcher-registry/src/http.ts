import { ParameterError } from "@bb-fetch2/errors";
import type { Fetcher, SourceUrl } from "@bb-fetch2/fetcher-core";

/** The transfer of a fetcher whose `remote` is a plain file on a server. */
export const plainTransfer: Pick<Fetcher, "download" | "checkstatus"> = {
  download: (source, context) => context.http.download(source, { fetchcmd: true }),
  checkstatus: (source, context) => context.http.check(source),
};

/** What stands between `://` and the parameters, as written: credentials, host, port and path. */
export function addressOf({ text }: SourceUrl): string {
  return text.slice(text.indexOf("://") + 3).replace(/;.*/, "");
}

/** The `protocol` parameter, which must be `https`, the default, or one of `others`. */
export function protocolOf({ params }: SourceUrl, others: readonly string[]): string {
  const protocol = params.protocol || "https";
  if (protocol === "https" || others.includes(protocol)) return protocol;
  throw new ParameterError(`A registry cannot be reached with protocol=${protocol}.`, {
    hint: `Use one of ${["https", ...others].join(", ")}.`,
  });
}
