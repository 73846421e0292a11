import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { Context, Fetcher, SourceUrl } from "@bb-fetch2/fetcher-core";
import { downloadfilename, fileNameOf } from "@bb-fetch2/fetcher-wget";
import { quotePath } from "@bb-fetch2/uri-parser";
import { copyWithTool, runTool } from "./copy-tool";
import { storeSymptoms } from "./store-command";
import type { S3Folder } from "./s3/folder";
import { setting } from "./cloud/object";
import type { ObjectRequest } from "./cloud/object";

/** `aws s3 ls` fails without a word when no name matches. */
const listingSymptoms = [{ pattern: /exited with 1, and said nothing/, code: "NOT_FOUND" }, ...storeSymptoms];

async function explained({ explain }: ObjectRequest, transfer: Promise<void>): Promise<void> {
  await transfer.catch(async (error: unknown) => {
    throw explain ? await explain(error) : error;
  });
}

/** A store whose objects are read over HTTP, or with a command that has `cp` and `ls`, as `aws s3` and `gsutil` do. */
function storeFetcher(
  scheme: string,
  requestFor: (url: SourceUrl, context: Context) => ObjectRequest | Promise<ObjectRequest>,
  parameters: Fetcher["parameters"] = {},
): Fetcher {
  const nameOf = ({ host, path }: SourceUrl): string => `${scheme}://${host}${path}`;
  return defineFetcher<unknown>({
    schemes: [scheme],
    parameters: { downloadfilename, ...parameters },
    describe: (url) => ({ kind: "file", localfile: fileNameOf(url) }),

    async download(source, context) {
      const tool = context.command(scheme, []);
      if (tool.length > 0) {
        return copyWithTool(context, (target) => ({
          command: [...tool, "cp", nameOf(source.url), target],
          symptoms: storeSymptoms,
        }));
      }
      const object = await requestFor(source.url, context);
      return explained(object, context.http.download({ ...source, remote: object.url }, object.options));
    },

    async checkstatus(source, context) {
      const tool = context.command(scheme, []);
      if (tool.length === 0) {
        const object = await requestFor(source.url, context);
        return explained(object, context.http.check({ ...source, remote: object.url }, object.options));
      }
      // Such a command lists every object whose name begins like this one.
      const listing = runTool(context, { command: [...tool, "ls", nameOf(source.url)], symptoms: listingSymptoms });
      const lines = (await listing).stdout.split("\n");
      const name = source.url.path.replace(/^.*\//, "");
      if (lines.some((line) => line.endsWith(` ${name}`) || line.endsWith(`/${name}`))) return;
      throw new FetchError(`FETCHCMD_${scheme} does not list ${nameOf(source.url)}.`, { code: "NOT_FOUND" });
    },
  });
}

export const s3Fetcher = storeFetcher("s3", async ({ host, path }, context) =>
  (await import("./s3/request")).s3Request(host, path.slice(1), context),
);

export const gsFetcher = storeFetcher("gs", async ({ host, path }, context) =>
  (await import("./cloud/gs")).gsRequest(host, path.slice(1), context),
);

export const azFetcher = storeFetcher("az", azRequest, {
  protocol: { description: "https (the default), or http for an emulator." },
});

function azRequest({ host, path, query, params: { protocol = "https" } }: SourceUrl, context: Context): ObjectRequest {
  if (protocol !== "https" && protocol !== "http") {
    throw new ParameterError(`Azure cannot be reached with protocol=${protocol}.`, { hint: "Use https or http." });
  }
  const signature = query?.includes("sig=") ? undefined : setting(context, "AZ_SAS", "AZURE_STORAGE_SAS_TOKEN")?.trim();
  return {
    url: `${protocol}://${host}${quotePath(path)}${query ? `?${query}` : ""}`,
    // Without a version, Azure speaks its oldest, which has no open ranges and no bearer tokens.
    options: { fetchcmd: true, query: signature, headers: { "x-ms-version": "2020-04-08" } },
  };
}

/** A folder of an S3 bucket, to write a mirror to. */
export async function openS3Folder(url: string, context: Context): Promise<S3Folder> {
  return new (await import("./s3/folder")).S3Folder(url, context);
}
