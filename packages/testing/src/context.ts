import { defineFetcher } from "@bb-fetch2/sdk";
import type { DataStore, DescribeContext, FetchOptions, SourceUrl } from "@bb-fetch2/sdk";
import { makeBuild } from "./build";

/** What {@link withContext} makes its context from. */
export interface ContextOptions extends Omit<FetchOptions, "fetchers"> {
  /** As for `makeBuild`. `DL_DIR` is a temporary folder. */
  readonly vars?: Readonly<Record<string, string | undefined>> | DataStore;
  /** The source that the context is for. Its login is the one that `context.http` uses. */
  readonly url?: string;
}

/**
 * Lends a real `Context` to a unit test of one function of a fetcher. It is good until `work` settles. Unlike one that
 * is made by hand, it has the members of every later release.
 *
 * @example
 * const description = await withContext((context, url) => vault.describe(url, context), { url: "vault://host/a" });
 */
export async function withContext<Result>(
  work: (context: DescribeContext, url: SourceUrl) => Result | Promise<Result>,
  { vars, url = "test://example.org/source", ...options }: ContextOptions = {},
): Promise<Result> {
  let outcome: Promise<Result> | undefined;
  const lender = defineFetcher({
    schemes: [url.replace(/:.*/s, "")],
    parameters: Object.fromEntries(
      [...url.matchAll(/;([^=;]+)/g)].map(([, name]) => [name ?? "", { description: "" }]),
    ),
    async describe(parsed, context) {
      // What `work` throws reaches the test as it is, and not as the failure of a source.
      outcome ??= (async () => work(context, parsed))();
      await Promise.allSettled([outcome]);
      return { kind: "file", localfile: "source" };
    },
    download: () => Promise.resolve(),
  });
  await makeBuild(vars, { ...options, fetchers: [lender] })
    .fetch(url)
    .localpaths();
  return outcome as Promise<Result>;
}
