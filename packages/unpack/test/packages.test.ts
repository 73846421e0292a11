import { unpack } from "@bb-fetch2/unpack";
import { describeWith, readTree, tempDir, testWith } from "bb-fetch2/testing";
import { chmodSync, readFileSync } from "node:fs";
import {
  build,
  expectSameAs,
  failure,
  OLD,
  PROJECT,
  save,
  sh,
  TAR,
  withUmask,
} from "@bb-fetch2/test-support/reference-tools";

describeWith("7z", "7za")("7z", () => {
  test.each([0o022, 0o077])("gives 7za's tree under the umask %i", async (umask) => {
    const file = build("a.7z", `${OLD} 7z a -snl "$1" p`, PROJECT);
    await withUmask(umask, () => expectSameAs('7za x -y "$1"', file));
  });

  test("holds a tar", async () => {
    const file = build("a.tar.7z", `${OLD} tar -cf - p | 7z a -si "$1"`, PROJECT);
    await expectSameAs(`7z x -so "$1" | ${TAR} - --strip-components=1`, file, { striplevel: 1 });
  });

  test("holds a member without a name", async () => {
    await expectSameAs('7za x -y "$1"', build("data.7z", 'echo text | 7z a -si "$1"'));
  });

  test.each(["", "-mhe"])("is refused when encrypted %s", async (flag) => {
    const file = build("a.7z", `7z a -psecret ${flag} "$1" a`, { a: "x" });
    await expect(unpack(file, tempDir())).rejects.toMatchObject(failure("UNPACK_FAILED", /encrypted/));
  });
});

describeWith("dpkg-deb", "ar")("deb and ipk", () => {
  const control = "Package: p\nVersion: 1\nArchitecture: all\nMaintainer: M <m@example.org>\nDescription: d\n";
  const members = `${OLD} tar -czf data.tar.gz ./p; tar -czf control.tar.gz p/README; echo 2.0 > debian-binary;`;

  test.each(["gzip", "xz", "zstd", "none"])("a deb with %s keeps its modes under any umask", async (kind) => {
    const file = build("a.deb", `${OLD} dpkg-deb -Z${kind} -b . "$1"`, { ...PROJECT, "DEBIAN/control": control });
    await withUmask(0o077, () => expectSameAs(`dpkg-deb --fsys-tarfile "$1" | ${TAR} - -p`, file));
  });

  test.each(["bz2", "lzma"])("an ipk with data.tar.%s, and striplevel", async (kind) => {
    const script = `${members} tar -caf data.tar.${kind} ./p; printf odd > odd; ar rc "$1" odd data.tar.${kind}`;
    const reference = `ar x "$1" data.tar.${kind}; ${TAR} data.tar.* -p --strip-components=2; rm data.tar.*`;
    await expectSameAs(reference, build("a.ipk", script, PROJECT), { striplevel: 2 });
  });

  test("an ipk in the old form", async () => {
    const file = build("a.ipk", `${members} tar -czf "$1" ./debian-binary ./data.tar.gz ./control.tar.gz`, PROJECT);
    const paths = [];
    await expectSameAs(`tar -xOf "$1" ./data.tar.gz | ${TAR} - -zp`, file, { onEntry: (path) => paths.push(path) });
    expect(paths.filter((path) => !path.includes("/p/"))).toEqual([]);
  });

  test("a package without data is refused", async () => {
    const file = build("a.deb", 'ar rc "$1" a', { a: "x" });
    await expect(unpack(file, tempDir())).rejects.toMatchObject(failure("UNPACK_FAILED", "no data.tar"));
  });
});

describeWith(
  "rpmbuild",
  "rpm2cpio",
  "cpio",
)("rpm", () => {
  const CPIO = 'rpm2cpio "$1" | cpio --no-absolute-filenames -id';
  const spec = `Name: p\nVersion: 1\nRelease: 1\nSummary: s\nLicense: MIT\nBuildArch: noarch\nAutoReqProv: no
Source0: p-1.tar.gz\nSource1: fix.patch\n%description\nd
%install\nmkdir -p %{buildroot}/opt; cd %{buildroot}/opt; tar -xpf %{SOURCE0}; chmod u+w p/locked; ln p/empty p/void
%files\n/opt/p\n`;
  const rpm = (name: string, flags: string, payload = "w6.gzdio") =>
    build(
      name,
      `${OLD} tar -czf p-1.tar.gz p
      rpmbuild ${flags} -D "_topdir $PWD/top" -D "_sourcedir $PWD" -D "_tmppath $PWD" -D "_dbpath $PWD/db" \
        -D "__os_install_post %nil" -D "_binary_payload ${payload}" p.spec
      mv $(find top -name '*.rpm') "$1"`,
      { ...PROJECT, "p.spec": spec, "fix.patch": "patch\n" },
    );

  test.each(["w6.gzdio", "w6.bzdio", "w2.xzdio", "w2.lzdio", "w3.zstdio", "w.ufdio"])("with %s", async (payload) => {
    const file = rpm("p.rpm", "-bb", payload);
    await withUmask(0o027, () => expectSameAs(CPIO, file));
  });

  test("extract takes members by name or pattern, and unpacks an archive", async () => {
    const file = rpm("p.srpm", "-bs");
    await expectSameAs(`${CPIO} p-1.tar.gz; ${TAR} p-1.tar.gz`, file, { extract: "p-1.tar.gz" });
    await expectSameAs(`${CPIO} '*.pa[st]c?'`, file, { extract: "*.pa[st]c?" });
    await expect(unpack(file, tempDir(), { extract: "p-2.tar.gz" })).rejects.toMatchObject(
      failure("UNPACK_FAILED", 'no member "p-2.tar.gz"'),
    );
  });

  test("extract gives the content of either name of a hard link", async () => {
    const file = rpm("p.rpm", "-bb");
    for (const extract of ["opt/p/README", "opt/p/again"]) {
      const dir = tempDir();
      await unpack(file, dir, { extract: `./${extract}` });
      expect(readTree(dir)).toEqual({ [extract]: "Hello\n" });
    }
  });

  test("a truncated rpm is refused", async () => {
    const whole = readFileSync(rpm("p.rpm", "-bb"));
    for (const length of [50, 200, whole.length - 100, whole.length - 1]) {
      await expect(unpack(save("p.rpm", whole.subarray(0, length)), tempDir())).rejects.toMatchObject(
        failure("UNPACK_FAILED", "truncated"),
      );
    }
  });
});

testWith("tar", "zip", "unzip", "7z", "7za", "cp").each([
  ["a.zip", 'zip -qry "$1" p', 'unzip -q -o "$1"'],
  ["bare.zip", 'zip -qryD "$1" p', 'unzip -q -o "$1"'],
  ["a.tar", 'tar -cf "$1" p', `${TAR} "$1"`],
  ["a.deb", 'tar -cf data.tar p; ar rc "$1" data.tar', `ar p "$1" data.tar | ${TAR} - -p`],
  ["a.7z", '7z a -snl "$1" p', '7za x -y "$1"'],
  ["p", 'mv p "$1"', 'cp --preserve=timestamps --no-dereference --recursive "$1" .'],
])("the folders of %s take the set-group-ID bit from the root as with the tool", async (name, script, command) => {
  const file = build(name, `${OLD} ${script}`, PROJECT);
  const [ours, theirs] = [tempDir(), tempDir()];
  for (const root of [ours, theirs]) chmodSync(root, 0o2775);
  sh(theirs, command, file);
  await unpack(file, ours);
  const modes = (root) => sh(root, "find p -type d -printf '%p %m\\n' | sort");
  expect(modes(ours)).toBe(modes(theirs));
});

testWith("tar").each(["deb", "rpm", "zip", "tar.gz", "tar", "gz"])(
  "a web page named .%s is refused",
  async (ending) => {
    for (const page of ["", "<html>Not found</html>", "<p>Not found</p>".repeat(100)]) {
      await expect(unpack(save(`a.${ending}`, page), tempDir())).rejects.toMatchObject(
        failure("UNPACK_FAILED", "is not"),
      );
    }
  },
);
