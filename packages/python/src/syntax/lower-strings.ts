import type { Expression, FormatField } from "./ast";
import { textOf } from "./source";
import { type Node, notEvaluated, notPython, spanOf } from "./tree";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const BAD_ESCAPE = /\\(x(?![\da-fA-F]{2})|u(?![\da-fA-F]{4})|U(?!00[\da-fA-F]{6}))/;

type Lower = (nodes: readonly Node[]) => Expression;

/** String literals that stand side by side, as one expression. */
export function lowerStrings(whole: Node, pieces: readonly Node[], lower: Lower): Expression {
  const at = spanOf(whole);
  const parts: (string | FormatField)[] = [];
  let isBytes = false;
  for (const piece of pieces) {
    const [opening = "", prefix = "", quote = ""] = /^(\w*)("""|'''|"|')/.exec(textOf(piece)) ?? [];
    // The parser lets the end of a line close a string.
    const rest = textOf(piece).slice(opening.length);
    if (!rest.replace(/\\[^]/g, "_").endsWith(quote)) throw notPython(at);
    const isRaw = /r/i.test(prefix);
    if (piece !== pieces[0] && isBytes !== /b/i.test(prefix)) throw notPython(at);
    isBytes = /b/i.test(prefix);
    const hasBadEscape = !isRaw && BAD_ESCAPE.test(rest.replaceAll("\\\\", ""));
    if (hasBadEscape || /u./i.test(prefix) || (isBytes && /[^\0-~]/.test(rest))) throw notPython(at);
    if (!isRaw && (isBytes ? /\\u/i : /\\N\{/).test(textOf(piece))) return { kind: "unsupported", at };
    const decode = (raw: string): string => {
      const text = piece.name === "FormatString" ? raw.replace(/([{}])\1/g, "$1") : raw;
      return isRaw ? text : unescape(text);
    };
    parts.push(...partsOf(piece, piece.from + opening.length, piece.to - quote.length, decode, lower));
  }
  if (!parts.every((part) => typeof part === "string")) return { kind: "format", parts, at };
  return { kind: isBytes ? "bytes" : "constant", value: parts.join("") };
}

function partsOf(
  node: Node,
  from: number,
  to: number,
  decode: (raw: string) => string,
  lower: Lower,
): (string | FormatField)[] {
  const { text } = node.source;
  const parts: (string | FormatField)[] = [];
  for (const field of node.children.filter(({ name }) => name === "FormatReplacement")) {
    const inner = field.children.slice(1, -1);
    const [echo, conversion, spec] = ["FormatSelfDoc", "FormatConversion", "FormatSpec"].map((kind) =>
      inner.find(({ name }) => name === kind),
    );
    const value = inner.filter((part) => part !== echo && part !== conversion && part !== spec);
    if (value.length === 0) throw notEvaluated(field);
    parts.push(decode(text.slice(from, field.from)));
    if (echo) parts.push(text.slice(field.from + 1, (conversion ?? spec)?.from ?? field.to - 1));
    parts.push({
      value: lower(value),
      conversion: conversion ? textOf(conversion).slice(1) : echo && !spec ? "r" : "",
      spec: {
        kind: "format",
        parts: spec ? partsOf(spec, spec.from + 1, spec.to, decode, lower) : [],
        at: spanOf(field),
      },
    });
    from = field.to;
  }
  return [...parts, decode(text.slice(from, to))];
}

function unescape(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00[\da-fA-F]{6}|[0-7]{1,3}|[^])/g, (whole, code: string) => {
    if (/^[0-7]/.test(code)) return String.fromCodePoint(parseInt(code, 8));
    if (code.length > 1) return String.fromCodePoint(Math.min(parseInt(code.slice(1), 16), 0x10ffff));
    return ESCAPES[code] ?? whole;
  });
}
