import { fetchRecipes } from "@bb-fetch2/sdk";
import type { DownloadResult, Place } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../command";
import { targetFlag } from "../flags";
import type { Invocation } from "../flags";
import { countOf, print, row, shortPath } from "../output";
import { withProgress } from "../progress";
import { servedWhatWasNamed, showFailures, summary } from "../summary";

export const fetchCommand = {
  usage: "fetch [sources...]",
  description: "download and verify sources",
  examples: [
    "hello_2.1.bb --unpack work",
    "'https://example.org/hello-2.1.tar.xz;sha256sum=<hex>'",
    "--layer openembedded-core/meta --set MACHINE=qemux86-64 zlib",
  ],
  options: [
    new Option("--unpack <dir>", "unpack too; each of several recipes gets a folder of its own"),
    new Option("--force", "let a checkout replace a folder that no unpack has made"),
    targetFlag(),
  ],
  run: fetch,
} satisfies CommandDefinition;

async function fetch(invocation: Invocation<{ unpack?: string; force?: boolean }>): Promise<boolean> {
  const { flags } = invocation;
  const report = await withProgress(
    invocation,
    (recipes, options) => fetchRecipes(recipes, { ...options, unpack: flags.unpack, keepForeignFolders: !flags.force }),
    { namedAlone: true },
  );
  const succeeded = showFailures(report) && servedWhatWasNamed(invocation, report);
  const all = flatten(report.sources);
  const from = (wanted: Place): number => countOf(all, ({ place }) => place === wanted);
  const counts = {
    cached: from("cache"),
    premirror: from("premirror"),
    upstream: from("upstream"),
    mirror: from("mirror"),
  };
  print(flags, report, () => [
    ...all
      .filter(({ place }) => place !== "local")
      .map(({ place, localpath }) => row("green", place === "cache" ? "cached" : place, shortPath(localpath))),
    ...summary({ ...counts, ...(from("local") > 0 && { local: from("local") }) }, report),
  ]);
  return succeeded;
}

function flatten(results: readonly DownloadResult[]): DownloadResult[] {
  return results.flatMap((result) => [result, ...flatten(result.dependencies ?? [])]);
}
