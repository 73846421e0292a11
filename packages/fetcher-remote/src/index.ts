import { defineFetcher, type Fetcher } from "@bb-fetch2/fetcher-core";
import { FetchError } from "@bb-fetch2/errors";
import { downloadfilename, fileNameOf } from "./describe-file";

const s3Fetcher = defineFetcher({
  schemes: ["s3"],
  parameters: { downloadfilename },
  describe: (url) => ({ kind: "file", localfile: fileNameOf(url) }),
  download: () => Promise.reject(new FetchError("s3:// cannot be downloaded yet.")),
});

export const remoteFetchers: readonly Fetcher[] = [s3Fetcher];
