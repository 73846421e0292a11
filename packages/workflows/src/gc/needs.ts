import { basename, dirname, join } from "node:path";
import { sourceKey } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import {
  candidatesFor,
  describe,
  isCached,
  isFloating,
  SET_ASIDE,
  withKnownDependencies,
} from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, Operation } from "@bb-fetch2/fetcher-core/engine";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipeFailure, RecipesOptions } from "../recipes/types";

const SHORT_REVISION = 7;
const UNKNOWN_SUBMODULES = "SUBMODULES_UNKNOWN";

/** The paths that some recipes need, and what kept the list from being complete. */
export class Needs {
  /** Each is needed with all that is in it. */
  readonly paths = new Set<string>();
  /** For a floating revision: all paths that start like this are needed. */
  readonly prefixes = new Set<string>();
  /** The names under which the private folders know the sources. */
  readonly keys = new Set<string>();
  failed: readonly RecipeFailure[] = [];
  unreadable: readonly RecipeFailure[] = [];

  /** What may be needed though it is not listed. */
  get mayAlsoNeed(): "everything" | "repositories" | undefined {
    const beyondSubmodules = this.failed.some(({ error }) => error.code !== UNKNOWN_SUBMODULES);
    if (beyondSubmodules || this.unreadable.length > 0) return "everything";
    return this.failed.length > 0 ? "repositories" : undefined;
  }
}

/** Uses the network only for a floating revision that has submodules. */
export async function needsOf(recipes: readonly Recipe[], dlDir: string, options: RecipesOptions): Promise<Needs> {
  const needs = new Needs();
  const { failed, unreadable } = await eachRecipe(recipes, options, async (run) => {
    // With any other DL_DIR, a recipe would seem to need nothing in this one.
    run.d.setVar("DL_DIR", dlDir);
    const parents = await run.operate("skip", (op) =>
      run.eachSource(op, async (source) => {
        await addSource(needs, op, source);
        return source.fetcher.dependencies ? [source] : [];
      }),
    );
    for (const parent of parents) await run.operate("resolve", (op) => addDependencies(needs, run, op, parent));
    return [];
  });
  return Object.assign(needs, { failed, unreadable });
}

async function addDependencies(needs: Needs, run: RecipeRun, op: Operation, parent: DescribedSource): Promise<void> {
  try {
    for (const source of await withKnownDependencies(op, await describe(op, parent.given))) {
      await addSource(needs, op, source);
      if (source.fetcher.dependencies && !(await isCached(op, source))) {
        throw new FetchError(`${source === parent || !source.isDependency ? "It" : source.given} is not downloaded.`);
      }
    }
  } catch (cause) {
    op.signal.throwIfAborted();
    if (!(cause instanceof BBFetchException)) throw cause;
    const isRepository = parent.description.kind === "repository";
    run.fail(
      new FetchError(`Its ${isRepository ? "submodules" : "dependencies"} are not known. ${cause.reason}`, {
        url: parent.given,
        code: isRepository ? UNKNOWN_SUBMODULES : cause.code,
        hint: "Fetch it first, or leave its recipe out.",
      }),
    );
  }
}

async function addSource(needs: Needs, op: Operation, source: DescribedSource): Promise<void> {
  const { dlDir } = op;
  const { localpath, url, checksums } = source;
  const paths = [localpath, ...source.mirrorTarballs.map((name) => join(dlDir, name))];
  // The stamp of a clone in a GITDIR elsewhere.
  if (source.description.kind === "repository") paths.push(join(dlDir, basename(localpath)));
  for (const path of paths) {
    needs.paths.add(path).add(`${path}.tmp`);
    if (op.floating === "skip" && isFloating(source)) addPrefixes(needs, path, source);
  }
  needs.keys.add(sourceKey(dlDir, localpath));
  if (checksums.sha256) needs.paths.add(`${localpath}${SET_ASIDE}${checksums.sha256}`);
  // The working copy makes the next revision a small update.
  if (url.scheme === "svn") needs.paths.add(join(op.d.getVar("SVNDIR") || join(dlDir, "svn"), url.host, url.path));
  // A mirror may be a folder inside DL_DIR.
  for await (const { via } of candidatesFor(op, source, ["premirror", "mirror"])) {
    if (via instanceof BBFetchException || via.usesNetwork) continue;
    needs.paths.add(via.description.kind === "local" ? via.localpath : via.url.path);
  }
}

/** Where a name holds the revision, any of those that were once the latest may be the one that a build uses. */
function addPrefixes(needs: Needs, path: string, source: DescribedSource): void {
  for (const { revision } of source.revisions) {
    const start = revision.slice(0, SHORT_REVISION).split("/")[0] ?? "";
    const at = basename(path).indexOf(`_${start}`);
    if (at >= 0) needs.prefixes.add(join(dirname(path), basename(path).slice(0, at + 1)));
  }
}
