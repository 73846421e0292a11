import { unpack, UnpackError, type UnpackOptions } from "@bb-fetch2/unpack";
import { tempDir, testWith } from "bb-fetch2/testing";
import fc from "fast-check";
import { crc32, gzipSync } from "node:zlib";
import { arOf, bytes, extraField, numberForms, packed, paxBlock, sparseBlocks, tarBlock, zipOf } from "./generated";
import { save, sh, snapshot, TAR } from "@bb-fetch2/test-support/reference-tools";

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100), endOnFailure: true };
const oneOf = fc.constantFrom;
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, value);
const content = fc.oneof(oneOf("", "x", "y".repeat(512), "z".repeat(513)), fc.string({ unit: "binary-ascii" }));

/** Expects each file to give the tree that `command` makes of the first, or all to be refused. Says which it was. */
async function agree(command: string, files: string[], options: UnpackOptions = {}) {
  const theirs = tempDir();
  const said = sh(theirs, `if (${command}) 2>&1; then echo taken; fi`, files[0]);
  const isTaken = said.endsWith("taken\n");
  const expected = isTaken ? snapshot(theirs) : "refused";
  for (const file of files) {
    const ours = tempDir();
    const outcome = await unpack(file, ours, options).then(
      () => snapshot(ours),
      (error) => (error instanceof UnpackError ? (isTaken ? error.message : "refused") : Promise.reject(error)),
    );
    expect(outcome).toEqual(isTaken || outcome === expected ? expected : said);
  }
  return isTaken;
}

/** Runs the property, and makes sure that it did not hold just because all was refused. */
async function check<T>(archives: fc.Arbitrary<T>, compare: (archive: T) => Promise<boolean>, runs = RUNS) {
  let taken = 0;
  await fc.assert(
    fc.asyncProperty(archives, async (archive) => void (taken += Number(await compare(archive)))),
    runs,
  );
  expect(taken).toBeGreaterThan(runs.numRuns / 2);
}

const tarEntry = fc.record({
  kind: oneOf("0", "0", "\0", "7", "Q", "5", "D", "slash", "2", "1", "6", "V", "sparse"),
  stem: oneOf("a", "caf\xc3\xa9", "caf\xe9", "sp ace=\n", "n".repeat(94), "long".repeat(40), "BZh91AY&SY"),
  lead: oneOf("", "", "./", "/"),
  naming: oneOf("header", "header", "prefix", "gnu", "pax", "both"),
  magic: oneOf("posix", "posix", "gnu", "v7"),
  numbers: oneOf("usual", ...numberForms),
  signed: fc.boolean(),
  mode: oneOf(0o644, 0o755, 0o100600, 0o4755, 0o777),
  mtime: oneOf(1e9, 0, 2 ** 32),
  content,
  falseSize: sometimes(oneOf(1, 1024)),
  paxTime: sometimes(oneOf("1234567890.5", "5", "-86400")),
  paxSize: sometimes(fc.constant(true)),
  globalTime: sometimes(oneOf("777", "")),
  sparse: fc.tuple(oneOf("gnu", "0.0", "0.1", "1.0"), fc.subarray([0, 1024, 4096, 8192, 20_480, 65_536])),
});

function tarBytes(entry, index: number) {
  const { kind, stem, lead, naming, falseSize, paxTime, paxSize, globalTime } = entry;
  const base = `${index}${stem}${kind === "slash" ? "/" : ""}`;
  const name = `${lead}top/${base}`;
  if (kind === "sparse") return sparseBlocks(`top/${index}`, entry.sparse[0], entry.sparse[1], 70_000);
  if (kind === "V") return tarBlock({ name: "label", type: "V", content: entry.content });
  const hasContent = "0\x007Q".includes(kind);
  const text = hasContent ? entry.content : kind === "D" ? "Ya\0\0" : "";
  const target = kind === "1" ? "top/first" : kind === "2" ? stem : "";
  const fields = { ...entry, type: kind === "slash" ? "0" : kind, name, content: text, target };
  if (!hasContent && kind !== "D") fields.size = falseSize;
  const [before, pax] = [[], []];
  if (globalTime !== undefined) before.push(paxBlock([globalTime ? ["mtime", globalTime] : ["comment", "c"]], "g"));
  if (naming === "prefix") Object.assign(fields, { name: base, prefix: `${lead}top` });
  if (naming === "gnu" || naming === "both") {
    before.push(tarBlock({ name: "././@LongLink", type: "L", magic: "gnu", content: `${name}\0` }));
    if (target) before.push(tarBlock({ name: "././@LongLink", type: "K", magic: "gnu", content: target }));
  }
  if (naming === "pax" || naming === "both") pax.push(["path", name.replace("top/", "top/pax-")], ["linkpath", target]);
  if (paxTime) pax.push(["mtime", paxTime]);
  if (paxSize && hasContent) pax.push(["size", text.length]);
  if (paxSize && hasContent) fields.size = 0;
  return Buffer.concat([...before, ...(pax.length ? [paxBlock(pax)] : []), tarBlock(fields)]);
}

const ordinary = { naming: "header", falseSize: undefined, paxTime: undefined, paxSize: false, globalTime: undefined };
const tarArchive = fc
  .record({
    entries: fc.array(tarEntry, { minLength: 1, maxLength: 5 }),
    isOrdinary: fc.boolean(),
    end: oneOf(1024, 1024, 0, 512, 10_240),
  })
  .map(({ entries, isOrdinary, end }) => ({
    entries: entries.map((entry) =>
      isOrdinary ? { ...entry, ...ordinary, kind: "0125".includes(entry.kind) ? entry.kind : "0" } : entry,
    ),
    end,
  }));
const tarOf = ({ entries, end }) =>
  Buffer.concat([tarBlock({ name: "top/first", content: "1" }), ...entries.map(tarBytes), Buffer.alloc(end)]);

testWith("tar")("generated tars give GNU tar's tree, wherever the decompressor's pieces end", async () => {
  await check(tarArchive, (archive) => {
    const tar = tarOf(archive);
    const members = [0, 700, 1500].map((at, index, all) => gzipSync(tar.subarray(at, all[index + 1])));
    const padded = save("a.tgz", Buffer.concat([...members, Buffer.alloc(9)]));
    return agree(`${TAR} "$1"`, [save("a.tar", tar), padded]);
  });
});

const zipMember = fc.record({
  name: oneOf("a", "d/b", "d/", "../up", "d/../../e/f", "../", "/abs", "./dot", "d/..", "dos\\name", "v;1", "c\x01"),
  content,
  system: oneOf(3, 3, 3, 0, 0, 1, 2, 5, 6, 7, 10, 11, 13, 14, 16, 19, 30),
  mode: oneOf(0o100644, 0o100755, 0o104711, 0o120777, 0o600, 0),
  dos: oneOf(0, 0x20, 0x21, 0x10, 8),
  deflate: fc.boolean(),
  streamed: fc.boolean(),
  wide: sometimes(fc.subarray(["size", "stored", "offset"])),
  extras: fc.subarray(["unknown", "asi", "times", "oldUnix", "unicode", "staleUnicode"], { maxLength: 3 }),
  gap: sometimes(fc.constant("gap")),
});

function zipFields(member, index: number) {
  const name = member.name.replace(/[a-z](?=[^a-z]*$)/, (last) => `${last}${index}`);
  const unicode = (of: string) => Buffer.concat([packed([1, 1], [4, crc32(bytes(of))]), Buffer.from(`é${index}`)]);
  const asi = packed([2, 0o100750], [4, 0], [4, 0]);
  const fields = {
    unknown: extraField(0xcafe, bytes("")),
    asi: extraField(0x756e, Buffer.concat([packed([4, crc32(asi)]), asi])),
    times: extraField(0x5455, packed([1, 1], [4, 1_100_000_000])),
    oldUnix: extraField(0x5855, packed([4, 5], [4, 1_200_000_000])),
    unicode: extraField(0x7075, unicode(name)),
    staleUnicode: extraField(0x7075, unicode("another")),
  };
  const extras = member.extras.filter((key) => key !== "staleUnicode" || !member.extras.includes("unicode"));
  // Whoever runs the test has to be able to read the result.
  const isLocked = member.system === 1 || (member.mode === 0 && !extras.includes("asi"));
  const mode = isLocked ? 0o100756 : member.mode;
  const text = name.endsWith("/") ? "" : mode === 0o120777 ? "target" : member.content;
  const attributes = (name.endsWith("/") ? mode | 0o700 : mode) * 0x10000 + member.dos;
  // Debian's unzip may take a descriptor for 8 bytes longer than it is, and then finds an overlap.
  const gap = member.streamed ? "8 spare." : member.gap;
  return { ...member, gap, name, content: text, attributes, extra: Buffer.concat(extras.map((key) => fields[key])) };
}

testWith("unzip")("generated zips give unzip's tree", async () => {
  const layout = fc.record({
    prefix: sometimes(oneOf("#!/bin/sh\n", "\x7fELF PK\x03\x04\0\0PK\x01\x02".padEnd(99, "\0"))),
    countsPrefix: fc.boolean(),
    comment: sometimes(oneOf("PK", "c".repeat(65_535))),
    end64: sometimes(fc.constant("")),
    after: sometimes(fc.constant("\0".repeat(100))),
  });
  await check(fc.tuple(fc.array(zipMember, { minLength: 1, maxLength: 4 }), layout), ([members, options]) =>
    // An exit code of 1 is a warning.
    agree('unzip -q -o "$1" || test $? = 1', [save("a.zip", zipOf(members.map(zipFields), options))]),
  );
});

testWith("ar", "tar")("generated packages give the tree of ar and GNU tar", async () => {
  const others = fc.subarray<[string, Buffer]>([
    ["debian-binary", bytes("2.0\n")],
    ["_odd", bytes("odd")],
    ["data.tar.sig", bytes("")],
  ]);
  const style = oneOf("plain", "gnu", "gnu-table", "bsd", "bsd-padded");
  const packages = fc.tuple(
    others,
    others,
    oneOf("data.tar", "data.tar", "data.tar.gz", "data.tar.gz", "data.zip"),
    style,
    tarArchive,
  );
  const command = `data=$(ar t "$1" | grep -x -m1 -E 'data.tar(.gz)?') && ar x "$1" $data && ${TAR} $data -p && rm $data`;
  await check(
    packages,
    ([before, after, name, names, archive]) => {
      const data = name.endsWith(".gz") ? gzipSync(tarOf(archive)) : tarOf(archive);
      return agree(command, [save("a.ipk", arOf([...before, [name, data], ...after], names))]);
    },
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  );
});
