import { basename } from "node:path";
import { keyOf } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import type { DownloadResult } from "@bb-fetch2/fetcher-core";
import { allOrFailure, describe, download, failureOf, withKnownDependencies } from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, Operation } from "@bb-fetch2/fetcher-core/engine";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";
import { mirrorAt } from "./mirror-store";
import type { FolderOpeners } from "./mirror-store";
import { Publisher } from "./publish";
import type { MirroredSource } from "./publish";

/** The options of `mirrorRecipes`. */
export interface MirrorRecipesOptions extends RecipesOptions {
  /** A folder, or `s3://bucket/prefix`. */
  readonly to: string;
  /** Do only part `index`, from 1, of `count`. Parts are disjoint, and the same on every machine. */
  readonly shard?: { readonly index: number; readonly count: number };
}

export async function mirrorRecipes(
  recipes: readonly Recipe[],
  options: MirrorRecipesOptions,
  openers: FolderOpeners,
): Promise<Report<MirroredSource>> {
  const { shard = { index: 1, count: 1 } } = options;
  checkShard(shard);
  const address = mirrorAt(options.to, openers);
  const claims = new Map<string, DescribedSource>();

  return eachRecipe(recipes, options, async (run) => {
    const urls = await urlsOfShard(run, shard);
    if (urls.length === 0) return [];
    run.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
    // A clone that starts from the mirror's tarball needs little from upstream, and nothing if it is up to date.
    run.d.setVar("PREMIRRORS", `.*://.*/.* ${address.url} ${run.d.getVar("PREMIRRORS") ?? ""}`);
    return run.operate("resolve-and-record", async (op) => {
      const publisher = new Publisher(run, op, address, await address.open(op), claims);
      return run.settle(
        urls,
        urls.map((url) => mirrorOne(op, publisher, url)),
      );
    });
  });
}

async function mirrorOne(op: Operation, publisher: Publisher, url: string): Promise<MirroredSource[]> {
  const source = await op.queue(() => describe(op, url));
  const present = source.fetcher.dependencies ? undefined : await op.queue(() => publisher.findPresent(source));
  if (present) return [present];

  const results = flatten(await download(op, [url]));
  const sources = await op.queue(() => withKnownDependencies(op, source));
  const publish = (each: DescribedSource): Promise<MirroredSource> => {
    const changed = results.some(({ url, place }) => url === each.given && place === "upstream");
    return op
      .queue(() => publisher.publish(each, changed))
      .catch((error) => Promise.reject(failureOf(each.given, error)));
  };
  return allOrFailure(sources.filter(({ description }) => description.kind !== "local").map(publish));
}

function flatten(results: readonly DownloadResult[]): DownloadResult[] {
  return results.flatMap((result) => [result, ...flatten(result.dependencies ?? [])]);
}

type Shard = NonNullable<MirrorRecipesOptions["shard"]>;

/** Sources are dealt out by their name in `DL_DIR`, so that all revisions of a repository meet in one job. */
function urlsOfShard(run: RecipeRun, { index, count }: Shard): Promise<string[]> {
  return run.operate("skip", async (op) => {
    const urls: string[] = [];
    for (const url of run.urls) {
      await op.yieldToEventLoop();
      // One that cannot be described fails again, and is reported, in the one shard that gets it.
      const source = await describe(op, url).catch(() => undefined);
      const isLocal = source?.description.kind === "local";
      if (isLocal && !source.fetcher.dependencies) continue;
      const key = source && !isLocal ? basename(source.localpath) : run.name;
      if (parseInt(keyOf(key).slice(0, 8), 16) % count === index - 1) urls.push(url);
    }
    return urls;
  });
}

function checkShard({ index, count }: Shard): void {
  if (Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count) return;
  throw new ParameterError(`There is no shard ${index} of ${count}.`, {
    hint: "Shards count from 1: two jobs take 1/2 and 2/2.",
  });
}
