import { Dict, Tuple } from "../values/containers";
import { type Argument, current, type Keywords, PyObject, type Run, type Value } from "../values/core";
import { failure, raised } from "../values/exceptions";
import { Float, unexpected } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { getAttribute } from "./attributes";
import { callSpecial } from "./calls";
import { asNumber, asText, characters, concatenate } from "./conversions";
import { getItem, sliceText } from "./items";
import { repr, str, strOrUnknown } from "./text";

const RADIX: Readonly<Record<string, number>> = { d: 10, x: 16, X: 16, o: 8, b: 2 };
const SPEC = /^(?:([^])?([<>^=]))?([-+ ])?(#)?(0)?(\d*)(?:\.(\d+))?([sdxXobf]?)$/;

/** One `{value!conversion:spec}`. */
export function formatField(given: Value, conversion: string, spec: string, run: Run): string | Unknown {
  if (conversion === "a") throw new Unsure("the conversion !a is not evaluated");
  const value = conversion === "" ? current(given) : conversion === "s" ? strOrUnknown(given, run) : repr(given, run);
  const own = value instanceof PyObject ? callSpecial(value, "__format__", [spec], run) : undefined;
  if (own !== undefined) return asText(own);
  if (!spec) return strOrUnknown(value, run);
  const [matched, fill, align, sign = "", prefixed, zero, width, precision, type = ""] = SPEC.exec(spec) ?? [];
  if (matched && typeof value === "string" && /^s?$/.test(type) && !sign && !prefixed && align !== "=") {
    const text = precision ? sliceText(value, [0, Number(precision)], run) : value;
    return pad(text, Number(width), fill ?? zero ?? " ", align ?? "<", run);
  }
  const number = asNumber(value);
  const isInteger = !(value instanceof Float) && /^[dxXob]?$/.test(type) && !precision;
  if (!matched || number === undefined || !(isInteger || type === "f"))
    throw value instanceof Unknown ? new Unsure(value) : new Unsure(`the format "${spec}" is not evaluated`);
  const digits = isInteger ? Math.abs(number).toString(RADIX[type]) : fixed(Math.abs(number), Number(precision ?? 6));
  const lead =
    (number < 0 || Object.is(number, -0) ? "-" : sign.replace("-", "")) +
    (prefixed && /[xXob]/.test(type) ? `0${type}` : "");
  const body = type === "X" ? digits.toUpperCase() : digits;
  const [filler, side] = [fill ?? zero ?? " ", align ?? (zero ? "=" : ">")];
  if (side === "=") return lead + pad(body, Number(width) - lead.length, filler, ">", run);
  return pad(lead + body, Number(width), filler, side, run);
}

/** JavaScript rounds an exact half up, and Python to the even digit. */
export function fixed(value: number, precision: number): string {
  if (precision > 20 || !(value < 1e21)) throw new Unsure("this format of a number is not evaluated");
  const [, kept] = new RegExp(`^(\\d+\\.\\d{${precision}})50*$`).exec(value.toFixed(100)) ?? [];
  return kept && /[02468]\.?$/.test(kept) ? kept.replace(/\.$/, "") : value.toFixed(precision);
}

export function pad(text: string, width: number, fill: string, align: string, run: Run): string {
  const missing = Math.max(width - characters(text, run).length, 0);
  run.budget.spendOnText(missing);
  const before = align === "<" ? 0 : align === "^" ? missing >> 1 : missing;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

/** `template % values`. */
export function percentFormat(template: string, values: Value, run: Run): string | Unknown {
  const queue = values instanceof Tuple ? values.items : [values];
  let taken = 0;
  const parts = template.split(/(%(?:\([^()]*\))?[-#+ .*\d]*[^]?)/).map((piece, n) => {
    if (n % 2 === 0) return piece;
    run.budget.spend(2);
    if (piece === "%%") return "%";
    const [matched, key, flags = "", width, precision = "", type = "s"] =
      /^%(?:\((.*)\))?([-#+ 0]*)(\d*)(\.\d+)?([srdixXof])$/.exec(piece) ?? [];
    if (!matched) throw new Unsure(`the format "${piece}" is not evaluated`);
    // An unknown value may be a tuple, and fill every field.
    const value = values instanceof Unknown ? values : key === undefined ? queue[taken++] : getItem(values, key, run);
    if (value === undefined) throw failure("TypeError", "not enough arguments for the format string");
    if (piece === "%s") return strOrUnknown(value, run);
    if (value instanceof Unknown) return value.derived;
    const align = flags.includes("-") ? "<" : ">";
    if (type === "s" || type === "r") return formatField(value, type, `${align}${width}${precision}`, run);
    if (typeof value === "string" || value === null) throw failure("TypeError", `${piece} needs a number`);
    const number = value instanceof Float && /[di]/.test(type) ? Math.trunc(value.value) + 0 : value;
    const sign = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    const zero = align === ">" && flags.includes("0");
    const spec = `${zero ? "0=" : align}${sign}${flags.includes("#") ? "#" : ""}${width}${precision}${type.replace("i", "d")}`;
    return formatField(number, "", spec, run);
  });
  if (taken < queue.length && !(values instanceof Unknown || values instanceof Dict)) {
    if (values instanceof PyObject && !(values instanceof Tuple)) throw unexpected(values, "the values of a format");
    throw failure("TypeError", "not all arguments are used by the format string");
  }
  return concatenate(parts, run);
}

/** `template.format(...)`. */
export function braceFormat(
  template: string,
  args: readonly Argument[],
  keywords: Keywords,
  run: Run,
): string | Unknown {
  let next = 0;
  const numberings = new Set<boolean>();
  const valueOf = (field: string): Value => {
    const [key = "", ...path] = field.split(/(?=[.[])/);
    if (/^[.[]/.test(key)) throw new Unsure(`the format "{${field}}" is not evaluated`);
    const isPositional = /^\d*$/.test(key);
    if (isPositional && numberings.add(key === "").size > 1)
      throw failure("ValueError", "only some fields have numbers");
    const value = isPositional ? args[key ? Number(key) : next++] : keywords.get(key);
    if (value === undefined)
      throw isPositional ? failure("IndexError", "too few values to format") : raised("KeyError", key);
    return path.reduce<Value>((object, step) => {
      if (step.startsWith(".")) return getAttribute(object, step.slice(1), run);
      return getItem(object, /^\[\d+\]$/.test(step) ? Number(step.slice(1, -1)) : step.slice(1, -1), run);
    }, value);
  };
  const parts = template.split(/(\{\{|\}\}|\{(?:[^{}]|\{\w*\})*\}|[{}])/).map((piece, n) => {
    if (n % 2 === 0) return piece;
    run.budget.spend(2);
    if (piece === "{{" || piece === "}}") return piece.charAt(0);
    const [matched, field = "", conversion = "", spec = ""] =
      /^\{([^!:{]*)(?:!([rsa]))?(?::(.*))?\}$/.exec(piece) ?? [];
    if (!matched) throw new Unsure(`the format "${piece}" is not evaluated`);
    const value = valueOf(field);
    return formatField(
      value,
      conversion,
      spec.replace(/\{(\w*)\}/g, (_, inner: string) => str(valueOf(inner), run)),
      run,
    );
  });
  return concatenate(parts, run);
}
