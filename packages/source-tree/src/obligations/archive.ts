import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { hashFile, Locks } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import type { Recipe, RecipesOptions } from "@bb-fetch2/workflows";
import { removeTree } from "../files/own-folder";
import { eachRecipe } from "../recipes/each-recipe";
import type { Failures, Turn } from "../recipes/each-recipe";
import { wordsOf } from "../recipes/words";
import { extractSource, folderOf, writeFailure } from "../tree/extract";
import { isRun } from "../tree/steps";
import { copyleftChoice } from "./copyleft";
import { INCOMPLETE, noticeEntryOf, noticeOf } from "./notice";
import type { NoticeEntry } from "./notice";
import { packSources, versionOf } from "./source-archive";

/** Where trees are extracted, the closed ones too. The name is fixed, so that the next run removes what a kill has left. */
const SCRATCH = ".bb-fetch2-archive";

/** The options of `archiveSources`. `concurrency` counts recipes. */
export interface ArchiveSourcesOptions extends RecipesOptions {
  /** The folder for the archives and `NOTICE.txt`. Nothing is removed from it. */
  readonly to: string;
  /** Replace a file of the same name that has other content. */
  readonly force?: boolean;
}

/** What was written for one recipe. */
export interface ArchivedRecipe {
  /** Its `PN`. */
  readonly name: string;
  /** The name that it has in events and failures. */
  readonly recipe: string;
  readonly license: string;
  /** Absent where the `COPYLEFT_*` variables leave the recipe out, or it has no source of its own. */
  readonly archive?: { readonly path: string; readonly sha256: string };
  /** Why it has an archive, or has none. */
  readonly reason: string;
  /** Why its part of the notice cannot be relied on, such as a licence file that differs. */
  readonly problems: readonly string[];
}

/** What `archiveSources` has written. */
export interface ArchiveReport extends Failures {
  readonly recipes: readonly ArchivedRecipe[];
  /** The notice file, absolute. Unless `ok`, it starts by saying what it lacks. */
  readonly notice: string;
  /** Whether no recipe has failed or has a problem. */
  readonly ok: boolean;
}

export async function archiveSources(
  recipes: readonly Recipe[],
  options: ArchiveSourcesOptions,
): Promise<ArchiveReport> {
  const to = folderOf(options);
  const written = new Map<string, string>();

  /** Moves a finished file into `to`. Recipes that share a name and a version share an archive, if it is the same. */
  async function publish(file: string, name: string, force = options.force): Promise<{ path: string; sha256: string }> {
    const [path, sha256] = [join(to, name), await sha256Of(file)];
    if ((written.get(name) ?? sha256) !== sha256)
      throw taken(`Two recipes with other sources would both write ${path}.`);
    written.set(name, sha256);
    if (existsSync(path) && !force && (await sha256Of(path)) !== sha256) throw taken(`${path} has other content.`);
    renameSync(file, path);
    return { path, sha256 };
  }

  async function one(d: DataStore, turn: Turn, scratch: string): Promise<[ArchivedRecipe, NoticeEntry]> {
    const [name, version] = [d.getVar("PN") ?? turn.recipe.name, versionOf(d)];
    const hasSource = isRun(d, "do_unpack") && wordsOf(d.getVar("SRC_URI")).length > 0;
    const { isChosen, reason } = hasSource
      ? copyleftChoice(d)
      : { isChosen: false, reason: "It has no source of its own." };
    const tree = hasSource
      ? await extractSource(d, { ...turn.options, to: join(scratch, "tree") }, turn.queue)
      : undefined;
    await removeTree(join(scratch, "tree"));
    const entry = noticeEntryOf(d, `${name} ${version}`, tree);
    const result = { name, recipe: turn.recipe.name, license: entry.license, reason, problems: entry.problems };
    if (!isChosen) return [result, entry];
    const stem = `${name}-${version}`.replace(/[^\w.+~-]|^[.-]/g, "_");
    const multiconfig = /^mc:([\w-]+):/.exec(turn.recipe.name)?.[1];
    const file = await turn.queue(() => packSources(d, stem, scratch, turn.options));
    return [
      { ...result, archive: await publish(file, `${multiconfig ? `${multiconfig}-` : ""}${stem}.tar.gz`) },
      entry,
    ];
  }

  async function all(work: string): Promise<ArchiveReport> {
    const { results, ...failures } = await eachRecipe(recipes, options, async (d, turn) => {
      const scratch = mkdtempSync(join(work, "recipe-"));
      return one(d, turn, scratch).finally(() => removeTree(scratch));
    });
    const absent = [...failures.failed, ...failures.unreadable].map(({ recipe }) => `${recipe}: It has failed.`);
    const text = noticeOf(
      results.map(([, entry]) => entry),
      [...new Set(absent)],
    );
    const [draft, notice] = [join(work, "NOTICE.txt"), join(to, "NOTICE.txt")];
    writeFileSync(draft, text);
    const wasIncomplete = existsSync(notice) && readFileSync(notice, "utf8").startsWith(INCOMPLETE);
    const ok = !text.startsWith(INCOMPLETE);
    // The failures of this run must be reported, and a whole notice of an earlier one is worth more than ours.
    const keepsEarlier = !ok && existsSync(notice) && !wasIncomplete;
    const name = keepsEarlier ? "NOTICE.incomplete.txt" : "NOTICE.txt";
    const { path } = await publish(draft, name, options.force || wasIncomplete || keepsEarlier);
    return { recipes: results.map(([result]) => result), notice: path, ok, ...failures };
  }

  try {
    mkdirSync(to, { recursive: true });
    const work = join(to, SCRATCH);
    return await new Locks(options.signal ?? new AbortController().signal).hold(`${work}.lock`, async () => {
      await removeTree(work);
      mkdirSync(work, { mode: 0o700 });
      return all(work).finally(() => removeTree(work));
    });
  } catch (error) {
    options.signal?.throwIfAborted();
    throw writeFailure(error, to);
  }
}

async function sha256Of(file: string): Promise<string> {
  return (await hashFile(file, ["sha256"])).sha256 ?? "";
}

function taken(reason: string): UnpackError {
  return new UnpackError(reason, { code: "NAME_CLASH", hint: "Write to a new folder, or add --force to replace it." });
}
