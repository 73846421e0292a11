import { unpack } from "@bb-fetch2/unpack";
import { readTree, tempDir, testWith } from "bb-fetch2/testing";
import { build, craftTar, craftZip, failure, save } from "@bb-fetch2/test-support/reference-tools";

const files = { a: "a".repeat(600), b: "b".repeat(400) };
const BYTES = failure("LIMIT_EXCEEDED", /limits\.unpackedBytes/);
const ENTRIES = failure("LIMIT_EXCEEDED", /limits\.entries/);

testWith("tar", "zip", "7z", "ar").each([
  ["a.tgz", 'tar -czf "$1" a b'],
  ["label.tar", 'tar -V label -cf "$1" a b'],
  ["a.zip", 'zip -q "$1" a b'],
  ["a.7z", '7z a "$1" a b'],
  ["a.deb", 'tar -cf data.tar a b; ar rc "$1" data.tar'],
])("%s may reach each limit, and not pass it", async (name, script) => {
  const [file, dir] = [build(name, script, files), tempDir()];
  await unpack(file, dir, { limits: { bytes: 1000, entries: 2 } });
  expect(readTree(dir)).toEqual(files);
  await expect(unpack(file, tempDir(), { limits: { bytes: 999 } })).rejects.toMatchObject(BYTES);
  await expect(unpack(file, tempDir(), { limits: { entries: 1 } })).rejects.toMatchObject(ENTRIES);
});

testWith("gzip").each([
  ["a compressed file", "zeros.gz", 'head -c 30M /dev/zero | gzip > "$1"'],
  ["padding", "a.tgz", 'head -c 30M /dev/zero | gzip > "$1"'],
  ["a copy", "zeros", 'truncate -s 30M "$1"'],
])("%s counts, and leaves no part behind", async (_, name, script) => {
  const dir = tempDir();
  await expect(unpack(build(name, script), dir, { limits: { bytes: 5e6 } })).rejects.toMatchObject(BYTES);
  expect(readTree(dir)).toEqual({});
});

test("folders that a name implies count", async () => {
  const file = await craftTar({ name: "a/b/c/d/e" });
  await expect(unpack(file, tempDir(), { limits: { entries: 4 } })).rejects.toMatchObject(ENTRIES);
});

testWith("tar")("by default, a sparse terabyte is refused before it is written", async () => {
  const file = build("a.tar", 'truncate -s 1T huge; tar -Scf "$1" huge');
  await expect(unpack(file, tempDir())).rejects.toMatchObject(BYTES);
});

testWith("python3").each([10, 2e6])("a zip member cannot outgrow its declared size of %i", async (size) => {
  const dir = tempDir();
  const file = craftZip(`add("a", bytes(20000000), compress_type=8); z.filelist[0].file_size = ${size}`);
  await expect(unpack(file, dir)).rejects.toMatchObject(failure("UNPACK_FAILED", "bad size"));
  expect(readTree(dir)).toEqual({});
});

test.each([{ striplevel: -1 }, { striplevel: 1.5 }, { limits: { bytes: NaN } }])("%j is refused", async (options) => {
  await expect(unpack(save("a.tar", ""), tempDir(), options)).rejects.toMatchObject(failure("BAD_PARAMETER"));
});
