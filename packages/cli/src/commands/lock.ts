import { existsSync } from "node:fs";
import { readFile, rename, writeFile } from "node:fs/promises";
import { lockRecipes } from "@bb-fetch2/sdk";
import type { Invocation } from "../flags";
import { complain, print } from "../output";
import { withProgress } from "../progress";
import { showFailures, summary } from "../summary";

export async function lock(invocation: Invocation<{ output?: string }>): Promise<boolean> {
  const { flags } = invocation;
  const { output } = flags;
  const previous = output !== undefined && existsSync(output) ? await readFile(output, "utf8") : undefined;
  const report = await withProgress(invocation, (recipes, options) => lockRecipes(recipes, { ...options, previous }));
  const succeeded = showFailures(report);
  if (output !== undefined && succeeded) {
    await writeFile(`${output}.tmp`, report.text);
    await rename(`${output}.tmp`, output);
  } else if (output !== undefined) complain("error", `${output} was not written, since it would not pin everything.`);
  print(flags, report, () =>
    output === undefined ? [report.text.trimEnd()] : summary({ locked: report.sources.length }, report),
  );
  return succeeded;
}
