import { explainRecipes } from "@bb-fetch2/sdk";
import type { ExplainedSource } from "@bb-fetch2/sdk";
import type { CommandDefinition } from "../command";
import { targetFlag } from "../flags";
import type { Invocation } from "../flags";
import { paint, prefixOf, print, printable, row, shortPath } from "../output";
import { withProgress } from "../progress";
import { showFailures, summary } from "../summary";

export const explainCommand = {
  usage: "explain [sources...]",
  description: "show where each source lands and comes from; contacts nothing",
  examples: ["hello_2.1.bb --conf site.conf"],
  options: [targetFlag()],
  run: explain,
} satisfies CommandDefinition;

async function explain(invocation: Invocation): Promise<boolean> {
  const report = await withProgress(invocation, explainRecipes, { namedAlone: true, lazy: true });
  print(invocation.flags, report, () =>
    report.sources.flatMap((source, index) => [...(index > 0 ? [""] : []), ...linesOf(source)]),
  );
  const succeeded = showFailures(report);
  if (!succeeded || report.skipped) {
    process.stderr.write(`${summary({ explained: report.sources.length }, report, process.stderr).join("\n")}\n`);
  }
  return succeeded;
}

function linesOf(source: ExplainedSource & { recipe: string }): string[] {
  const { recipe, url, neededBy, localpath, cached, tarballs = [], places } = source;
  const details = [
    ...(neededBy ? [row("dim", "needed by", neededBy)] : []),
    row("dim", "lands at", shortPath(localpath)),
    row("dim", "cached", cached ? "yes" : "no"),
    row(source.pinned ? "dim" : "yellow", "pinned", pinOf(source)),
    ...tarballs.map((path) => row("green", "tarball", shortPath(path))),
    ...places.flatMap(({ place, url: at, rules, skipped }) => [
      row("green", place, at),
      ...rules.map((rule) => row("dim", "", `by the rule ${rule.join(" ")}`)),
      ...(skipped ? [row("dim", "", `skipped: ${skipped}`)] : []),
    ]),
  ];
  return [paint("bold", printable(prefixOf(recipe) + url)), ...details.map((line) => `  ${line}`)];
}

function pinOf({ pinned, placeholder, checksums, revision }: ExplainedSource): string {
  if (placeholder) return `no: "${placeholder}" is only a placeholder`;
  if (!pinned) return revision ? `no: the revision ${revision === "AUTOINC" ? "${AUTOREV}" : revision} floats` : "no";
  const pins = [
    ...Object.entries(checksums).map((pair) => pair.join(" ")),
    ...(revision ? [`revision ${revision}`] : []),
  ];
  return pins.length > 0 ? `yes: ${pins.join(", ")}` : "yes";
}
