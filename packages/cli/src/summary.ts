import { basename } from "node:path";
import type { Gap, RecipeFailure, Report } from "@bb-fetch2/sdk";
import type { Invocation } from "./flags";
import { inFlags } from "./advice";
import { notedGaps } from "./gaps";
import { complain, paint, prefixOf, printable, shortUrl, URLS } from "./output";

type Failures = Pick<Report<unknown>, "failed" | "unreadable" | "skipped">;

// With these, the summary of any run fits a screen.
const SHOWN_CAUSES = 5;
const WIDTH = 116;

/** Shows each failure with its hint, and each skipped recipe with its reason. Says whether nothing failed. */
export function showFailures({ failed, unreadable, skipped = [] }: Failures): boolean {
  for (const { recipe, reason, error } of skipped) {
    const lacking = `${firstLine(error.reason)}${error.url ? ` (${shortUrl(error.url)})` : ""}`;
    const text = `${recipe}: ${reason.replace(/\.?$/, ".")} Its sources cannot be worked out: ${lacking}`;
    process.stderr.write(`${paint("dim", "skipped:", process.stderr)} ${printable(text)}\n`);
  }
  for (const { recipe, error } of [...unreadable, ...failed]) complain("error", `${prefixOf(recipe)}${error.message}`);
  return failed.length + unreadable.length === 0;
}

/** The failures by cause, a line such as `3 cached, 0 upstream, 1 failed`, and the recipes that were not served. */
export function summary(
  counts: Readonly<Record<string, number>>,
  failures?: Failures,
  stream: NodeJS.WriteStream = process.stdout,
): string[] {
  const { failed = [], unreadable = [], skipped = [] } = failures ?? {};
  const gaps = notedGaps();
  const all = {
    ...counts,
    ...(skipped.length > 0 && { skipped: skipped.length }),
    ...(failures && { failed: failed.length }),
    ...(gaps.length > 0 && { [gaps.length === 1 ? "gap" : "gaps"]: gaps.length }),
  };
  const line = Object.entries(all).map(([name, count]) => `${count} ${name}`);
  const recipes = (title: string, list: readonly RecipeFailure[]): string[] => {
    const names = namesOf(list, WIDTH - title.length);
    return names ? [`${paint("red", title, stream)} ${names}`] : [];
  };
  return [
    ...byCause([...failed, ...unreadable], stream),
    paint("bold", line.join(", "), stream),
    ...recipes("Failed:", failed),
    ...recipes("Could not be read:", unreadable),
    ...gapLines(gaps, stream),
  ];
}

/** Each has been shown in full, maybe long before. */
function gapLines(gaps: readonly Gap[], stream: NodeJS.WriteStream): string[] {
  return [...new Set(gaps.map(({ code }) => code))].map((code) => {
    const subjects = gaps
      .filter((gap) => gap.code === code)
      .map(({ recipe, task, file = "" }) => ({ recipe: task ? `${recipe}:${task}` : (recipe ?? basename(file)) }));
    const title = `Gap ${code}`;
    const names = namesOf(subjects, WIDTH - title.length);
    return `${paint("yellow", title, stream)}${names && `: ${names}`}`;
  });
}

function byCause(failures: readonly RecipeFailure[], stream: NodeJS.WriteStream): string[] {
  // One failure has just been shown in full.
  if (failures.length < 2) return [];
  const groups = new Map<string, RecipeFailure[]>();
  for (const failure of failures) groups.set(failure.error.code, [...(groups.get(failure.error.code) ?? []), failure]);
  const largestFirst = [...groups].sort(([, a], [, b]) => b.length - a.length);
  const rest = largestFirst.slice(SHOWN_CAUSES).map(([code, group]) => `${group.length} ${code}`);
  return [
    ...largestFirst.slice(0, SHOWN_CAUSES).flatMap(([code, group]) => {
      const { error } = group[0] as RecipeFailure;
      const title = `${group.length} ${code}`;
      const reason = error.attempts.find((attempt) => attempt.code === code)?.reason ?? error.reason;
      return [
        `${paint("red", title, stream)} ${namesOf(group, WIDTH - title.length)}`.trimEnd(),
        `  ${cut(`${group.length > 1 ? "The first: " : ""}${firstLine(reason)}`)}`,
        `  ${cut(wayOut(group))}`,
      ];
    }),
    ...(rest.length > 0 ? [cut(`Other causes: ${rest.join(", ")}`)] : []),
  ];
}

function wayOut(group: readonly RecipeFailure[]): string {
  const hint = group.find(({ error }) => error.hint)?.error.hint;
  if (!hint) return "Check that the URL is right and its server is up, or put the source on one of the PREMIRRORS.";
  // Such a hint goes on with lines to paste, which differ for each source.
  return firstLine(inFlags(hint)).replace(/:$/, " (the lines are with each error above).");
}

function namesOf(failures: readonly { readonly recipe: string }[], width: number): string {
  const names = [...new Set(failures.map(({ recipe }) => recipe))].filter((name) => name !== URLS);
  const textOf = (count: number): string =>
    names.slice(0, count).join(" ") + (count < names.length ? ` and ${names.length - count} more` : "");
  let count = Math.min(names.length, width);
  while (count > 1 && textOf(count).length > width) count--;
  return printable(textOf(count));
}

function firstLine(text: string): string {
  return text.trim().split("\n")[0] ?? "";
}

function cut(text: string): string {
  return printable(text.length > 2 * WIDTH ? `${text.slice(0, 2 * WIDTH - 1)}…` : text);
}

/** A skipped recipe is no failure among many. It is one where recipes were named, and not one of them was served. */
export function servedWhatWasNamed({ sources }: Invocation, report: Report<unknown>): boolean {
  if (sources.length === 0 || !report.skipped || report.sources.length > 0) return true;
  complain("error", "Nothing was fetched, since BitBake skips what was named. Check MACHINE and DISTRO.");
  return false;
}
