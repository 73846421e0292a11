import { readZipEntry, unpack } from "@bb-fetch2/unpack";
import { describeWith, makeZip, readTree, tempDir, testWith } from "bb-fetch2/testing";
import { randomBytes } from "node:crypto";
import { build, craftZip, expectSameAs, failure, OLD, PROJECT, save, withUmask } from "@bb-fetch2/test-support/reference-tools";

const UNZIP = 'unzip -q -o "$1"';
/** For what unzip extracts with a warning. */
const LENIENT = `${UNZIP} || test $? = 1`;

describeWith(
  "zip",
  "unzip",
  "python3",
)("a zip gives unzip's tree", () => {
  test.each([
    ["as zip makes it", 'zip -qry "$1" p'],
    ["with DOS times alone", 'zip -qryX "$1" p'],
    ["without folders", 'zip -qryD "$1" p'],
    ["stored", 'zip -qry0 "$1" p'],
    ["as zip64", 'zip -qry -fz "$1" p'],
    ["streamed", 'zip -qr - p -x p/dangling | cat > "$1"'],
    ["with a long comment", `yes comment | head -3000 | zip -qryz "$1" p`],
    ["with padding after it", 'zip -qry "$1" p; head -c 3000 /dev/zero >> "$1"'],
    ["with DOS names", 'zip -qrk "$1" p/README p/secret p/locked'],
    [
      "with times before 1970 and after 2038",
      'touch -d 1969-06-01 p/empty; touch -d 2040-01-01 p/secret; zip -qry "$1" p',
    ],
    ["with bzip2", 'zip -qry -Z bzip2 "$1" p'],
  ])("%s", async (_, script) => {
    await expectSameAs(UNZIP, build("a.zip", `${OLD} ${script}`, PROJECT));
  });

  test("behind a program", async () => {
    await expectSameAs(LENIENT, build("a.jar", 'zip -qry z.zip p; (echo "#!/bin/sh"; cat z.zip) > "$1"', PROJECT));
  });

  test("with large members", async () => {
    const files = { random: randomBytes(3e6), "stored.bin": randomBytes(2e6), zeros: Buffer.alloc(2e7) };
    await expectSameAs(UNZIP, build("a.zip", 'zip -qr -n .bin "$1" .', files));
  });

  test("with a directory of several batches", async () => {
    await expectSameAs(UNZIP, craftZip('for i in range(1500): add("d/%0200d" % i, str(i))'));
  });

  test.each([0o022, 0o077])("with the attributes of other systems, under the umask %i", async (umask) => {
    const file = craftZip(`
for system in (0, 3, 7, 10, 11, 19):
    for i, bits in enumerate((0x20, 0x21, 0o100755 << 16, 0o100660 << 16, 0o120777 << 16, 0o100444 << 16 | 1)):
        add(f"{system}-{i}", "target", create_system=system, external_attr=bits or 0x20) if bits >> 16 or system != 3 else 0
    add(f"{system}/", create_system=system, external_attr=0o40750 << 16 | 0x10)`);
    await withUmask(umask, () => expectSameAs(UNZIP, file));
  });

  test("with odd names", async () => {
    const file = craftZip(String.raw`
add("dos\\style\\name", "d", create_system=0)
add("unix\\name", "u")
add("control\x01\tchars", "c")
add("version;1", "v")
add("/absolute", "a")
add("./dot//slashes", "s")
add("twice", "first"); add("twice", "second")
add("old", "n", extra=struct.pack("<HHBI", 0x7075, 11, 1, zlib.crc32(b"old")) + "new-é".encode())`);
    await expectSameAs(LENIENT, file);
  });

  test("with names that are not UTF-8", async () => {
    await expectSameAs(UNZIP, save("a.zip", makeZip({ "caf\udce9/men\udcfa": "x" })));
  });

  test("with dos", async () => {
    const file = craftZip(String.raw`
add("text", b"a\r\nb\rc\nd\r\r\ne\x1af\x1a", internal_attr=1)
add("binary", b"a\r\nb")
add("large", b"x" + b"\r\n" * 1500000, internal_attr=1)`);
    await expectSameAs('unzip -q -o -a "$1"', file, { dos: true });
    await expectSameAs(UNZIP, file);
  });

  test("over what an earlier source left", async () => {
    const before = {
      "real/old": "o",
      via: { symlink: "real" },
      "kept/": { mode: 0o700 },
      link: { symlink: "real/old" },
    };
    const file = craftZip(
      'add("via/", mode=0o40700); add("via/new", "n"); add("kept/", mode=0o40755); add("link", "l")',
    );
    await expectSameAs(UNZIP, file, { striplevel: 1 }, before);
  });
});

testWith("7z").each(["Deflate64", "LZMA", "PPMd"])("a zip with the method %s", async (method) => {
  const files = { a: "a", "d/b": "b\n".repeat(5000), "d/c": "", e: "e\n".repeat(5000) };
  const dir = tempDir();
  await unpack(build("a[1]*.zip", `7z a -tzip -mm=${method} z.zip .; mv z.zip "$1"`, files), dir);
  expect(readTree(dir)).toEqual(files);
});

testWith("python3")("a comment that holds the end signature does not mislead", async () => {
  const dir = tempDir();
  await unpack(craftZip(String.raw`add("a", "x"); z.comment = b"PK\5\6" + bytes(30)`), dir);
  expect(readTree(dir)).toEqual({ a: "x" });
});

testWith("zip")("an encrypted member is refused", async () => {
  const file = build("a.zip", 'zip -q -P secret "$1" a', { a: "x" });
  await expect(unpack(file, tempDir())).rejects.toMatchObject(failure("UNPACK_FAILED", '"a" is encrypted'));
});

testWith("zip")("readZipEntry gives one member, or nothing", async () => {
  const file = save("m.zip", makeZip({ "m@v1/a.go": "package m\n", "m@v1/go.mod": "module m\n" }));
  expect(await readZipEntry(file, "m@v1/go.mod")).toEqual(Buffer.from("module m\n"));
  expect(await readZipEntry(file, "go.mod")).toBeUndefined();
});
