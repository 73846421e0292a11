import { asInteger, asText, itemsOf, words } from "../conversions";
import { braceFormat, pad } from "../format";
import { getSlice } from "../operators";
import { checkLength, concatenate, Unknown } from "@bb-fetch2/python";
import { List, Native, raised, tuple } from "../values";
import type { Argument, Members, Value } from "../values";

/** A method whose first argument is the string. */
function method(parameters: string, body: (self: string, ...args: Argument[]) => Value): Native {
  return new Native(`self ${parameters}`, ([self, ...args]) => body(asText(self), ...args));
}

const matches = (pattern: RegExp): Native => method("", (self) => pattern.test(self));
const reversed = (text: string): string => [...text].reverse().join("");
const anyOf = (texts: Argument): string[] => (typeof texts === "string" ? [texts] : itemsOf(texts).map(asText));
const part = (self: string, start: Argument, end: Argument): string =>
  start === undefined ? self : asText(getSlice(self, [start, end ?? null, null]));

function split(text: string, separator: Argument, limit: Argument = -1): string[] {
  const most = asInteger(limit) < 0 ? Infinity : asInteger(limit);
  if (separator === "") throw raised("ValueError", "empty separator");
  if (separator !== undefined && separator !== null) {
    const parts = text.split(asText(separator));
    return parts.length > most + 1 ? [...parts.slice(0, most), parts.slice(most).join(asText(separator))] : parts;
  }
  const all = words(text);
  return all.length > most ? [...all.slice(0, most), text.slice([...text.matchAll(/\S+/g)][most]?.index)] : all;
}

function strip(start: boolean, end: boolean): Native {
  return method("chars", (self, chars) => {
    const goes = (letter: string): boolean =>
      chars === undefined || chars === null ? /\s/.test(letter) : asText(chars).includes(letter);
    let [from, to] = [0, self.length];
    while (start && from < to && goes(self.charAt(from))) from++;
    while (end && from < to && goes(self.charAt(to - 1))) to--;
    return self.slice(from, to);
  });
}

function finder(fromEnd: boolean, raises: boolean): Native {
  return method("sub start end", (self, sub, start, end) => {
    const within = part(self, start, end);
    const at = fromEnd ? within.lastIndexOf(asText(sub)) : within.indexOf(asText(sub));
    if (at < 0 && raises) throw raised("ValueError", "substring not found");
    return at < 0 ? at : at + self.length - part(self, start, undefined).length;
  });
}

function partition(self: string, separator: string, at: number, absent: string[]): List {
  return tuple(at < 0 ? absent : [self.slice(0, at), separator, self.slice(at + separator.length)]);
}

export const STRING_METHODS: Members = {
  split: method("sep maxsplit", (self, separator, limit) => new List(split(self, separator, limit))),
  rsplit: method("sep maxsplit", (self, separator, limit) => {
    const backwards = split(reversed(self), typeof separator === "string" ? reversed(separator) : separator, limit);
    return new List(backwards.map(reversed).reverse());
  }),
  splitlines: method("", (self) => new List(self ? self.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/) : [])),
  strip: strip(true, true),
  lstrip: strip(true, false),
  rstrip: strip(false, true),
  startswith: method("prefix start end", (self, prefix, start, end) =>
    anyOf(prefix).some((one) => part(self, start, end).startsWith(one)),
  ),
  endswith: method("suffix start end", (self, suffix, start, end) =>
    anyOf(suffix).some((one) => part(self, start, end).endsWith(one)),
  ),
  removeprefix: method("prefix", (self, prefix) =>
    self.startsWith(asText(prefix)) ? self.slice(asText(prefix).length) : self,
  ),
  removesuffix: method("suffix", (self, suffix) =>
    self.endsWith(asText(suffix)) ? self.slice(0, self.length - asText(suffix).length) : self,
  ),
  replace: method("old new count", (self, old, by, count = -1) => {
    let left = asInteger(count);
    checkLength(self.split(asText(old)).length * asText(by).length);
    return self.replaceAll(asText(old), (found) => (left-- === 0 ? ((left = 0), found) : asText(by)));
  }),
  join: method("iterable", (self, iterable) =>
    concatenate(
      itemsOf(iterable).flatMap((item, n) => [n > 0 ? self : "", item instanceof Unknown ? item : asText(item)]),
    ),
  ),
  format: new Native(
    "self * **",
    ([self, ...args], _, keywords) => braceFormat(asText(self), args, keywords),
    "lenient",
  ),
  lower: method("", (self) => self.toLowerCase()),
  upper: method("", (self) => self.toUpperCase()),
  capitalize: method("", (self) => self.charAt(0).toUpperCase() + self.slice(1).toLowerCase()),
  title: method("", (self) =>
    self.replace(/\p{L}+/gu, (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()),
  ),
  find: finder(false, false),
  rfind: finder(true, false),
  index: finder(false, true),
  rindex: finder(true, true),
  count: method("sub", (self, sub) => (sub === "" ? self.length + 1 : self.split(asText(sub)).length - 1)),
  partition: method("sep", (self, separator) =>
    partition(self, asText(separator), self.indexOf(asText(separator)), [self, "", ""]),
  ),
  rpartition: method("sep", (self, separator) =>
    partition(self, asText(separator), self.lastIndexOf(asText(separator)), ["", "", self]),
  ),
  zfill: method("width", (self, width) => pad(self, asInteger(width), "0", "=")),
  ljust: method("width fillchar", (self, width, fill = " ") => pad(self, asInteger(width), asText(fill), "<")),
  rjust: method("width fillchar", (self, width, fill = " ") => pad(self, asInteger(width), asText(fill), ">")),
  isdigit: matches(/^\p{Nd}+$/u),
  isdecimal: matches(/^\p{Nd}+$/u),
  isnumeric: matches(/^\p{N}+$/u),
  isalpha: matches(/^\p{L}+$/u),
  isalnum: matches(/^[\p{L}\p{N}]+$/u),
  isspace: matches(/^\s+$/),
  islower: matches(/^(?=.*\p{Ll})\P{Lu}*$/su),
  isupper: matches(/^(?=.*\p{Lu})\P{Ll}*$/su),
};
