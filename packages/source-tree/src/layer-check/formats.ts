import { relative, resolve } from "node:path";
import type { CheckProblem, LayerReport, RecipeCheck } from "./report";

/** The options of `formatLayerReport`. */
export interface LayerReportFormat {
  /** JUnit's XML, or the workflow commands that make annotations on GitHub. */
  readonly format: "junit" | "github";
  /** File names are relative to this. For GitHub it must be the repository's root. Default: the current folder. */
  readonly root?: string;
}

export function formatLayerReport(report: LayerReport, { format, root = "." }: LayerReportFormat): string {
  const nameOf = (file: string): string => relative(resolve(root), file);
  return (format === "junit" ? junit(report, nameOf) : annotations(report, nameOf)).map((line) => `${line}\n`).join("");
}

function annotations({ recipes }: LayerReport, nameOf: (file: string) => string): string[] {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const property = (text: string): string => escaped(text, /[%\r\n:,]/g);
  return recipes.flatMap(({ recipe, checks }) =>
    checks.flatMap(({ check, status, reason, problems }) =>
      problems.map(({ file, line, message }) => {
        const where = `file=${property(nameOf(file))},line=${line},title=${property(`${recipe}: ${check}`)}`;
        const text = escaped(reason ? `${message}\n${reason}` : message, /[%\r\n]/g);
        return `::${status === "failed" ? "error" : "warning"} ${where}::${text}`;
      }),
    ),
  );
}

function junit({ recipes }: LayerReport, nameOf: (file: string) => string): string[] {
  const counts = (checks: readonly RecipeCheck[]): string => {
    const count = (wanted: string): number => checks.filter(({ status }) => status === wanted).length;
    return `tests="${checks.length}" failures="${count("failed")}" errors="0" skipped="${count("skipped")}"`;
  };
  const located = ({ file, line, message }: CheckProblem): string => `${nameOf(file)}:${line}: ${message}`;
  const suites = recipes.flatMap(({ recipe, file, checks }) => [
    `  <testsuite name="${xml(recipe)}" ${counts(checks)}>`,
    ...checks.map(({ check, status, reason = "", problems }) => {
      const [first = { file, line: 1, message: "" }] = problems;
      const start = `    <testcase classname="${xml(recipe)}" name="${check}" file="${xml(nameOf(first.file))}" line="${first.line}"`;
      if (status === "passed") return `${start}/>`;
      const [tag, message] =
        status === "failed" ? ["failure", first.message.split("\n")[0] ?? ""] : ["skipped", reason];
      return `${start}><${tag} message="${xml(message)}">${xml(problems.map(located).join("\n"))}</${tag}></testcase>`;
    }),
    "  </testsuite>",
  ]);
  const all = counts(recipes.flatMap(({ checks }) => checks));
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites ${all}>`, ...suites, "</testsuites>"];
}

/** XML has no way to write most control characters, and licence texts have form feeds. */
function xml(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, "?")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
