import { sectionsOf, summaryOf } from "./sections";
import type { BuildDiff } from "./types";

/** The options of `formatDiff`. */
export interface FormatDiffOptions {
  /** Default: `text`. */
  readonly format?: "text" | "markdown";
}

/** GitHub takes 65,536 characters in a comment. The rest is room for a job's own words. */
const COMMENT_BYTES = 60_000;
const LONGEST_QUOTE = 400;
const MOST_DETAILS = 20;

export function formatDiff(diff: BuildDiff, { format = "text" }: FormatDiffOptions): string {
  return format === "markdown" ? markdownOf(diff) : textOf(diff);
}

function textOf(diff: BuildDiff): string {
  const sections = sectionsOf(diff, oneLine).map(({ title, items }) =>
    [title, ...items.flatMap(({ line, details }) => [`  ${line}`, ...details.map((detail) => `      ${detail}`)])].join(
      "\n",
    ),
  );
  return `${[...sections, summaryOf(diff)].join("\n\n")}\n`;
}

/** The least urgent lines give way first, and it says how many did. */
function markdownOf(diff: BuildDiff): string {
  const sections = sectionsOf(diff, codeSpan);
  let text = `**${summaryOf(diff)}**\n`;
  let room = COMMENT_BYTES - 200 * sections.length;
  for (const { title, items } of sections) {
    text += `\n### ${title}\n\n`;
    for (const [index, { line, details }] of items.entries()) {
      const more = details.length - MOST_DETAILS;
      const shown = more > 0 ? [...details.slice(0, MOST_DETAILS), `and ${more} more`] : details;
      const item = [`- ${line}\n`, ...shown.map((detail) => `  - ${detail}\n`)].join("");
      if (Buffer.byteLength(item) > room) {
        text += `- and ${items.length - index} more, which do not fit in a comment\n`;
        break;
      }
      room -= Buffer.byteLength(item);
      text += item;
    }
  }
  return text;
}

/** Neither a line break, nor a terminal's escape, nor a mark that turns the text around. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "?");
}

/** Within a code span nothing is a link, a mention, an image or HTML. */
function codeSpan(given: string): string {
  const text = oneLine(given.length > LONGEST_QUOTE ? `${given.slice(0, LONGEST_QUOTE)}…` : given).replace(
    /`{3,}/g,
    "``…",
  );
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 || text === "" ? `${fence} ${text} ${fence}` : `${fence}${text}${fence}`;
}
