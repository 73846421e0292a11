import { relative } from "node:path";
import { styleText } from "node:util";
import { redact } from "@bb-fetch2/errors";
import { BBFetchException } from "@bb-fetch2/sdk";
import { inFlags } from "./advice";
import type { Flags } from "./flags";
import { withNotedGaps } from "./gaps";

/** The name under which the URLs on the command line are reported. */
export const URLS = "urls";

type Style = "green" | "red" | "yellow" | "dim" | "bold";

const UNITS = ["B", "kB", "MB", "GB", "TB"];

export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  const isColoured = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return isColoured ? styleText(style, text, { validateStream: false }) : text;
}

/** All text from servers and recipes passes through this, since it may hold a secret or steer the terminal. */
export function printable(text: string): string {
  return withoutControls(redact(text));
}

/** For the one value that the user has asked to see as it is. */
export function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "?");
}

export function complaint(kind: "error" | "warning", text: string): string {
  return `${paint(kind === "error" ? "red" : "yellow", `${kind}:`, process.stderr)} ${printable(inFlags(text))}\n`;
}

export function complain(kind: "error" | "warning", text: string): void {
  process.stderr.write(complaint(kind, text));
}

/** Writes a command's result: as JSON if that was asked for, else as the lines given. */
export function print({ json }: Flags, result: unknown, lines: () => readonly string[]): void {
  const text = json ? JSON.stringify(withNotedGaps(result), plainValue, 2) : lines().join("\n");
  if (text) process.stdout.write(`${text}\n`);
}

/** The keys of a result that hold what a program goes on to use: a lock's text, and a value asked for as it is. */
const VERBATIM = new Set(["text", "value"]);

function plainValue(key: string, value: unknown): unknown {
  if (typeof value === "string" && (key === "hint" || key === "message")) return redact(inFlags(value));
  if (typeof value === "string") return VERBATIM.has(key) ? value : redact(value);
  if (!(value instanceof BBFetchException)) return value;
  const { name, code, url, message, hint, attempts } = value;
  return { name, code, url, message, hint, attempts };
}

export function prefixOf(recipe: string): string {
  return recipe === URLS ? "" : `${recipe}: `;
}

export function countOf<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  return items.filter(holds).length;
}

/** A word in a column of its own, before the rest of a line. */
export function row(style: Style, word: string, rest: string): string {
  return `${paint(style, word.padEnd(10))} ${printable(rest)}`;
}

export function bytes(count: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(count, 1)) / 3), UNITS.length - 1);
  return `${(count / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}

/** Relative, if it is below the current folder. */
export function shortPath(path: string): string {
  const below = relative(".", path);
  return below.startsWith("..") ? path : below;
}

/** Parameters make a URL too long for a list. */
export function shortUrl(url: string): string {
  return url.replace(/;.*/, "");
}
