import { basename } from "node:path";
import { Readable } from "node:stream";
import { defineFetcher, FetchError } from "@bb-fetch2/sdk";
import type { Fetcher, Place, Source } from "@bb-fetch2/sdk";

/** One thing that the pipeline asked of a recording fetcher. */
export interface RecordedCall {
  readonly action: "download" | "checkstatus" | "clean";
  readonly url: string;
  /** For a download: whether the URL is upstream or a mirror. */
  readonly place?: Place;
}

/** A fetcher that contacts nothing, and keeps a list of its calls. */
export interface RecordingFetcher extends Fetcher {
  readonly calls: RecordedCall[];
}

/**
 * Makes a fetcher that stands in for some schemes, to test the code that drives a `Fetch`.
 *
 * @param content the file at a URL, or `undefined` for none. Default: the URL itself, as text.
 * @example
 * const recorder = recordingFetcher(["https"]);
 * await new Fetch(["https://example.org/a.txt"], d, { fetchers: [recorder] }).download();
 * expect(recorder.calls).toEqual([{ action: "download", url: "https://example.org/a.txt", place: "upstream" }]);
 */
export function recordingFetcher(
  schemes: readonly string[],
  content: (url: string) => string | Uint8Array | undefined = (url) => url,
): RecordingFetcher {
  const calls: RecordedCall[] = [];
  const record = ({ url }: Source, action: RecordedCall["action"], place?: Place): string => {
    calls.push({ action, url: url.text, ...(place && { place }) });
    return url.text;
  };
  const bytesAt = (url: string): Promise<Buffer> => {
    const found = content(url);
    if (found === undefined) return Promise.reject(new FetchError("There is no such file.", { code: "NOT_FOUND" }));
    return Promise.resolve(Buffer.from(found));
  };
  const fetcher = defineFetcher<unknown>({
    schemes,
    parameters: { downloadfilename: { description: "The file's name in DL_DIR." } },
    describe: ({ path, params }) => ({ kind: "file", localfile: params.downloadfilename ?? basename(path) }),
    download: async (source, context) =>
      context.receive(Readable.from([await bytesAt(record(source, "download", context.place))])),
    checkstatus: async (source) => void (await bytesAt(record(source, "checkstatus"))),
    clean: (source) => Promise.resolve(void record(source, "clean")),
  });
  return { ...fetcher, calls };
}
