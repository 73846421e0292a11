import { crc32, deflateRawSync } from "node:zlib";

/** Text with one character for each byte. */
export const bytes = (text: string) => Buffer.from(text, "latin1");
const padded = (data: Buffer) => Buffer.concat([data], Math.ceil(data.length / 512) * 512);

const NUMBER_FORMS = {
  usual: (value, width) => `${value.toString(8).padStart(width - 1, "0")}\0`,
  spaces: (value, width) => `${value.toString(8).padStart(width - 1, " ")} `,
  full: (value, width) => value.toString(8).padStart(width, "0"),
  short: (value) => value.toString(8),
  base256: (value, width) =>
    `\x80${Buffer.from(value.toString(16).padStart(2 * width - 2, "0"), "hex").toString("latin1")}`,
};
export const numberForms = Object.keys(NUMBER_FORMS);
const MAGICS = { posix: "ustar\x0000", gnu: "ustar  \0", v7: "" };

/** One tar header with its content, from whatever fields are given. `more` is raw text by offset. */
export function tarBlock(fields) {
  const { name, type = "0", content = "", size = content.length, mode = 0o644, mtime = 1e9, target = "" } = fields;
  const { numbers = "usual", magic = "posix", prefix = "", signed = false, more = {} } = fields;
  const number = NUMBER_FORMS[numbers];
  const header = Buffer.alloc(512);
  const ids = number(0, 8).padEnd(8, "\0").repeat(2);
  const texts = {
    0: name.slice(0, 100),
    100: number(mode, 8),
    108: ids,
    124: number(size, 12),
    136: number(mtime, 12),
  };
  const rest = { 148: "        ", 156: type, 157: target.slice(0, 100), 257: MAGICS[magic], 345: prefix, ...more };
  for (const [offset, text] of Object.entries({ ...texts, ...rest })) header.write(text, Number(offset), "latin1");
  const sum = [...(signed ? new Int8Array(header) : header)].reduce((a, b) => a + b);
  header.write(`${sum.toString(8).padStart(6, "0")}\0 `, 148);
  return Buffer.concat([header, padded(bytes(content))]);
}

export function paxBlock(records: [string, string | number][], type = "x") {
  const lines = records.map(([key, value]) => {
    const rest = ` ${key}=${value}\n`;
    const digits = String(rest.length + String(rest.length).length).length;
    return `${rest.length + digits}${rest}`;
  });
  return tarBlock({ name: "pax", type, content: lines.join("") });
}

/** A sparse file of `size` bytes, with a block of text at each of `offsets`, in one of GNU tar's four forms. */
export function sparseBlocks(name: string, form: string, offsets: number[], size: number) {
  const runs = [...offsets.map((offset) => [offset, 512]), [size, 0]];
  const content = offsets.map((offset) => `${offset} `.padEnd(512, ".")).join("");
  if (form === "gnu") {
    const listed = runs.map((run) => run.map((value) => NUMBER_FORMS.usual(value, 12)).join(""));
    const more = {
      386: listed.slice(0, 4).join(""),
      482: runs.length > 4 ? "\x01" : "",
      483: NUMBER_FORMS.usual(size, 12),
    };
    const header = tarBlock({ name, type: "S", magic: "gnu", size: content.length, more });
    return Buffer.concat([header, padded(bytes(listed.slice(4).join(""))), bytes(content)]);
  }
  const sparse = (...records) => paxBlock(records.map(([key, value]) => [`GNU.sparse.${key}`, value]));
  const counts = [
    ["size", size],
    ["numblocks", runs.length],
  ];
  const pax = {
    "0.0": () =>
      sparse(
        ...counts,
        ...runs.flatMap(([offset, length]) => [
          ["offset", offset],
          ["numbytes", length],
        ]),
      ),
    "0.1": () => sparse(...counts, ["name", name], ["map", runs.flat().join(",")]),
    "1.0": () => sparse(["major", 1], ["minor", 0], ["name", name], ["realsize", size]),
  }[form]();
  const map = form === "1.0" ? padded(bytes(`${[runs.length, ...runs.flat()].join("\n")}\n`)).toString("latin1") : "";
  return Buffer.concat([pax, tarBlock({ name: form === "0.0" ? name : "GNUSparseFile.0/x", content: map + content })]);
}

/** Little-endian numbers, each as width and value. */
export function packed(...fields: [width: number, value: number][]) {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const buffer = Buffer.alloc(8);
      buffer.writeBigUInt64LE(BigInt(value));
      return buffer.subarray(0, width);
    }),
  );
}

export const extraField = (id: number, data: Buffer) => Buffer.concat([packed([2, id], [2, data.length]), data]);

/** A zip from whatever fields are given. A member's `wide` lists which of its three numbers go in a zip64 field. */
export function zipOf(
  members,
  { prefix = "", countsPrefix = false, comment = "", end64 = undefined, after = "" } = {},
) {
  const [body, directory] = [[], []];
  let offset = countsPrefix ? prefix.length : 0;
  for (const member of members) {
    const { name, content = "", system = 3, version = 20, attributes = 0o100644 * 0x10000, extra = bytes("") } = member;
    const { deflate = false, streamed = false, utf8 = false, wide = [], gap = "" } = member;
    const raw = Buffer.from(content, "latin1");
    const data = deflate ? deflateRawSync(raw) : raw;
    const common = packed(
      [2, 20],
      [2, (streamed ? 8 : 0) | (utf8 ? 0x800 : 0)],
      [2, deflate ? 8 : 0],
      [2, 0x20a3],
      [2, 0x2ae3],
    );
    const sums = packed([4, crc32(raw)], [4, data.length], [4, raw.length]);
    const lengths = packed([2, name.length], [2, extra.length]);
    const descriptor = streamed ? [bytes("PK\x07\x08"), sums] : [];
    const local = [bytes("PK\x03\x04"), common, streamed ? Buffer.alloc(12) : sums, lengths, bytes(name), extra, data];
    const numbers = { size: raw.length, stored: data.length, offset };
    const narrow = (key): [number, number] => [4, wide.includes(key) ? 0xffffffff : numbers[key]];
    const wides = Object.keys(numbers).flatMap((key) => (wide.includes(key) ? [packed([8, numbers[key]])] : []));
    const extras = Buffer.concat([extra, ...(wides.length ? [extraField(1, Buffer.concat(wides))] : [])]);
    const sizes = packed([4, crc32(raw)], narrow("stored"), narrow("size"), [2, name.length], [2, extras.length]);
    const place = packed([2, 0], [2, 0], [2, 0], [4, attributes], narrow("offset"));
    directory.push(bytes("PK\x01\x02"), packed([1, version], [1, system]), common, sizes, place, bytes(name), extras);
    body.push(Buffer.concat([...local, ...descriptor, bytes(gap)]));
    offset += body.at(-1).length;
  }
  const [count, size] = [members.length, Buffer.concat(directory).length];
  const ends = [];
  if (end64 !== undefined) {
    const fields = packed(
      [8, 44 + end64.length],
      [2, 45],
      [2, 45],
      [8, 0],
      [8, count],
      [8, count],
      [8, size],
      [8, offset],
    );
    ends.push(
      bytes("PK\x06\x06"),
      fields,
      bytes(end64),
      bytes("PK\x06\x07"),
      packed([4, 0], [8, offset + size], [4, 1]),
    );
  }
  const start = end64 === undefined ? offset : 0xffffffff;
  ends.push(bytes("PK\x05\x06"), packed([4, 0], [2, count], [2, count], [4, size], [4, start], [2, comment.length]));
  return Buffer.concat([bytes(prefix), ...body, ...directory, ...ends, bytes(comment + after)]);
}

/** An ar archive whose names are written in the way of dpkg ("plain"), GNU or BSD. */
export function arOf(members: [string, Buffer][], style: string) {
  const entry = (name, data) => {
    const header = `${name.padEnd(16)}${"0".padEnd(12)}0     0     100644  ${String(data.length).padEnd(10)}\`\n`;
    return Buffer.concat([bytes(header), data, bytes(data.length % 2 ? "\n" : "")]);
  };
  const table = members.map(([name]) => `${name}/\n`).join("");
  const entries = members.map(([name, data]) => {
    if (style === "gnu-table") return entry(`/${table.indexOf(`${name}/\n`)}`, data);
    if (!style.startsWith("bsd")) return entry(style === "gnu" ? `${name}/` : name, data);
    const stored = style === "bsd" ? name : name.padEnd(20, "\0");
    return entry(`#1/${stored.length}`, Buffer.concat([bytes(stored), data]));
  });
  const names = style === "gnu-table" ? [entry("//", bytes(table.length % 2 ? `${table}\n` : table))] : [];
  return Buffer.concat([bytes("!<arch>\n"), ...names, ...entries]);
}
