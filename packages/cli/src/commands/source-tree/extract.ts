import { extractRecipes } from "@bb-fetch2/sdk";
import type { ExtractedRecipe, Recipe } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { complain, countOf, print, row, shortPath, shortUrl } from "../../output";
import { withProgress } from "../../progress";
import { showFailures, summary } from "../../summary";

export const extractCommand = {
  usage: "extract [recipes...]",
  description: "fetch, unpack and patch sources, and check their licence files",
  examples: ["--build build busybox --to work", "hello_2.1.bb --to work", "--target core-image-minimal --to work"],
  options: [
    new Option("--to <dir>", "where to put the tree; each of several recipes gets a folder").makeOptionMandatory(),
    new Option("--force", "replace an earlier tree even if it has been changed"),
    targetFlag(),
  ],
  run: extract,
} satisfies CommandDefinition;

async function extract(invocation: Invocation<{ to: string; force?: boolean }>): Promise<boolean> {
  const { flags } = invocation;
  const report = await withProgress(
    invocation,
    (recipes, options) => extractRecipes(withoutUninative(recipes), { ...options, to: flags.to, force: flags.force }),
    { namedAlone: true },
  );
  const { recipes } = report;
  const isOk = ({ ok, patches }: ExtractedRecipe): boolean =>
    ok && !(flags.strict && patches.some(({ status }) => status !== "applied"));
  for (const tree of recipes) showProblems(tree, isOk(tree));
  const hasAll = showFailures(report) && !(report.skipped && invocation.sources.length > 0);
  // The texts of a whole image's licences would bury the rest.
  const briefly = recipes.map((tree) => ({
    ...tree,
    licenseFiles: tree.licenseFiles.map((file) => (file.status === "matches" ? { ...file, text: undefined } : file)),
  }));
  const whole = countOf(recipes, isOk);
  print(flags, { ...report, recipes: briefly }, () => [
    ...recipes.map((tree) => {
      const applied = countOf(tree.patches, ({ status }) => status.startsWith("applied"));
      const text = `${tree.recipe}: ${shortPath(tree.sourceDir)} (${applied} of ${tree.patches.length} patches)`;
      return isOk(tree) ? row("green", "extracted", text) : row("red", "in doubt", text);
    }),
    ...summary({ extracted: whole, ...(whole < recipes.length && { "in doubt": recipes.length - whole }) }, report),
  ]);
  return hasAll && whole === recipes.length;
}

/** A target or a whole build also brings uninative's tarball, which is a tool of the build and no recipe. */
export function withoutUninative(recipes: readonly Recipe[]): readonly Recipe[] {
  return recipes.filter(({ name }) => name !== "uninative");
}

function showProblems({ recipe, patches, licenseFiles, notRun }: ExtractedRecipe, isOk: boolean): void {
  for (const { url, status, message } of [...patches, ...licenseFiles]) {
    if (message) complain(isOk ? "warning" : "error", `${recipe}: ${shortUrl(url)}: ${status}. ${message}`);
  }
  if (notRun.length === 0) return;
  complain("error", `${recipe}: The tree may differ from BitBake's, since this was not run: ${notRun.join(", ")}`);
}
