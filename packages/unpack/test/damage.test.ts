import { unpack, UnpackError } from "@bb-fetch2/unpack";
import { makeTarball, readTree, tempDir, testWith } from "bb-fetch2/testing";
import fc from "fast-check";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build, craftTar, failure, save } from "@bb-fetch2/test-support/reference-tools";

const noise = (length: number) => createHash("shake256", { outputLength: length }).update("seed").digest("hex");
const files = { a: noise(1500), "d/b": noise(700) };
const ARCHIVES = [
  ["tar.gz", "gzip", 'tar -czf "$1" a d'],
  ["tar.xz", "xz", 'tar -cJf "$1" a d'],
  ["tar.bz2", "bzip2", 'tar -cjf "$1" a d'],
  ["tar.zst", "zstd", 'tar --zstd -cf "$1" a d'],
  ["tar.lz", "lzip", 'tar --lzip -cf "$1" a d'],
  ["zip", "zip", 'zip -qr "$1" a d'],
  ["7z", "7z", '7z a "$1" a d'],
  ["tar.7z", "7z", 'tar -cf - a d | 7z a -si "$1"'],
  ["ipk", "ar", 'tar -czf data.tar.gz a d; ar rc "$1" data.tar.gz'],
];

for (const [ending, tool, script] of ARCHIVES) {
  const archive = () => readFileSync(build(`a.${ending}`, script, files));

  testWith(tool)(`a .${ending} that is cut anywhere is refused`, async () => {
    const whole = archive();
    const property = fc.asyncProperty(fc.nat(whole.length - 2), async (length) => {
      const file = save(`a.${ending}`, whole.subarray(0, length));
      await expect(unpack(file, tempDir())).rejects.toMatchObject(failure("UNPACK_FAILED"));
    });
    await fc.assert(property, { seed: 1, numRuns: 15, examples: [[whole.length - 2]] });
  });

  testWith(tool)(`a changed byte in a .${ending} never gives other content`, async () => {
    const whole = archive();
    const property = fc.asyncProperty(fc.nat(whole.length - 1), async (at) => {
      const dir = tempDir();
      const changed = Buffer.from(whole).fill(whole[at] ^ 0x55, at, at + 1);
      await unpack(save(`a.${ending}`, changed), dir).then(
        () => expect(readTree(dir)).toEqual(files),
        (error) => expect(error).toBeInstanceOf(UnpackError),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
}

test.each([300, 512, 1000, 3520, 3700])("a plain tar that is cut at %i is refused", async (length) => {
  const dir = tempDir();
  const file = save("a.tar", makeTarball(files, { compression: "none" }).subarray(0, length));
  await expect(unpack(file, dir)).rejects.toMatchObject(failure("UNPACK_FAILED", /truncated|not a tar/));
  expect(readTree(dir)).toEqual(length > 3512 ? { a: files.a } : {});
});

test("a tar that is cut after a long name is refused", async () => {
  const tar = makeTarball({ a: "", ["n".repeat(200)]: "x" }, { compression: "none" });
  await expect(unpack(save("a.tar", tar.subarray(0, 1536)), tempDir())).rejects.toMatchObject(failure("UNPACK_FAILED"));
});

test("a cut within a header is found after a pax header", async () => {
  const tar = readFileSync(await craftTar({ name: "a", pax: { "GNU.note": "x" } }, { name: "b" }));
  await expect(unpack(save("a.tar", tar.subarray(0, 1700)), tempDir())).rejects.toMatchObject(
    failure("UNPACK_FAILED", "truncated"),
  );
});

test("a corrupt header in the middle is not skipped", async () => {
  const tar = makeTarball(files, { compression: "none" }).fill("x", 3584, 3590);
  await expect(unpack(save("a.tar", tar), tempDir())).rejects.toMatchObject(
    failure("UNPACK_FAILED", "tar header is damaged"),
  );
});

test.each([
  ["a plain entry", {}],
  ["a pax entry", { pax: { "GNU.note": "x" } }],
])("a bad gzip CRC far past the end marker is found after %s", async (_, header) => {
  const tar = await craftTar({ name: "a", ...header });
  const gzip = readFileSync(build("a.tgz", 'truncate -s 12M t; gzip < t > "$1"', { t: readFileSync(tar) }));
  gzip[gzip.length - 6] ^= 1;
  await expect(unpack(save("a.tgz", gzip), tempDir())).rejects.toMatchObject(failure("UNPACK_FAILED", "bad CRC"));
});

test.each([
  ["a hard link to nothing", [{ name: "h", type: "link", linkname: "gone" }], 'missing "gone"'],
  ["a file under a file", [{ name: "f" }, { name: "f/x" }], "needed as a folder"],
  ["a file over a full folder", [{ name: "d/x" }, { name: "d" }], "cannot replace the folder"],
])("%s is an error", async (_, entries, message) => {
  await expect(unpack(await craftTar(...entries), tempDir())).rejects.toMatchObject(failure("UNPACK_FAILED", message));
});
