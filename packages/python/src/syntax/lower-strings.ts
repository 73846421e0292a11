import type { Expression, FormatField } from "./ast";
import { type Node, spanOf, textOf } from "./tree";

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

/** String literals that stand side by side, as one expression. */
export function lowerStrings(whole: Node, pieces: readonly Node[], lower: (node: Node) => Expression): Expression {
  const at = spanOf(whole);
  const parts: (string | FormatField)[] = [];
  for (const piece of pieces) {
    const [opening = "", prefix = "", quote = ""] = /^(\w*)("""|'''|"|')/.exec(textOf(piece)) ?? [];
    if (/b/i.test(prefix) || textOf(piece).includes("\\N{")) return { kind: "unsupported", at };
    const literal = (from: number, to: number): string => {
      const raw = piece.source.text.slice(from, to);
      const text = piece.name === "FormatString" ? raw.replace(/([{}])\1/g, "$1") : raw;
      return /r/i.test(prefix) ? text : unescape(text);
    };
    let done = piece.from + opening.length;
    for (const field of piece.children.filter(({ name }) => name === "FormatReplacement")) {
      const [, value, ...rest] = field.children.slice(0, -1);
      const [conversion, spec] = ["FormatConversion", "FormatSpec"].map((kind) => {
        const found = rest.find(({ name }) => name === kind);
        return found ? textOf(found).slice(1) : "";
      });
      const plain = rest.every(({ name }) => name === "FormatConversion" || name === "FormatSpec");
      if (!value || !plain || spec?.includes("{")) return { kind: "unsupported", at };
      parts.push(literal(done, field.from), { value: lower(value), conversion: conversion ?? "", spec: spec ?? "" });
      done = field.to;
    }
    parts.push(literal(done, piece.to - quote.length));
  }
  if (parts.every((part) => typeof part === "string")) return { kind: "constant", value: parts.join("") };
  return { kind: "format", parts, at };
}

function unescape(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00[\da-fA-F]{6}|[0-7]{1,3}|[^])/g, (whole, code: string) => {
    if (/^[0-7]/.test(code)) return String.fromCodePoint(parseInt(code, 8));
    if (code.length > 1) return String.fromCodePoint(Math.min(parseInt(code.slice(1), 16), 0x10ffff));
    return ESCAPES[code] ?? whole;
  });
}
