import type { Digests } from "./digests";

/** The opcodes that Python uses for a dict of strings, in protocols 2 to 5. Any other makes a stamp unreadable. */
const OP = {
  MARK: 0x28,
  STOP: 0x2e,
  SHORT_BINSTRING: 0x55,
  BINUNICODE: 0x58,
  BINGET: 0x68,
  BINPUT: 0x71,
  SETITEM: 0x73,
  SETITEMS: 0x75,
  EMPTY_DICT: 0x7d,
  PROTO: 0x80,
  SHORT_BINUNICODE: 0x8c,
  MEMOIZE: 0x94,
  FRAME: 0x95,
} as const;

/** Writes a dict of strings as a pickle of protocol 2. */
export function pickleDigests(digests: Digests): Buffer {
  const strings = Object.entries(digests)
    .flat()
    .flatMap((text) => {
      const head = Buffer.from([OP.BINUNICODE, 0, 0, 0, 0]);
      head.writeUInt32LE(Buffer.byteLength(text), 1);
      return [head, Buffer.from(text)];
    });
  return Buffer.concat([
    Buffer.from([OP.PROTO, 2, OP.EMPTY_DICT, OP.MARK]),
    ...strings,
    Buffer.from([OP.SETITEMS, OP.STOP]),
  ]);
}

/** Reads a pickled dict of strings as data: nothing in it is ever run. Gives nothing for any other bytes. */
export function unpickleDigests(bytes: Buffer): Digests | undefined {
  const entries: [string, string][] = [];
  const memo = new Map<number, string | undefined>();
  const strings: string[] = [];
  let dicts = 0;
  let at = 0;
  const take = (length: number): Buffer => bytes.subarray(at, (at += length));
  const number = (length: number): number => take(length).reduceRight((sum, byte) => sum * 256 + byte, 0);

  while (at < bytes.length) {
    const op = number(1);
    if (op === OP.STOP) return dicts === 1 && strings.length === 0 ? Object.fromEntries(entries) : undefined;
    else if (op === OP.PROTO) take(1);
    else if (op === OP.FRAME) take(8);
    else if (op === OP.EMPTY_DICT) dicts++;
    else if (op === OP.BINUNICODE) strings.push(take(number(4)).toString());
    else if (op === OP.SHORT_BINUNICODE || op === OP.SHORT_BINSTRING) strings.push(take(number(1)).toString());
    else if (op === OP.BINPUT) memo.set(number(1), strings.at(-1));
    else if (op === OP.MEMOIZE) memo.set(memo.size, strings.at(-1));
    else if (op === OP.BINGET) strings.push(memo.get(number(1)) ?? "");
    else if (op === OP.SETITEM || op === OP.SETITEMS) {
      while (strings.length >= 2) entries.push(strings.splice(0, 2) as [string, string]);
    } else if (op !== OP.MARK) return undefined;
  }
  return undefined;
}
