import { basename } from "node:path";
import { keyOf } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import type { Pipeline, SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import { literalReplacement } from "@bb-fetch2/mirrors";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, Report } from "../recipes/types";
import { MirrorAddress } from "./address";
import type { FolderOpeners } from "./address";
import { warnOfWhatMirrorLacks } from "./beyond-mirror";
import { RecipeMirror } from "./recipe-mirror";
import type { MirroredSource, MirrorRecipesOptions } from "./types";

export async function mirrorRecipes(
  recipes: readonly Recipe[],
  options: MirrorRecipesOptions,
  openers: FolderOpeners,
): Promise<Report<MirroredSource>> {
  const { shard = { index: 1, count: 1 } } = options;
  checkShard(shard);
  const address = new MirrorAddress(options.to, openers);
  const claims = new Map<string, SourceHandle>();
  const learnt = { digests: new Map<string, Digests>(), lacking: new Set<string>() };

  async function mirrorRecipe(run: RecipeRun): Promise<MirroredSource[]> {
    const urls = await urlsOfShard(run, shard);
    if (urls.length === 0) return [];
    run.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
    // A clone that starts from the mirror's tarball needs little from upstream, and nothing if it is up to date.
    const d = run.d.createCopy();
    d.setVar("PREMIRRORS", `.*://.*/.* ${literalReplacement(address.url)} ${d.getVar("PREMIRRORS") ?? ""}`);
    const addAll = async (op: Pipeline): Promise<MirroredSource[]> => {
      const refusal = address.folder ? undefined : op.refusal(address.url);
      if (refusal) throw refusal;
      const recipe = new RecipeMirror(run, op, { address, folder: await address.open(run), ...learnt }, claims);
      return run.settle(
        urls,
        urls.map((url) => recipe.add(url)),
      );
    };
    return run.operate("resolve-and-record", addAll, d);
  }
  return eachRecipe(recipes, options, mirrorRecipe, { findGaps: true }).finally(() => address.close());
}

type Shard = NonNullable<MirrorRecipesOptions["shard"]>;

/** Sources are dealt out by their name in `DL_DIR`, so that all revisions of a repository meet in one job. */
function urlsOfShard(run: RecipeRun, { index, count }: Shard): Promise<string[]> {
  // A recipe for another machine often lacks its files for this one.
  const isSkipped = "skipped" in run.d && run.d.skipped !== undefined;
  return run.operate("skip", async (op) => {
    const urls: string[] = [];
    for (const url of run.urls) {
      await op.yieldToEventLoop();
      // One that cannot be described fails again, and is reported, in the one shard that gets it.
      const source = await op.describe(url).catch(() => undefined);
      const isLocal = source?.description.kind === "local";
      if (isLocal && !source.fetcher.dependencies) {
        if (!isSkipped) warnOfWhatMirrorLacks(op, source);
        continue;
      }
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
