import { unpack } from "@bb-fetch2/unpack";
import { describeWith, readTree, tempDir, testWith } from "bb-fetch2/testing";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { build, craftTar, expectSameAs, OLD, PROJECT, save, TAR, withUmask } from "@bb-fetch2/test-support/reference-tools";

const LONG = `${"folder/".repeat(20)}${"n".repeat(120)}`;
const noTools = { env: { PATH: "/nonexistent" } };

describeWith("tar")("a tar gives GNU tar's tree", () => {
  test.each(["v7", "oldgnu", "gnu", "ustar", "pax"])("in the %s format, with no host tool", async (format) => {
    await expectSameAs(`${TAR} "$1"`, build("a.tar", `${OLD} tar -H ${format} -cf "$1" p`, PROJECT), noTools);
  });

  test.each([0o077, 0o002])("under the umask %i", async (umask) => {
    const file = build("a.tar", `${OLD} tar -cf "$1" p/src/* p/configure p/shared p/setuid`, PROJECT);
    await withUmask(umask, () => expectSameAs(`${TAR} "$1"`, file));
  });

  test.each(["gnu", "pax"])("with long and odd names, as %s", async (format) => {
    const files = { [LONG]: "l", link: { symlink: LONG }, [`${"d".repeat(97)}/cut`]: "c", 'a"b\\c\n -> d': "q" };
    await expectSameAs(`${TAR} "$1"`, build("a.tar", `tar -H ${format} -cf "$1" .`, files));
  });

  test.each(["gnu", "pax"])("with names that are not UTF-8, as %s", async (format) => {
    const files = { a: "first", "caf\udce9/\udcff": "x", link: { symlink: "caf\udce9" }, 'z"\\\n\t': "last" };
    await expectSameAs(`${TAR} "$1"`, build("a.tar", `tar --sort=name -H ${format} -cf "$1" .`, files));
  });

  test.each(["-H gnu", "-H pax --sparse-version=0.0", "-H pax --sparse-version=0.1", "-H pax --sparse-version=1.0"])(
    "with sparse files, by %s",
    async (flags) => {
      const holes = "for i in 1 2 3 4 5 6 7; do echo $i | dd of=p/holes bs=1M seek=$i; done; truncate -s 9M p/holes;";
      const file = build("a.tgz", `${holes} ${OLD} tar --sort=name -S ${flags} -czf "$1" p`, PROJECT);
      const dir = await expectSameAs(`${TAR} "$1"`, file);
      expect(statSync(join(dir, "p/holes")).blocks * 512).toBeLessThan(2 ** 20);
    },
  );

  test.each([
    ["a volume label", 'tar -V label -cf "$1" p'],
    ["incremental folders", 'tar -g snapshot -cf "$1" p'],
    ["a global time", 'tar -H pax --pax-option=mtime=1234567,delete=?time --mtime=@5 -cf "$1" p'],
    ["a time before 1970", 'touch -d 1960-01-01 p/empty; tar -cf "$1" p'],
    ["FIFOs", 'mkfifo p/a p/b p/c; tar -cf "$1" p/a p/b p/README p/c'],
    ["absolute names", `tar -P --transform 's,^p,/p,' -cf "$1" p`],
    ["a file named twice", 'tar -cf "$1" p/README p/README p/again'],
    ["text after the end", 'tar -cf "$1" p; yes signature | head -200 >> "$1"'],
    ["a second archive after the end", 'tar -cf "$1" p/src; tar -cf - p >> "$1"'],
    ["much padding", 'tar -cf "$1" p; truncate -s 20M "$1"'],
    ["no end marker", 'tar -cf - p/README | head -c 1024 > "$1"'],
  ])("with %s", async (_, script) => {
    await expectSameAs(`${TAR} "$1"`, build("a.tar", `${OLD} ${script}`, PROJECT));
  });

  test.each([1, 2, 3])("with striplevel %i", async (striplevel) => {
    const file = build("a.tar", `${OLD} tar -cf "$1" ./p/src ./p/latest ./p/locked`, PROJECT);
    await expectSameAs(`${TAR} "$1" --strip-components=${striplevel}`, file, { striplevel });
  });

  test("with striplevel and hard links", async () => {
    const file = build("a.tar", `${OLD} tar -cf "$1" p`, PROJECT);
    await expectSameAs(`${TAR} "$1" --strip-components=1`, file, { striplevel: 1 });
  });

  test("with repeated entries of changing kinds", async () => {
    const file = await craftTar(
      { name: "a", content: "old" },
      { name: "kept", type: "link", linkname: "a" },
      { name: "a", content: "new", mode: 0o600 },
      { name: "b", type: "directory" },
      { name: "b", content: "was a folder" },
      { name: "c", content: "was a file" },
      { name: "c", type: "directory" },
      { name: "d", type: "symlink", linkname: "a" },
      { name: "d", content: "was a link" },
      { name: "absolute", type: "symlink", linkname: "/etc/example" },
    );
    await expectSameAs(`${TAR} "$1"`, file);
  });

  test("over what an earlier source left", async () => {
    const before = { "real/old": "o", via: { symlink: "real" }, replaced: { symlink: "real" }, file: "old" };
    const file = await craftTar(
      { name: "via/new", content: "n" },
      { name: "replaced", type: "directory" },
      { name: "replaced/x" },
      { name: "file", content: "new" },
    );
    await expectSameAs(`${TAR} "$1"`, file, {}, before);
  });

  test("with a signed header checksum", async () => {
    const tar = readFileSync(build("a.tar", 'tar -H gnu -cf "$1" é', { é: "x" }));
    const sum = new Int8Array(tar.fill(" ", 148, 156).subarray(0, 512)).reduce((a, b) => a + b);
    tar.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
    await expectSameAs(`${TAR} "$1"`, save("a.tar", tar));
  });

  test("and an archive without entries gives an empty folder", async () => {
    const dir = join(tempDir(), "new");
    await unpack(build("a.tgz", 'tar -czf "$1" -T /dev/null'), dir);
    expect(readTree(dir)).toEqual({});
  });
});

testWith("git", "tar")("the tarball of git archive needs no host tool", async () => {
  const commit = "git init -q; git add .; git -c user.name=T -c user.email=t@example.org commit -qm m;";
  await expectSameAs(`${TAR} "$1"`, build("a.tgz", `${commit} git archive -o "$1" HEAD`, PROJECT), noTools);
});

testWith("bsdtar", "tar")("the tarball of bsdtar", async () => {
  await expectSameAs(
    `${TAR} "$1"`,
    build("a.tgz", `${OLD} find . | bsdtar -czf "$1" -n -T -`, { ...PROJECT, [LONG]: "l" }),
  );
});
