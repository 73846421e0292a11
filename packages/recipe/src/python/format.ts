import { asDict, asInteger, repr, str, strOrUnknown } from "./conversions";
import { checkLength, concatenate, Unknown, Unsure } from "@bb-fetch2/python";
import { type Argument, type Keywords, List, raised, type Value } from "./values";

const RADIX: Readonly<Record<string, number>> = { d: 10, i: 10, x: 16, X: 16, o: 8, b: 2 };

/** One `{value!conversion:spec}`. */
export function formatField(value: Value, conversion: string, spec: string): string | Unknown {
  if (!spec && conversion !== "r" && conversion !== "a") return strOrUnknown(value);
  const shown = conversion === "" ? value : conversion === "s" ? str(value) : repr(value);
  const parsed = /^(?:(.)?([<>^]))?(0)?(\d*)([sdxXob]?)$/.exec(spec);
  if (!parsed) throw new Unsure(`the format "${spec}" is not evaluated`);
  const [, fill, align, zero, width, type] = parsed;
  if (typeof shown === "string") return pad(shown, Number(width), fill ?? zero ?? " ", align ?? "<");
  if (typeof shown !== "number") throw new Unsure(shown instanceof Unknown ? shown : "this format is not evaluated");
  return pad(digits(shown, type || "d"), Number(width), fill ?? zero ?? " ", align ?? (zero ? "=" : ">"));
}

function digits(value: number, type: string): string {
  const text = value.toString(RADIX[type]);
  return type === "X" ? text.toUpperCase() : text;
}

/** `align` is that of a format spec: `=` pads after the sign. */
export function pad(text: string, width: number, fill: string, align: string): string {
  checkLength(width);
  if (align === "=" && /^[-+]/.test(text)) return text.charAt(0) + text.slice(1).padStart(width - 1, fill);
  if (align === "^") return text.padStart((width + text.length) >> 1, fill).padEnd(width, fill);
  return align === "<" ? text.padEnd(width, fill) : text.padStart(width, fill);
}

/** `template % values`. */
export function percentFormat(template: string, values: Value): string | Unknown {
  const queue = values instanceof List && values.type === "tuple" ? [...values.items] : [values];
  let named = false;
  const parts = template.split(/(%(?:\([^)]*\))?[-#+ .*\d]*[^]?)/).map((piece, n) => {
    if (n % 2 === 0) return piece;
    if (piece === "%%") return "%";
    const parsed = /^%(?:\((.*)\))?(-?)(0?)(\d*)([srdixXo])$/.exec(piece);
    if (!parsed) throw new Unsure(`the format "${piece}" is not evaluated`);
    const [, key, left, zero, width, type = "s"] = parsed;
    named ||= key !== undefined;
    // An unknown value may be a tuple, and fill every field.
    const value = values instanceof Unknown ? values : key === undefined ? queue.shift() : asDict(values).get(key);
    if (value === undefined) throw raised(key === undefined ? "TypeError" : "KeyError", `no value for ${piece}`);
    if (value instanceof Unknown) return piece === "%s" ? value : value.derived;
    if (type === "s" || type === "r")
      return pad(type === "s" ? str(value) : repr(value), Number(width), " ", left ? "<" : ">");
    return pad(digits(asInteger(value), type), Number(width), (!left && zero) || " ", left ? "<" : zero ? "=" : ">");
  });
  if (queue.length > 0 && !named && !(values instanceof Unknown)) throw new Unsure("the format leaves values unused");
  return concatenate(parts);
}

/** `template.format(...)`. */
export function braceFormat(template: string, args: readonly Argument[], keywords: Keywords): string | Unknown {
  let next = 0;
  const parts = template.split(/(\{\{|\}\}|\{[^{}]*\}|[{}])/).map((piece, n) => {
    if (n % 2 === 0) return piece;
    if (piece === "{{" || piece === "}}") return piece.charAt(0);
    const parsed = /^\{(\w*)(?:!([rsa]))?(?::(.*))?\}$/.exec(piece);
    if (!parsed) throw new Unsure(`the format "${piece}" is not evaluated`);
    const [, key = "", conversion = "", spec = ""] = parsed;
    const positional = /^\d*$/.test(key);
    const value = positional ? args[key ? Number(key) : next++] : keywords.get(key);
    if (value === undefined) throw raised(positional ? "IndexError" : "KeyError", `no value for ${piece}`);
    return formatField(value, conversion, spec);
  });
  return concatenate(parts);
}
