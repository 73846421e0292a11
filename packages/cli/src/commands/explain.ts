import { didYouMean } from "@bb-fetch2/errors";
import { explainRecipes, ParameterError } from "@bb-fetch2/sdk";
import type { ExplainedSource, Recipe } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../command";
import { collect, targetFlag } from "../flags";
import type { Invocation } from "../flags";
import { countOf, paint, prefixOf, print, printable, row, shortPath } from "../output";
import { withProgress } from "../progress";
import { showFailures, summary } from "../summary";

type Source = ExplainedSource & { readonly recipe: string };

interface Filters {
  readonly all?: boolean;
  readonly unpinned?: boolean;
  readonly missing?: boolean;
  readonly host?: readonly string[];
  readonly recipe?: readonly string[];
}

const SHOWN_HOSTS = 10;

export const explainCommand = {
  usage: "explain [sources...]",
  description: "show where each source lands and comes from; contacts nothing",
  examples: ["hello_2.1.bb --conf site.conf", "--build build --target core-image-minimal --missing"],
  options: [
    targetFlag(),
    new Option("--all", "show every source of a target, and not a summary"),
    new Option("--unpinned", "show only the sources that no checksum or revision pins"),
    new Option("--missing", "show only the sources that are not in the cache or the layers"),
    new Option("--host <host>", "show only the sources from this host or domain; repeat it for more").argParser(
      collect,
    ),
    new Option("--recipe <name>", "show only the sources of this recipe; repeat it for more").argParser(collect),
  ],
  run: explain,
} satisfies CommandDefinition;

async function explain(invocation: Invocation<Filters>): Promise<boolean> {
  const { flags } = invocation;
  const report = await withProgress(
    invocation,
    (recipes, options) => explainRecipes(named(recipes, flags.recipe), options),
    { namedAlone: true, lazy: true },
  );
  const sources = report.sources.filter((source) => passes(source, flags));
  const isFiltered = Boolean(flags.unpinned ?? flags.missing ?? flags.host ?? flags.recipe);
  print(flags, { ...report, sources }, () =>
    flags.target && !flags.all && !isFiltered
      ? overview(sources)
      : sources.flatMap((source, index) => [...(index > 0 ? [""] : []), ...linesOf(source)]),
  );
  if (isFiltered && sources.length === 0) process.stderr.write("No source matches.\n");
  const succeeded = showFailures(report);
  if (!succeeded || report.skipped) {
    process.stderr.write(`${summary({ explained: report.sources.length }, report, process.stderr).join("\n")}\n`);
  }
  return succeeded;
}

/** A recipe's name may be given without its version or its multiconfig. */
function named(recipes: readonly Recipe[], names: readonly string[] | undefined): readonly Recipe[] {
  if (!names) return recipes;
  const namesOf = ({ name }: Recipe): string[] =>
    [name, name.replace(/^mc:[^:]*:/, "")].flatMap((one) => [one, one.replace(/_[^_]*$/, "")]);
  const known = recipes.flatMap(namesOf);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return recipes.filter((recipe) => namesOf(recipe).some((name) => names.includes(name)));
  throw new ParameterError(`No recipe "${unknown}" is among those that are explained.`, {
    hint: `${didYouMean(unknown, known)}Leave out --recipe to see them all.`,
  });
}

function passes(source: Source, { unpinned, missing, host: hosts }: Filters): boolean {
  const isFrom = (host: string): boolean => `.${hostOf(source)}`.endsWith(`.${host.toLowerCase()}`);
  return !(unpinned && source.pinned) && !(missing && source.cached) && (hosts?.some(isFrom) ?? true);
}

/** Empty for a file of the layers. */
function hostOf({ url }: Source): string {
  const [, host = ""] = /^(?!file:)[^:]+:\/\/(?:[^/;]*@)?(\[[^\]]*\]|[^/:;?]*)/.exec(url) ?? [];
  return host.toLowerCase();
}

/** An image has a thousand sources, and most of them are patches. */
function overview(sources: readonly Source[]): string[] {
  const byHost = new Map<string, number>();
  for (const host of sources.map(hostOf).filter(Boolean)) byHost.set(host, (byHost.get(host) ?? 0) + 1);
  const hosts = [...byHost].sort(([a, ofA], [b, ofB]) => ofB - ofA || a.localeCompare(b));
  const line = (count: number, what: string, flag = ""): string =>
    `${String(count).padStart(6)}  ${printable(count > 0 && flag ? `${what.padEnd(32)} ${flag}` : what)}`;
  const recipes = new Set(sources.map(({ recipe }) => recipe)).size;
  const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  return [
    paint("bold", `${plural(sources.length, "source")} of ${plural(recipes, "recipe")}`),
    line(
      countOf(sources, (source) => source.cached && !hostOf(source)),
      "local",
    ),
    line(
      countOf(sources, (source) => source.cached && hostOf(source) !== ""),
      "cached",
    ),
    line(
      countOf(sources, ({ cached }) => !cached),
      "missing",
      "--missing",
    ),
    line(
      countOf(sources, ({ pinned }) => !pinned),
      "unpinned",
      "--unpinned",
    ),
    ...(hosts.length > 0 ? ["", paint("bold", `From ${plural(hosts.length, "host")}`)] : []),
    ...hosts.slice(0, SHOWN_HOSTS).map(([host, count]) => line(count, host)),
    ...(hosts.length > SHOWN_HOSTS
      ? [
          line(
            hosts.slice(SHOWN_HOSTS).reduce((sum, [, count]) => sum + count, 0),
            "from the others",
          ),
        ]
      : []),
    "",
    "To see sources, add --missing, --unpinned, --host HOST, --recipe NAME or --all.",
  ];
}

function linesOf(source: Source): string[] {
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
