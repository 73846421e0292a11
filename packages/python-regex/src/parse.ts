/** `re.IGNORECASE` and its kin, by the letters that they have in a pattern. */
export const REGEX_FLAGS = { i: 2, m: 8, s: 16, u: 32, x: 64, a: 256 } as const;

export type Node =
  /** One character, of those that a class of JavaScript's matches. */
  | { kind: "set"; source: string; ignoresCase: boolean }
  /** A place in the text, at which an assertion of JavaScript's holds. */
  | { kind: "anchor"; source: string }
  | { kind: "sequence" | "choice"; parts: Node[] }
  | { kind: "group"; index: number; inner: Node }
  | { kind: "look"; isBehind: boolean; isNegated: boolean; inner: Node }
  | { kind: "repeat"; least: number; most: number; isLazy: boolean; inner: Node }
  | { kind: "reference"; index: number };

export interface ParsedPattern {
  readonly root: Node;
  readonly groups: number;
  readonly names: ReadonlyMap<string, number>;
}

export const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };
const CLASSES: Readonly<Record<string, readonly [unicode: string, ascii: string]>> = {
  d: ["\\p{Nd}", "0-9"],
  w: ["\\p{L}\\p{N}_", "A-Za-z0-9_"],
  s: ["\\t-\\r\\x1c-\\x20\\x85\\p{Z}", "\\t-\\r\\x20"],
};
const literal = (code: number): string => `\\u{${code.toString(16)}}`;

/** Reads a pattern in Python's syntax. Throws `SyntaxError` for a bad one, and for syntax that is not supported. */
export function parsePattern(pattern: string, given: number): ParsedPattern {
  const names = new Map<string, number>();
  const closed = new Set<number>();
  let [at, groups, flags] = [0, 0, given];
  const refuse = (): never => {
    throw new SyntaxError(`Bad or unsupported syntax at position ${at}`);
  };
  const take = (expected: RegExp): RegExpExecArray | null => {
    expected.lastIndex = at;
    const found = expected.exec(pattern);
    if (found) at = expected.lastIndex;
    return found;
  };
  const bits = (letters = ""): number =>
    [...letters].reduce((all, letter) => all | REGEX_FLAGS[letter as keyof typeof REGEX_FLAGS], 0);
  const set = (source: string): Node => ({ kind: "set", source, ignoresCase: (flags & REGEX_FLAGS.i) !== 0 });
  const classOf = (letter: string): string =>
    `[${letter < "a" ? "^" : ""}${CLASSES[letter.toLowerCase()]?.[flags & REGEX_FLAGS.a ? 1 : 0]}]`;

  /** The code of one character, which may be escaped. */
  const character = (): number => {
    const [, hex] = take(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4})/y) ?? [];
    if (hex) return parseInt(hex.slice(1), 16);
    const [, octal] = take(/\\([0-7]{1,3})/y) ?? [];
    if (octal) return parseInt(octal, 8);
    const [, slash, text = ""] = take(/(\\?)([^])/y) ?? refuse();
    if (slash && /[a-z\d]/i.test(text)) return CONTROLS[text] ?? refuse();
    return !slash && text === "\\" ? refuse() : text.charCodeAt(0);
  };

  const characterSet = (): Node => {
    const isNegated = take(/\^/y);
    const members: string[] = [];
    while (members.length === 0 || !take(/\]/y)) {
      const [, letter] = take(/\\([dws])/iy) ?? [];
      const low = letter ? 0 : character();
      const high = take(/-(?!\])/y) ? (letter ? refuse() : character()) : low;
      members.push(letter ? classOf(letter) : high < low ? refuse() : `[${literal(low)}-${literal(high)}]`);
    }
    return set(isNegated ? `(?!${members.join("|")})[^]` : members.join("|"));
  };

  const group = (): Node => {
    const [, reference] = take(/\?P=(\w+)\)/y) ?? [];
    if (reference) return referenceTo(names.get(reference) ?? refuse());
    const outer = flags;
    const look = take(/\?(<?)([=!])/y);
    const scoped = look ? null : take(/\?([aimsux]*)(?:-([imsx]+))?:/y);
    const name = look || scoped ? undefined : take(/\?P<([a-zA-Z_]\w*)>/y)?.[1];
    const index = look || scoped ? 0 : ++groups;
    if (name) names.set(names.has(name) ? refuse() : name, index);
    if (scoped) flags = (flags | bits(scoped[1])) & ~bits(scoped[2]);
    const inner = choice();
    flags = outer;
    closed.add(index);
    if (!take(/\)/y)) refuse();
    if (look) return { kind: "look", isBehind: look[1] === "<", isNegated: look[2] === "!", inner };
    return scoped ? { kind: "sequence", parts: [inner] } : { kind: "group", index, inner };
  };

  const referenceTo = (index: number): Node =>
    !closed.has(index) || flags & REGEX_FLAGS.i ? refuse() : { kind: "reference", index };

  const atom = (): Node => {
    if (take(/\(/y)) return group();
    if (take(/\[/y)) return characterSet();
    if (take(/\./y)) return set(flags & REGEX_FLAGS.s ? "[^]" : "[^\\n]");
    if (take(/\^/y)) return { kind: "anchor", source: flags & REGEX_FLAGS.m ? "(?<![^\\n])" : "^" };
    if (take(/\$/y)) return { kind: "anchor", source: flags & REGEX_FLAGS.m ? "(?![^\\n])" : "(?=\\n?$)" };
    if (take(/[*+?]|\{\d*,?\d*(?<!\{)\}/y)) refuse();
    const [, letter, number] = take(/\\(?:([dDwWsSAZbB])|(?![0-7]{3})([1-9]\d?))/y) ?? [];
    if (number) return referenceTo(Number(number));
    if (!letter) return set(literal(character()));
    if (letter === "A" || letter === "Z") return { kind: "anchor", source: letter === "A" ? "^" : "$" };
    if (letter !== "b" && letter !== "B") return set(classOf(letter));
    const word = classOf("w");
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    return { kind: "anchor", source: letter === "b" ? boundary : `(?!${boundary}|^$)` };
  };

  const skip = (): void => void take(flags & REGEX_FLAGS.x ? /(?:\s|#.*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y);

  const sequence = (): Node => {
    const parts: Node[] = [];
    for (skip(); at < pattern.length && !"|)".includes(pattern.charAt(at)); skip()) {
      const inner = atom();
      skip();
      const [times, sign, low, comma, high, lazy] = take(/(?:([*+?])|\{(\d*)(,?)(\d*)(?<!\{)\})(\??)/y) ?? [];
      if (times && inner.kind === "anchor") refuse();
      const least = sign ? Number(sign === "+") : Number(low);
      const most = sign === "?" ? 1 : sign || (comma && !high) ? Infinity : Number(comma ? high : low);
      parts.push(
        !times ? inner : most < least ? refuse() : { kind: "repeat", least, most, isLazy: Boolean(lazy), inner },
      );
    }
    return { kind: "sequence", parts };
  };

  const choice = (): Node => {
    const parts = [sequence()];
    while (take(/\|/y)) parts.push(sequence());
    return { kind: "choice", parts };
  };

  for (let found; (found = take(/\(\?([aimsux]+)\)/y));) flags |= bits(found[1]);
  const root = choice();
  return at < pattern.length ? refuse() : { root, groups, names };
}
