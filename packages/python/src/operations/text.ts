import { Dict, List, PySet, Tuple } from "../values/containers";
import { type Argument, argumentsOf, current, PyClass, PyObject, type Run, type Value } from "../values/core";
import { BASE_EXCEPTION, builtInException } from "../values/exceptions";
import { Bytes, DICT, Float, SET, unexpected } from "../values/types";
import { Unknown } from "../values/unknown";
import { callSpecial } from "./calls";
import { asText } from "./conversions";

/** `str(value)`, where an unknown value stays what it is. */
export function strOrUnknown(given: Value, run: Run): string | Unknown {
  const value = current(given);
  if (typeof value === "string" || value instanceof Unknown) return value;
  const own = value instanceof PyObject ? callSpecial(value, "__str__", [], run) : undefined;
  if (own === undefined) return repr(value, run);
  return own instanceof Unknown ? own : asText(own);
}

/** `str(value)`. */
export function str(value: Argument, run: Run): string {
  return asText(strOrUnknown(value ?? null, run));
}

export function exceptionText(exception: PyObject, run: Run): string | Unknown {
  const args = argumentsOf(exception);
  if (args.length > 1 && exception.type.mro.includes(builtInException("OSError"))) throw unexpected(exception, "text");
  if (args.length !== 1) return args.length > 0 ? repr(new Tuple([...args]), run) : "";
  const [only = null] = args;
  return exception.type.mro.includes(builtInException("KeyError")) ? repr(only, run) : strOrUnknown(only, run);
}

/** `repr(value)`. */
export function repr(value: Argument, run: Run): string {
  const text = represent(current(value ?? null), run);
  run.budget.spend(1);
  run.budget.spendOnText(text.length);
  return text;
}

function represent(value: Value, run: Run): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return quote(value, /[\\\p{C}\p{Z}]/gu, run);
  const own = callSpecial(value, "__repr__", [], run);
  if (own !== undefined) return asText(own);
  const listed = (items: readonly Value[]): string => items.map((item) => repr(item, run)).join(", ");
  if (value instanceof Float) return floatText(value.value);
  if (value instanceof Bytes) return `b${quote(value.latin1, /[^ -[\]-~]/g, run)}`;
  if (value instanceof List) return `[${listed(value.items)}]`;
  if (value instanceof Tuple) return `(${listed(value.items)}${value.items.length === 1 ? "," : ""})`;
  if (value instanceof Dict && value.type === DICT)
    return `{${[...value.entries.values()].map(([key, item]) => `${repr(key, run)}: ${repr(item, run)}`).join(", ")}}`;
  // The order of a larger set differs from one run of Python to the next.
  if (value instanceof PySet && value.type === SET && value.entries.size < 2)
    return value.entries.size > 0 ? `{${listed(value.keys())}}` : "set()";
  if (value instanceof PyClass && value.isBuiltIn) return `<class '${value.name}'>`;
  if (value instanceof PyObject && value.type.mro.includes(BASE_EXCEPTION))
    return `${value.type.name}(${listed(argumentsOf(value))})`;
  throw unexpected(value, "text");
}

function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const [digits = "", exponent = "0"] = value.toExponential().split("e");
  if (Number(exponent) < -4 || Number(exponent) >= 16) return `${digits}e${exponent.replace(/(?<=[-+])\d$/, "0$&")}`;
  return Object.is(value, -0) ? "-0.0" : Number.isInteger(value) ? `${value}.0` : String(value);
}

const ESCAPES: Readonly<Record<string, string>> = { " ": " ", "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function quote(text: string, special: RegExp, run: Run): string {
  run.budget.spendOnItems(text.length);
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(special, (character) => {
    const code = character.codePointAt(0) ?? 0;
    const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
    return ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(width, "0")}`;
  });
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}
