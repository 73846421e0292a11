import { checkLength, Unknown, Unsure } from "@bb-fetch2/python";
import { type Argument, current, Dict, Float, Instance, List, raised, unexpected, type Value } from "./values";

export function asText(value: Argument): string {
  if (typeof value === "string") return value;
  throw unexpected(value, "a string");
}

export function asInteger(value: Argument): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  throw unexpected(value, "an integer");
}

export function asNumber(value: Argument): number | undefined {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  return value instanceof Float ? value.value : undefined;
}

export function asList(value: Argument): List {
  if (value instanceof List && !value.lost) return value;
  throw unexpected(value, "a list");
}

export function asDict(value: Argument): Dict {
  if (value instanceof Dict && !value.lost) return value;
  throw unexpected(value, "a dict");
}

/** What `str.split()` gives. */
export function words(text: string | null | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}

/** The items of an iterable, in an array that the caller must not change. */
export function itemsOf(value: Argument): readonly Value[] {
  if (typeof value === "string") return [...value];
  if (value === null) throw raised("TypeError", "'NoneType' object is not iterable");
  if (value instanceof Dict) return asDict(value).keys();
  const list = asList(value);
  return list.type === "iterator" ? list.items.splice(0) : list.items;
}

export function truth(value: Argument): boolean | Unknown {
  if (typeof value !== "object" || value === null) return Boolean(value);
  const now = current(value);
  if (now instanceof Unknown) return now.prefix || now.suffix ? true : now.derived;
  if (now instanceof List) return now.type === "iterator" || now.items.length > 0;
  if (now instanceof Dict) return now.entries.size > 0;
  return now instanceof Float ? now.value !== 0 : true;
}

export function isTrue(value: Argument): boolean {
  const result = truth(value);
  if (result instanceof Unknown) throw new Unsure(result);
  return result;
}

/** `str(value)`. */
export function str(value: Argument): string {
  if (typeof value === "string") return value;
  const args = value instanceof Instance && value.type.extends("Exception") ? value.fields.get("args") : undefined;
  return args instanceof List && args.items.length === 1 ? str(args.items[0]) : repr(value);
}

/** `repr(value)`. */
export function repr(value: Argument): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return quote(value);
  if (
    value instanceof Float &&
    /^(0|-?\d{1,16}(\.\d+)?)$/.test(String(value.value)) &&
    !/\.0000/.test(String(value.value))
  ) {
    return Number.isInteger(value.value) ? `${value.value}.0` : String(value.value);
  }
  if (value instanceof Dict && value.type === "dict") {
    return `{${listed([...asDict(value).entries.values()], ([key, item]) => `${repr(key)}: ${repr(item)}`)}}`;
  }
  if (value instanceof List && value.type === "list") return `[${listed(asList(value).items, repr)}]`;
  if (value instanceof List && value.type === "tuple") {
    return `(${listed(value.items, repr)}${value.items.length === 1 ? "," : ""})`;
  }
  throw unexpected(value, "text");
}

function listed<Item>(items: readonly Item[], show: (item: Item) => string): string {
  let text = "";
  for (const item of items) checkLength((text += (text && ", ") + show(item)).length);
  return text;
}

function quote(text: string): string {
  if (/[^\t\n\r -~]/.test(text)) throw new Unsure("repr() of a string that is not plain ASCII is not evaluated");
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\\t\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

/** `str(value)`, where an unknown value stays what it is. */
export function strOrUnknown(value: Value): string | Unknown {
  return value instanceof Unknown ? value : str(value);
}
