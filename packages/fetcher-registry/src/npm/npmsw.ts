import { existsSync } from "node:fs";
import { FetchError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { Source } from "@bb-fetch2/fetcher-core";
import { releaseOf } from "@bb-fetch2/releases";
import { unquote } from "@bb-fetch2/uri-parser";
import { addressOf } from "../http";

/** `npmsw://PATH`: every package of an npm lockfile, laid out as `node_modules`. */
export const npmswFetcher = defineFetcher({
  schemes: ["npmsw"],
  parameters: {
    dev: { description: "1 to fetch the development dependencies too." },
    destsuffix: { description: "The project's folder. Default: the unpack root, or S up to BitBake 2.8." },
    registry: { description: "The registry's URL, for entries that name none." },
  },
  describe: (url) => ({ kind: "local", localfile: unquote(addressOf(url)) }),
  download: assertFound,
  checkstatus: assertFound,

  async dependencies(source, { d }) {
    const entries = await (await import("./lockfile")).entriesOf(source, releaseOf(d));
    return [...new Set(entries.flatMap((entry) => ("url" in entry ? [entry.url] : [])))];
  },

  unpack: async (source, context) => (await import("./install")).install(source, context),
});

function assertFound({ localpath }: Source): Promise<void> {
  if (existsSync(localpath)) return Promise.resolve();
  throw new FetchError(`There is no lockfile at ${localpath}.`, {
    code: "NOT_FOUND",
    hint: "Give its whole path, as in npmsw://${THISDIR}/${BPN}/npm-shrinkwrap.json.",
  });
}
