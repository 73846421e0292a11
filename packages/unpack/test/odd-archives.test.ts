import { unpack } from "@bb-fetch2/unpack";
import { makeBuild, readTree, tempDir, testWith } from "bb-fetch2/testing";
import { statSync } from "node:fs";
import { join } from "node:path";
import { bytes, paxBlock, sparseBlocks, tarBlock, zipOf } from "./generated";
import { build, expectSameAs, failure, save, TAR } from "@bb-fetch2/test-support/reference-tools";

/** The tree, and the warnings that came with it. */
async function unpacked(file: string) {
  const [dir, warnings] = [tempDir(), []];
  await unpack(file, dir, { onWarning: (message) => warnings.push(message) });
  return { tree: readTree(dir), warnings };
}
const tarOf = (...blocks: Buffer[]) => save("a.tar", Buffer.concat(blocks));
const END = Buffer.alloc(1024);

describe("tar", () => {
  test("a folder of the plain type that claims a size swallows no entry", async () => {
    const entries = [
      { name: "d/", size: 1024, mode: 0o755 },
      { name: "d/a", content: "a" },
      { name: "d/b", content: "b" },
    ];
    const file = tarOf(...entries.map(tarBlock), END);
    expect((await unpacked(file)).tree).toEqual({ "d/a": "a", "d/b": "b" });
    const dir = tempDir();
    await unpack(file, dir, { striplevel: 1 });
    expect(readTree(dir)).toEqual({ a: "a", b: "b" });
  });

  testWith("tar")("a last hard link with a size needs no end marker", async () => {
    const file = tarOf(tarBlock({ name: "a", content: "a" }), tarBlock({ name: "h", type: "1", target: "a", size: 1 }));
    await expectSameAs(`${TAR} "$1"`, file);
  });

  testWith("tar").each(["gnu", "pax"])("a hole of 64 GiB is stepped over, as %s, with no host tool", async (format) => {
    const [file, dir] = [build("a.tar", `truncate -s 64G f; echo end >> f; tar -H ${format} -Scf "$1" f`), tempDir()];
    await unpack(file, dir, { env: { PATH: "/nonexistent" } });
    const { size, blocks } = statSync(join(dir, "f"));
    expect(size).toBe(2 ** 36 + 4);
    expect(blocks * 512).toBeLessThan(2 ** 20);
  });

  test("entries after the end marker are left out with a warning", async () => {
    const file = tarOf(tarBlock({ name: "a" }), Buffer.alloc(512), tarBlock({ name: "b" }), END);
    expect(await unpacked(file)).toEqual({ tree: { a: "" }, warnings: [expect.stringContaining('from "b" on')] });
  });

  test("a first name that looks like compressed data is a name", async () => {
    expect((await unpacked(tarOf(tarBlock({ name: "BZh91AY&SY" }), END))).tree).toEqual({ "BZh91AY&SY": "" });
  });

  test.each([
    ["a size that is no number", tarBlock({ name: "b", more: { 124: "12x" } })],
    ["a pax record of the wrong length", Buffer.concat([tarBlock({ name: "x", type: "x", content: "99 a=b\n" })])],
    ["a sparse run past the file's end", sparseBlocks("s", "0.1", [4096], 100)],
    [
      "a sparse run that is not stored",
      Buffer.concat([
        paxBlock([
          ["GNU.sparse.size", 9],
          ["GNU.sparse.map", "0,9"],
        ]),
        tarBlock({ name: "s" }),
      ]),
    ],
  ])("%s is called a damaged header", async (_, block) => {
    await expect(unpacked(tarOf(tarBlock({ name: "a" }), block, END))).rejects.toMatchObject(
      failure("UNPACK_FAILED", /tar header is damaged[^]*Download it again/),
    );
  });
});

describe("zip", () => {
  const jar = zipOf([{ name: "Inner.class", content: "inner" }]).toString("latin1");

  test.each([
    ["", {}, {}],
    ["that was streamed", { streamed: true }, {}],
    ["behind a program", {}, { prefix: "#!/bin/sh\n" }],
    ["that was streamed behind a program", { streamed: true }, { prefix: "#!/bin/sh\n" }],
  ])("a cut zip %s does not pass for the jar that it holds", async (_, member, layout) => {
    const whole = zipOf([{ name: "a" }, { name: "lib.jar", content: jar, ...member }, { name: "z" }], layout);
    expect(Object.keys((await unpacked(save("a.zip", whole))).tree)).toEqual(["a", "lib.jar", "z"]);
    for (const end of [whole.indexOf(bytes(jar)) + jar.length, whole.length - 100, whole.length - 1]) {
      await expect(unpacked(save("a.zip", whole.subarray(0, end)))).rejects.toMatchObject(
        failure("UNPACK_FAILED", "truncated"),
      );
    }
  });

  testWith("tar", "ar", "cpio", "zip", "zstd", "7z").each([
    'tar -cf "$1" README lib.jar',
    'ar rc "$1" README lib.jar',
    'echo lib.jar | cpio -o -H newc > "$1"',
    'zstd < lib.jar > "$1"',
    '7z a -t7z -mx0 "$1" lib.jar',
  ])("what `%s` makes does not pass for the jar that it holds", async (script) => {
    const file = build("a.zip", `head -c 3000 /dev/urandom > noise; zip -q lib.jar noise; ${script}`, { README: "r" });
    await expect(unpacked(file)).rejects.toMatchObject(failure("UNPACK_FAILED", "another kind of archive"));
  });

  test("of two zips in one file, the second does not pass for the whole", async () => {
    const outer = (layout) => save("a.zip", zipOf([{ name: "a" }], layout));
    await expect(unpacked(outer({ after: jar }))).rejects.toMatchObject(failure("UNPACK_FAILED", "another zip"));
    expect((await unpacked(outer({ comment: jar }))).tree).toEqual({ a: "" });
  });

  test("zip64's end record may be longer than usual", async () => {
    const file = save("a.zip", zipOf([{ name: "a", content: "a" }], { end64: "more fields", prefix: "program" }));
    expect((await unpacked(file)).tree).toEqual({ a: "a" });
  });

  test("a DOS name becomes UTF-8, and one that is UTF-8 already stays", async () => {
    const members = ["caf\x82 \x8e\xe1\xff", "th\xc3\xa9"].map((name) => ({ name, system: 0, attributes: 0x20 }));
    expect((await unpacked(save("a.zip", zipOf(members)))).tree).toEqual({ "café Äß\u00a0": "", thé: "" });
  });

  testWith("zip")("a zip of ../src unpacks inside the root, and Fetch passes the warning on", async () => {
    const file = build("p.zip", 'cd work; zip -qr "$1" ../src', { "src/a": "a", "src/b": "b", "work/x": "" });
    const fetch = makeBuild();
    expect(await fetch.unpacked(`file://${file}`)).toEqual({ "src/a": "a", "src/b": "b" });
    expect(fetch.warnings()).toEqual(["ODD_ARCHIVE"]);
  });
});

describe("what follows a compressed member", () => {
  const around = (tool: string, between: string, second = `echo two | ${tool} -c`) =>
    build("f.gz", `(echo one | ${tool} -c; echo one | ${tool} -c; ${between}; ${second}) > "$1"`);
  const ZEROS = "head -c 512 /dev/zero";

  testWith("gzip", "xz").each(["gzip", "xz"])("a %s member after zeros is unpacked", async (tool) => {
    expect(await unpacked(around(tool, ZEROS))).toEqual({ tree: { f: "one\none\ntwo\n" }, warnings: [] });
  });

  testWith("gzip", "bzip2", "xz", "zstd", "lzip").each(["gzip", "bzip2", "xz", "zstd", "lzip"])(
    "zeros after the last %s member are padding, and no cause for a warning",
    async (tool) => {
      expect(await unpacked(around(tool, ZEROS, ":"))).toEqual({ tree: { f: "one\none\n" }, warnings: [] });
    },
  );

  testWith("gzip", "bzip2", "xz", "zstd", "lzip").each([
    ...["bzip2", "zstd", "lzip"].map((tool) => [tool, ZEROS]),
    ...["gzip", "bzip2", "xz", "zstd", "lzip"].map((tool) => [tool, "echo some text"]),
  ])("a %s member after `%s` is refused", async (tool, between) => {
    await expect(unpacked(around(tool, between))).rejects.toMatchObject(failure("UNPACK_FAILED", /would be lost|xz/));
  });

  testWith("gzip", "bzip2", "zstd", "lzip").each(["gzip", "bzip2", "zstd", "lzip"])(
    "text after the last %s member is a warning, and a cut member is an error",
    async (tool) => {
      const warnings = [expect.stringContaining("were ignored")];
      expect(await unpacked(around(tool, "echo some text", ":"))).toEqual({ tree: { f: "one\none\n" }, warnings });
      expect(await unpacked(around(tool, "echo some text", ZEROS))).toMatchObject({ warnings });
      for (const length of [1, 3, 12]) {
        const cut = around(tool, ":", `echo two | ${tool} -c | head -c ${length}`);
        await expect(unpacked(cut)).rejects.toMatchObject(failure("UNPACK_FAILED"));
      }
    },
  );
});
