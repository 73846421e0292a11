import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import type { BBFetchException } from "@bb-fetch2/errors";
import type { MetadataStore } from "@bb-fetch2/recipe";
import { explainRecipes } from "@bb-fetch2/workflows";
import type { ExplainedSource } from "@bb-fetch2/workflows";
import { removeTree } from "../files/own-folder";
import { asFailure, causesOf, whySkipped } from "../recipes/each-recipe";
import type { Turn } from "../recipes/each-recipe";
import { wordsOf } from "../recipes/words";
import { extractSource } from "../tree/extract";
import type { SourceTree } from "../tree/extract";
import { isRun } from "../tree/steps";
import { lineOf } from "./locate";
import type { CheckProblem, RecipeCheck } from "./report";

type Name = RecipeCheck["check"];
type Locate = (variable: string, url: string | undefined, message: string) => CheckProblem;

const ORDER: readonly Name[] = ["reads", "pinned", "local-files", "fetches", "patches", "licenses"];

export function verdict(check: Name, problems: readonly CheckProblem[]): RecipeCheck {
  return { check, status: problems.length > 0 ? "failed" : "passed", problems };
}

/** The checks that were made, and then all the others as skipped. */
function andNoMore(made: readonly RecipeCheck[], reason: string): RecipeCheck[] {
  return [
    ...made,
    ...ORDER.slice(made.length).map((check): RecipeCheck => ({ check, status: "skipped", reason, problems: [] })),
  ];
}

export function unreadable(error: BBFetchException, recipeFile: string): RecipeCheck[] {
  const { file, line } = error as { file?: string; line?: number };
  const problem = { message: error.message, file: file || recipeFile, line: (file && line) || 1 };
  return andNoMore([verdict("reads", [problem])], "The recipe cannot be read.");
}

/** Throws where the recipe turns out not to be readable. */
export async function checkRecipe(d: DataStore, file: string, turn: Turn, fetches: boolean): Promise<RecipeCheck[]> {
  const { warnings = [] } = d as Partial<Pick<MetadataStore, "warnings">>;
  const rejections = warnings.filter(({ code }) => code === "RECIPE_REJECTED");
  const checks = [
    verdict(
      "reads",
      rejections.map((at) => ({ message: at.message, file: at.file || file, line: at.line || 1 })),
    ),
  ];
  const skipped = whySkipped(d);
  if (skipped) return andNoMore(checks, skipped);

  const at: Locate = (variable, url, message) => ({ message, ...lineOf(d, file, variable, url) });
  const ofError = (error: BBFetchException): CheckProblem => at("SRC_URI", error.url, error.message);
  const { fetchers, signal } = turn.options;
  const { sources, failed, unreadable } = await explainRecipes([{ name: "", load: () => d }], { fetchers, signal });
  if (unreadable[0]) throw unreadable[0].error;
  const open = sources.filter(({ pinned }) => !pinned);
  const isLocal = ({ url }: ExplainedSource): boolean => url.startsWith("file:");
  const missing = open.filter(isLocal).map(({ url }) => at("SRC_URI", url, `${url}: No folder of FILESPATH has it.`));
  const unpinned = open
    .filter((source) => !isLocal(source))
    .map((source) => at("SRC_URI", source.neededBy ?? source.url, `${source.url}: ${whyUnpinned(source)}`));
  checks.push(
    verdict("pinned", [...failed.map(({ error }) => ofError(error)), ...unpinned]),
    verdict("local-files", missing),
  );
  if (!fetches) return andNoMore(checks, "No source was to be fetched.");
  if (failed.length + missing.length > 0) return andNoMore(checks, "Not all of its sources can be had.");

  const scratch = mkdtempSync(join(tmpdir(), "bb-fetch2-check-"));
  try {
    const tree = await extractSource(d, { ...turn.options, to: scratch }, turn.queue);
    return [...checks, verdict("fetches", []), ...checksOfTree(d, tree, at)];
  } catch (thrown) {
    const error = asFailure(thrown);
    if (error.code === "UNSUPPORTED_RECIPE") throw error;
    return andNoMore([...checks, verdict("fetches", causesOf(error).map(ofError))], "It has no tree.");
  } finally {
    await removeTree(scratch);
  }
}

function checksOfTree(d: DataStore, { patches, licenseFiles, notRun }: SourceTree, at: Locate): RecipeCheck[] {
  const problemsOf = (variable: string, items: readonly { url: string; message?: string }[]): CheckProblem[] =>
    items.flatMap(({ url, message }) => (message ? [at(variable, url, `${url}: ${message}`)] : []));
  // A step that we do not run may be just what makes a patch fit, or brings a licence file.
  const unlessInDoubt = (check: RecipeCheck): RecipeCheck =>
    check.status === "failed" && notRun.length > 0
      ? { ...check, status: "skipped", reason: `It may pass after what was not run: ${notRun.join(", ")}` }
      : check;
  const hasSource = isRun(d, "do_unpack") && wordsOf(d.getVar("SRC_URI")).length > 0;
  const licenses =
    hasSource && licenseFiles.length === 0 && d.getVar("LICENSE") !== "CLOSED"
      ? verdict("licenses", [at("LICENSE", "", "The recipe has sources, and no LIC_FILES_CHKSUM.")])
      : unlessInDoubt(verdict("licenses", problemsOf("LIC_FILES_CHKSUM", licenseFiles)));
  return [unlessInDoubt(verdict("patches", problemsOf("SRC_URI", patches))), licenses];
}

function whyUnpinned({ placeholder, revision }: ExplainedSource): string {
  if (placeholder) return `"${placeholder}" is only a placeholder.`;
  return revision
    ? `The revision ${revision} floats. Set SRCREV to a fixed one.`
    : "It has no checksum. Add SRC_URI[sha256sum].";
}
