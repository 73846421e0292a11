import { ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import { downloadfilename, fileNameOf } from "./file-name";

export const wgetFetcher = defineFetcher({
  schemes: ["http", "https", "ftp", "ftps"],
  parameters: {
    downloadfilename,
    redirectauth: { description: "1 to send the URL's login to the other hosts that it redirects to." },
  },

  describe(url) {
    if (url.params.protocol === "git") {
      throw new ParameterError(`protocol=git does not make a git source of an ${url.scheme}:// URL.`, {
        url: url.text,
        hint: `Write git://${url.host}${url.path};protocol=${url.scheme};branch=${url.params.branch ?? "<branch>"}.`,
      });
    }
    return { kind: "file", localfile: fileNameOf(url) };
  },

  download: (source, context) => context.http.download(source, { fetchcmd: true }),
  checkstatus: (source, context) => context.http.check(source),
  latestVersion: async ({ url }, context, accept) => (await import("./latest")).latestInListings(url, context, accept),
});
