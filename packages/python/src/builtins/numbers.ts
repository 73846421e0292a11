import { callSpecial } from "../operations/calls";
import { asInteger, asNumber, asText } from "../operations/conversions";
import { fixed } from "../operations/format";
import { operate } from "../operations/operators";
import { Tuple } from "../values/containers";
import type { Argument, Members, Run, Value } from "../values/core";
import { failure, raised } from "../values/exceptions";
import { Native } from "../values/functions";
import { Float, unexpected } from "../values/types";
import { Unsure } from "../values/unknown";

const PREFIXES: Readonly<Record<string, number>> = { "0x": 16, "0o": 8, "0b": 2 };

export function toInteger([value = 0, given]: Argument[], run: Run): Value {
  const base = given === undefined ? 10 : asInteger(given);
  if (given !== undefined && (typeof value !== "string" || base < 0 || base === 1 || base > 36))
    throw new Unsure("this base is not evaluated");
  if (value === null) throw failure("TypeError", "None is not a number");
  if (typeof value !== "string") {
    const own = callSpecial(value, "__int__", [], run);
    const number = Math.trunc(asNumber(own ?? value) ?? NaN);
    if (!Number.isSafeInteger(number)) throw unexpected(value, "an integer");
    return number + 0;
  }
  if (value.length > 100 || /[^\t-~]/.test(value)) throw new Unsure("this number is not evaluated");
  const [, sign = "", text = ""] = /^([-+]?)([^]*)$/.exec(value.trim().toLowerCase()) ?? [];
  const named = PREFIXES[text.slice(0, 2)];
  const radix = base || (named ?? 10);
  const digits = (named === radix ? text.slice(2).replace(/^_/, "") : text).replace(/(?<=[^_])_(?=[^_])/g, "");
  const isValid =
    digits && [...digits].every((digit) => parseInt(digit, 36) < radix) && !(base === 0 && /^0[0_]*[1-9]/.test(text));
  if (!isValid) throw failure("ValueError", `'${value}' is not an integer`);
  if (!Number.isSafeInteger(parseInt(digits, radix))) throw new Unsure("so large a number is not evaluated");
  return parseInt(sign + digits, radix) + 0;
}

export function toFloat([value = 0]: Argument[]): Float {
  if (typeof value === "string" && value.length <= 100 && !/inf|nan|_|[^\t-~]/i.test(value)) {
    if (!/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(value))
      throw failure("ValueError", `'${value}' is not a number`);
    return new Float(Number(value));
  }
  const number = asNumber(value);
  if (number === undefined) throw unexpected(value, "a number");
  return new Float(number);
}

const inBase = (prefix: string): Native =>
  new Native(
    "number /",
    ([value]) => (asInteger(value) < 0 ? "-" : "") + prefix + Math.abs(asInteger(value)).toString(PREFIXES[prefix]),
  );

/** The built-in functions on numbers. */
export const NUMBERS: Members = {
  abs: new Native("x /", ([value]) =>
    value instanceof Float ? new Float(Math.abs(value.value)) : Math.abs(asInteger(value)),
  ),
  divmod: new Native(
    "a b /",
    ([a = null, b = null], run) => new Tuple([operate("//", a, b, run), operate("%", a, b, run)]),
  ),
  pow: new Native("base exp", ([a = null, b = null], run) => operate("**", a, b, run)),
  round: new Native("number ndigits=", ([value, digits], run) => {
    if (digits !== undefined && asInteger(digits) < 0) throw new Unsure("rounding to tens is not evaluated");
    if (!(value instanceof Float)) return asInteger(value);
    const rounded = new Float(Math.sign(value.value) * Number(fixed(Math.abs(value.value), asInteger(digits ?? 0))));
    return digits === undefined ? toInteger([rounded], run) : rounded;
  }),
  hex: inBase("0x"),
  oct: inBase("0o"),
  bin: inBase("0b"),
  ord: new Native("c /", ([letter]) => {
    const code = asText(letter).codePointAt(0) ?? 0;
    if (String.fromCodePoint(code) !== letter) throw failure("TypeError", "ord() takes one character");
    return code;
  }),
  chr: new Native("i /", ([code]) => {
    if (asInteger(code) < 0 || asInteger(code) > 0x10ffff)
      throw raised("ValueError", "chr() arg not in range(0x110000)");
    return String.fromCodePoint(asInteger(code));
  }),
};
