import { didYouMean, redact } from "@bb-fetch2/errors";
import { whyNeeded } from "@bb-fetch2/sdk";
import type { WhyMatch, WhyStep } from "@bb-fetch2/sdk";
import type { CommandDefinition } from "../command";
import { targetFlag } from "../flags";
import type { Invocation } from "../flags";
import { complain, paint, print, printable, shortPath, shortUrl } from "../output";
import { withGraph } from "../progress";
import { showFailures } from "../summary";

export const whyCommand = {
  usage: "why <subject>",
  description: "show how a target comes to need a recipe, a package, a URL or a file of DL_DIR",
  examples: ["--build build --target core-image-minimal openssl"],
  options: [targetFlag({ required: true })],
  run: why,
} satisfies CommandDefinition;

async function why(invocation: Invocation): Promise<boolean> {
  const [subject = ""] = invocation.sources;
  const { report, names } = await withGraph(invocation, async (graph, options) => ({
    report: await whyNeeded(graph, subject, options),
    names: graph.recipes.map(({ label }) => label),
  }));
  const { matches } = report;
  print(invocation.flags, report, () =>
    matches.flatMap((match, index) => [...(index > 0 ? [""] : []), ...linesOf(match)]),
  );
  const isWhole = showFailures(report);
  if (matches.length > 0) return isWhole;
  const targets = invocation.flags.target?.join(" ") ?? "";
  const among = isWhole ? "" : " that could be read";
  const text = `"${redact(subject)}" is not among the recipes, packages, URLs and downloaded files${among} that ${targets} needs.`;
  complain("error", `${text} ${didYouMean(subject, names)}`.trim());
  return false;
}

function linesOf({ recipe, url, chain }: WhyMatch): string[] {
  const source = url ? [printable(`${shortUrl(url)} is a source of ${recipe}.`)] : [];
  if (chain.length === 0)
    return [...source, "BitBake downloads it before the first task, since the build inherits uninative."];
  return [...source, ...chain.flatMap(stepLines)];
}

function stepLines({ from, via, name, recipe, version, path, providerReason, versionReason }: WhyStep): string[] {
  const details = [
    from === undefined ? `target:   ${name}` : `asked by: ${from}, which has ${name} in ${via}`,
    `provider: ${providerReason}`,
    `version:  ${versionReason}`,
  ];
  return [
    `${paint("bold", printable(`${recipe} ${version}`))} ${paint("dim", printable(`(${shortPath(path)})`))}`,
    ...details.map((line) => `  ${printable(line)}`),
  ];
}
