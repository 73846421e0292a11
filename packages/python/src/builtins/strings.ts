import {
  as,
  asInteger,
  asText,
  characters,
  concatenate,
  isTrue,
  itemsOf,
  WHITESPACE,
  WORD,
  words,
} from "../operations/conversions";
import { braceFormat, pad } from "../operations/format";
import { sliceBounds, sliceText } from "../operations/items";
import { LIMITS } from "../values/budget";
import { Dict, List, Tuple } from "../values/containers";
import type { Argument, Members, Run, Value } from "../values/core";
import { failure } from "../values/exceptions";
import { Descriptor, Native } from "../values/functions";
import { Bytes } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";

/** A method whose first argument is the string. */
function method(
  parameters: string,
  body: (self: string, run: Run, a: Argument, b: Argument, c: Argument) => Value,
): Native {
  return new Native(`self ${parameters}`, (args, run) => body(asText(args[0]), run, args[1], args[2], args[3]));
}

const matches = (pattern: RegExp): Native => method("", (self) => pattern.test(self));
const reversed = (text: string): string => [...text].reverse().join("");
const isOmitted = (value: Argument): value is null | undefined => value === undefined || value === null;

/** The part of a text between two bounds and where it starts, or `undefined` if they are in the wrong order. */
function part(self: string, start: Argument, end: Argument, run: Run): { text: string; from: number } | undefined {
  if (start === undefined) return { text: self, from: 0 };
  const { length } = characters(self, run);
  const [from, to] = sliceBounds([start, end], length);
  return from > to || asInteger(start ?? 0) > length ? undefined : { text: sliceText(self, [from, to], run), from };
}

/** Beyond ASCII, Python has tables of its own for cases and digits. */
const ofAscii = (body: (self: string, run: Run) => Value): Native =>
  method("", (self, run) =>
    /^\p{ASCII}*$/u.test(self) ? body(self, run) : Unknown.because("this is not evaluated beyond ASCII"),
  );

const justified = (align: string): Native =>
  method("width fillchar= /", (self, run, width, fill = " ") => {
    if (asText(fill).length !== 1) throw new Unsure("this fill character is not evaluated");
    return pad(self, asInteger(width), asText(fill), align, run);
  });

function listOf(texts: string[], run: Run): List {
  run.budget.spend(texts.length);
  return new List(texts);
}

/** Call before work that handles each character on its own. */
function slowly(text: string, run: Run): string {
  run.budget.spend(text.length >> 1);
  return text;
}

function split(text: string, separator: Argument, limit: Argument, run: Run): string[] {
  const most = limit === undefined || asInteger(limit) < 0 ? Infinity : asInteger(limit);
  if (separator === "") throw failure("ValueError", "empty separator");
  // Finding one character is a plain scan, and real classes split a growing variable again for each word that they add.
  run.budget.spend(text.length >> (typeof separator === "string" && separator.length === 1 ? 6 : 3));
  if (!isOmitted(separator)) {
    const parts = text.split(asText(separator), LIMITS.steps);
    run.budget.spend(parts.length < LIMITS.steps ? parts.length >> 2 : Infinity);
    return parts.length > most + 1 ? [...parts.slice(0, most), parts.slice(most).join(asText(separator))] : parts;
  }
  const all = words(text);
  return all.length > most
    ? [...all.slice(0, most), text.slice([...slowly(text, run).matchAll(WORD)][most]?.index)]
    : all;
}

function strip(start: boolean, end: boolean): Native {
  return method("chars= /", (self, run, chars) => {
    if (!isOmitted(chars) && typeof characters(asText(chars), run) !== "string")
      throw new Unsure("stripping characters beyond U+FFFF is not evaluated");
    const goes = (letter: string): boolean => {
      run.budget.spend(isOmitted(chars) ? 0.25 : 0.25 + asText(chars).length / 64);
      return isOmitted(chars) ? WHITESPACE.test(letter) : asText(chars).includes(letter);
    };
    let [from, to] = [0, self.length];
    while (start && from < to && goes(self.charAt(from))) from++;
    while (end && from < to && goes(self.charAt(to - 1))) to--;
    return self.slice(from, to);
  });
}

function finder(fromEnd: boolean, raises: boolean): Native {
  return method("sub start= end= /", (self, run, sub, start, end) => {
    const [within, wanted] = [part(self, start, end, run), asText(sub)];
    // Backwards, the engine compares at every place in turn.
    if (fromEnd) run.budget.spend((self.length * wanted.length) / 256);
    const at = (fromEnd ? within?.text.lastIndexOf(wanted) : within?.text.indexOf(wanted)) ?? -1;
    if (at < 0 && raises) throw failure("ValueError", "substring not found");
    return within && at >= 0 ? within.from + characters(within.text.slice(0, at), run).length : -1;
  });
}

function affix(has: (text: string, wanted: string) => boolean): Native {
  return method("affix start= end= /", (self, run, wanted, start, end) => {
    const text = part(self, start, end, run)?.text;
    const choices = wanted instanceof Tuple ? itemsOf(wanted, run) : [wanted];
    return choices.map(asText).some((one) => text !== undefined && has(text, one));
  });
}

function partition(self: string, separator: string, at: number, absent: string[]): Tuple {
  if (!separator) throw failure("ValueError", "empty separator");
  return new Tuple(at < 0 ? absent : [self.slice(0, at), separator, self.slice(at + separator.length)]);
}

function replace(self: string, run: Run, old: Argument, by: Argument, count: Argument = -1): string {
  const [from, to, most] = [asText(old), asText(by), asInteger(count)];
  if (!self.includes(from)) return self;
  const parts = from ? self.split(from) : ["", ...slowly(self, run), ""];
  const times = most < 0 ? parts.length - 1 : Math.min(most, parts.length - 1);
  run.budget.spendOnItems(parts.length);
  run.budget.spendOnText(self.length + times * to.length);
  return (
    parts.slice(0, times + 1).join(to) + (times < parts.length - 1 ? from + parts.slice(times + 1).join(from) : "")
  );
}

function join(self: string, run: Run, iterable: Argument): Value {
  const parts: (string | Unknown)[] = [];
  for (const item of itemsOf(iterable, run)) {
    if (item === null || typeof item === "number") throw failure("TypeError", "only strings can be joined");
    parts.push(parts.length > 0 ? self : "", item instanceof Unknown ? item : asText(item));
  }
  return concatenate(parts, run);
}

export function assertUtf8(encoding: Argument): void {
  if (encoding !== undefined && !/^utf[-_]?8$/i.test(asText(encoding)))
    throw new Unsure(`the encoding ${asText(encoding)} is not evaluated`);
}

export function decode(bytes: Buffer, encoding?: Argument): string {
  assertUtf8(encoding);
  const text = bytes.toString("utf8");
  if (text.includes("\ufffd") && !Buffer.from(text).equals(bytes))
    throw new Unsure("text that is not UTF-8 is not evaluated");
  return text;
}

// eslint-disable-next-line no-control-regex -- Python ends a line at these too.
const LINE = /([^\n\r\v\f\x1c-\x1e\x85\u2028\u2029]*)(\r\n|[^]|$)/g;

export const STRING_METHODS: Members = {
  split: method("sep= maxsplit=", (self, run, separator, limit) => {
    const parts = split(self, separator, limit, run);
    return isOmitted(separator) ? listOf(parts, run) : new List(parts);
  }),
  rsplit: method("sep= maxsplit=", (self, run, separator, limit) => {
    const backwards = split(
      reversed(slowly(self, run)),
      typeof separator === "string" ? reversed(separator) : separator,
      limit,
      run,
    );
    return listOf(backwards.map(reversed).reverse(), run);
  }),
  splitlines: method("keepends=", (self, run, keepsEnds) => {
    const [lines, group] = [[] as string[], isTrue(keepsEnds, run) ? 0 : 1];
    for (const line of self.matchAll(LINE)) {
      run.budget.spend(2);
      if (line[0]) lines.push(line[group] ?? "");
    }
    return new List(lines);
  }),
  strip: strip(true, true),
  lstrip: strip(true, false),
  rstrip: strip(false, true),
  startswith: affix((text, wanted) => text.startsWith(wanted)),
  endswith: affix((text, wanted) => text.endsWith(wanted)),
  removeprefix: method("prefix /", (self, _, prefix) =>
    self.startsWith(asText(prefix)) ? self.slice(asText(prefix).length) : self,
  ),
  removesuffix: method("suffix /", (self, _, suffix) =>
    self.endsWith(asText(suffix)) ? self.slice(0, self.length - asText(suffix).length) : self,
  ),
  replace: method("old new count= /", replace),
  join: method("iterable /", join),
  format: new Native(
    "self *args **kwargs",
    ([self, ...args], run, keywords) => braceFormat(asText(self), args, keywords, run),
    "lenient",
  ),
  __str__: method("", (self) => self),
  lower: method("", (self) => self.toLowerCase()),
  upper: method("", (self) => self.toUpperCase()),
  capitalize: ofAscii((self) => self.charAt(0).toUpperCase() + self.slice(1).toLowerCase()),
  title: ofAscii((self, run) =>
    slowly(self, run)
      .toLowerCase()
      .replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase()),
  ),
  find: finder(false, false),
  rfind: finder(true, false),
  index: finder(false, true),
  rindex: finder(true, true),
  count: method("sub start= end= /", (self, run, sub, start, end) => {
    const [text, wanted] = [part(self, start, end, run)?.text, asText(sub)];
    if (text === undefined) return 0;
    return wanted === "" ? characters(text, run).length + 1 : split(text, wanted, undefined, run).length - 1;
  }),
  partition: method("sep /", (self, _, separator) =>
    partition(self, asText(separator), self.indexOf(asText(separator)), [self, "", ""]),
  ),
  rpartition: method("sep /", (self, run, separator) => {
    run.budget.spend((self.length * asText(separator).length) / 256);
    return partition(self, asText(separator), self.lastIndexOf(asText(separator)), ["", "", self]);
  }),
  zfill: method("width /", (self, run, width) => {
    const sign = /^[-+]/.test(self) ? self.charAt(0) : "";
    return sign + pad(self.slice(sign.length), asInteger(width) - sign.length, "0", ">", run);
  }),
  ljust: justified("<"),
  rjust: justified(">"),
  encode: method("encoding= errors=", (self, _, encoding) => {
    if (encoding !== "ascii" || /[^\0-~]/.test(self)) assertUtf8(encoding);
    return new Bytes(Buffer.from(self).toString("latin1"));
  }),
  maketrans: new Descriptor(
    "static",
    new Native("x y= z= /", ([from, to, dropped = ""], run) => {
      if (from instanceof Dict && to !== undefined) throw new Unsure("these arguments are not evaluated");
      if (typeof from === "string" && from.length !== asText(to).length)
        throw failure("ValueError", "the lengths differ");
      const pairs =
        from instanceof Dict
          ? [...as(Dict, from).entries.values()]
          : [...asText(from)].map((key, n) => [key, [...asText(to)][n] ?? null] as const);
      const all = [...pairs, ...[...asText(dropped)].map((key) => [key, null] as const)];
      return Dict.of(
        all.map(([key, value]) => [typeof key === "string" ? (key.codePointAt(0) ?? 0) : key, value]),
        run,
      );
    }),
  ),
  translate: method("table /", (self, run, table) => {
    const parts = itemsOf(self, run).map((letter) => {
      const by = as(Dict, table).get(asText(letter).codePointAt(0) ?? 0, run);
      return typeof by === "number" ? String.fromCodePoint(by) : asText(by === undefined ? letter : (by ?? ""));
    });
    return concatenate(parts, run);
  }),
  isdigit: ofAscii((self) => /^\d+$/.test(self)),
  isdecimal: matches(/^\p{Nd}+$/u),
  isnumeric: ofAscii((self) => /^\d+$/.test(self)),
  isalpha: matches(/^\p{L}+$/u),
  isalnum: matches(/^[\p{L}\p{N}]+$/u),
  isascii: matches(/^\p{ASCII}*$/u),
  isidentifier: matches(/^[\p{XIDS}_]\p{XIDC}*$/u),
  isspace: method("", (self) => self !== "" && words(self).length === 0),
  islower: matches(/^(?=.*\p{Lowercase})[^\p{Uppercase}\p{Lt}]*$/su),
  isupper: matches(/^(?=.*\p{Uppercase})[^\p{Lowercase}\p{Lt}]*$/su),
};

export const BYTES_METHODS: Members = {
  decode: new Native("self encoding= errors=", ([self, encoding]) =>
    decode(Buffer.from(as(Bytes, self).latin1, "latin1"), encoding),
  ),
  hex: new Native("self", ([self], run) => Buffer.from(slowly(as(Bytes, self).latin1, run), "latin1").toString("hex")),
};
