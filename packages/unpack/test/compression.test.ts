import { isArchive, unpack } from "@bb-fetch2/unpack";
import { makeTarball, readTree, tempDir, testWith } from "bb-fetch2/testing";
import { randomBytes } from "node:crypto";
import { build, expectSameAs, failure, OLD, PROJECT, save, TAR } from "@bb-fetch2/test-support/reference-tools";

const TOOLS = {
  gzip: ["tgz", "tar.gz", "gz", "z"],
  bzip2: ["tbz", "tbz2", "tar.bz2", "bz2"],
  xz: ["txz", "tar.xz", "xz"],
  zstd: ["tzst", "tar.zst", "zst"],
  lzip: ["tar.lz", "lz"],
  compress: ["tar.Z", "Z"],
};
const text = "line\n".repeat(1000);

for (const [tool, endings] of Object.entries(TOOLS)) {
  testWith(tool).each(endings.filter((ending) => ending.startsWith("t")))("a .%s", async (ending) => {
    await expectSameAs(`${TAR} "$1"`, build(`a.${ending}`, `${OLD} tar -cf - p | ${tool} -c > "$1"`, PROJECT));
  });

  testWith(tool).each(endings.filter((ending) => !ending.startsWith("t")))("a single .%s file", async (ending) => {
    const file = build(`fix.patch.${ending}`, `${tool} -c < text > "$1"`, { text });
    await expectSameAs(`${tool} -dc < "$1" > fix.patch`, file);
  });

  testWith(tool)(`a .tar.gz that ${tool} made`, async () => {
    const file = build("a.tar.gz", `${OLD} tar -cf - p | ${tool} -c > "$1"`, PROJECT);
    await expectSameAs(`${tool} -dc < "$1" | ${TAR} -`, file);
  });

  if (tool === "compress") continue;
  testWith(tool)(`several ${tool} members`, async () => {
    const script = `tar -cf - . | split -b 250000 --filter '${tool} -c' > "$1"`;
    await expectSameAs(`${TAR} "$1"`, build(`a.${endings[0]}`, script, { a: randomBytes(600_000), b: text }));
  });
}

testWith("gzip", "bzip2", "xz", "zstd", "lzip").each([
  ["gzip", "head -c 5000 /dev/zero"],
  ["gzip", "echo"],
  ["gzip", "echo '<html>served by example.org</html>'"],
  ["bzip2", "echo some text"],
  ["lzip", "echo some text"],
  ["zstd", "echo some text"],
  ["xz", "head -c 4096 /dev/zero"],
])("%s data followed by `%s`", async (tool, after) => {
  const dir = tempDir();
  await unpack(build("a.tgz", `(tar -cf - text | ${tool} -c; ${after}) > "$1"`, { text }), dir);
  expect(readTree(dir)).toEqual({ text });
});

testWith("xz").each(["lc=4,pb=0", "lc=0,lp=4,pb=4", "lc=0,lp=0,pb=0", "dict=4KiB", "dict=48KiB"])(
  "an LZMA stream with %s that is named .tar.xz",
  async (settings) => {
    const file = build("a.tar.xz", `${OLD} tar -cf - p | xz --format=lzma --lzma1=${settings} > "$1"`, PROJECT);
    await expectSameAs(`xz -dc "$1" | ${TAR} -`, file);
  },
);

test("a .tar.gz that is not compressed", async () => {
  const dir = tempDir();
  await unpack(save("a.tar.gz", makeTarball({ text }, { compression: "none" })), dir);
  expect(readTree(dir)).toEqual({ text });
});

testWith("gzip")("a large gzip file with a stored name", async () => {
  const file = build("big.gz", 'gzip -c big > "$1"', { big: Buffer.concat([randomBytes(3e6), Buffer.alloc(2e7)]) });
  await expectSameAs('gzip -dc "$1" > big', file);
});

testWith("xz")("a large xz file of several blocks", async () => {
  const file = build("big.xz", 'xz -0 --block-size=1M -T2 < big > "$1"', { big: randomBytes(5e6) });
  await expectSameAs('xz -dc "$1" > big', file);
});

testWith("gzip")("name decides the format and the output's name", async () => {
  const dir = tempDir();
  await unpack(build("download", 'gzip < text > "$1"', { text }), dir, { name: "notes.txt.gz" });
  expect(readTree(dir)).toEqual({ "notes.txt": text });
});

testWith("xz")("a missing tool is named with its package", async () => {
  const file = save("a.tar.xz", makeTarball({ text }, { compression: "xz" }));
  await expect(unpack(file, tempDir(), { env: { PATH: tempDir() } })).rejects.toMatchObject(
    failure("MISSING_TOOL", /"xz" was not found[^]*xz-utils/),
  );
});

test("isArchive knows BitBake's endings and no others", () => {
  const others = ["tar", "7z", "tar.7z", "zip", "jar", "rpm", "srpm", "deb", "ipk"];
  expect([...Object.values(TOOLS).flat(), ...others].filter((ending) => !isArchive(`a.${ending}`))).toEqual([]);
  expect(["a.ZIP", "a.whl", "a.crate", "a.tar.lzma", "a.tlz", "a.gz.sig", "tar", ""].filter(isArchive)).toEqual([]);
});
