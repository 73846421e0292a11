import { copy, resolveInside, unpack, UnpackError } from "@bb-fetch2/unpack";
import { makeTarball, readTree, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { linkSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, craftTar, craftZip, failure, save } from "@bb-fetch2/test-support/reference-tools";

const ESCAPE = failure("PATH_ESCAPE", "leads outside");
const symlink = (name: string, linkname: string) => ({ name, type: "symlink", linkname });
const link = (name: string, linkname: string) => ({ name, type: "link", linkname });

/** A root with links that an earlier source left, and a check that all around it is as it was. */
function scene() {
  const top = tempDir();
  writeTree(top, {
    "root-outside/victim": "safe",
    "root/out": { symlink: "../root-outside" },
    "root/absolute": { symlink: join(top, "root-outside") },
    "root/victim": { symlink: "../root-outside/victim" },
    "root/dangling": { symlink: "../root-outside/new" },
    "root/sub/up": { symlink: ".." },
    alias: { symlink: "root" },
  });
  const around = () => [
    readTree(top, { ignore: ["root"], modes: true, times: true }),
    statSync(join(top, "root-outside")).ctimeMs,
    statSync(join(top, "root-outside/victim")).ctimeMs,
  ];
  const before = around();
  return { top, root: join(top, "root"), expectUntouched: () => expect(around()).toEqual(before) };
}

test.each([
  ["a name with ..", [{ name: "../root-outside/victim" }]],
  ["an earlier source's link", [{ name: "out/victim" }]],
  ["an earlier source's absolute link", [{ name: "absolute/new/deep" }]],
  ["a dangling link", [{ name: "dangling/x" }]],
  ["its own link", [symlink("l", ".."), { name: "l/x" }]],
  ["a chain of links", [symlink("a", "."), symlink("b", "a/.."), { name: "b/x" }]],
  ["a link that changes", [symlink("l", "sub"), { name: "l/x" }, symlink("l", ".."), { name: "l/y" }]],
  ["a folder that becomes a link", [{ name: "d", type: "directory" }, symlink("d", ".."), { name: "d/x" }]],
  ["a hard link with ..", [link("h", "../root-outside/victim")]],
  ["a hard link through a link", [link("h", "out/victim")]],
  ["a hard link to a link", [link("h", "out"), { name: "h/victim" }]],
  ["an entry that tar-stream does not read", [{ name: "out/victim", pax: { "GNU.note": "x" } }]],
])("a tar cannot leave by %s", async (_, entries) => {
  const { root, expectUntouched } = scene();
  await expect(unpack(await craftTar(...entries), root)).rejects.toMatchObject(ESCAPE);
  expectUntouched();
});

testWith("python3").each(['add("../x")', 'add("..\\\\x", create_system=0)', 'add(".\\x01./x")', 'add("../../x")'])(
  "a zip's %s stays inside, with a warning",
  async (body) => {
    const { root, expectUntouched } = scene();
    const warnings = [];
    await unpack(craftZip(body), root, { onWarning: (message) => warnings.push(message) });
    expect(readTree(root).x).toBe("");
    expect(warnings).toEqual([expect.stringContaining('"../"')]);
    expectUntouched();
  },
);

testWith("python3").each([
  'add("out/victim")',
  'add("out/", mode=0o40777)',
  'add("l", "..", mode=0o120777); add("l/x")',
])("a zip cannot leave by %s", async (body) => {
  const { root, expectUntouched } = scene();
  await expect(unpack(craftZip(body), root)).rejects.toMatchObject(ESCAPE);
  expectUntouched();
});

testWith("7z", "7za")("a 7z cannot leave by a link", async () => {
  const { root, expectUntouched } = scene();
  await expect(unpack(build("a.7z", '7z a "$1" out', { "out/victim": "x" }), root)).rejects.toMatchObject(ESCAPE);
  expectUntouched();
});

test("a destination, a copy and a compressed file cannot leave", async () => {
  const { top, root, expectUntouched } = scene();
  const from = writeTree(tempDir(), { "out/victim": "x" });
  const tarball = save("a.tgz", makeTarball({ x: "x" }));
  for (const attempt of [
    () => unpack(tarball, join(root, "out/new"), { root }),
    () => unpack(tarball, join(top, "new"), { root }),
    () => unpack(save("victim.gz", gzipSync("x")), root),
    () => unpack(save("dangling", "x"), root),
    () => copy(join(from, "out/victim"), join(root, "victim")),
    () => copy(join(from, "out"), join(root, "out")),
    () => copy(from, root, { root }),
    () => copy(from, top, { root }),
  ]) {
    await expect(attempt()).rejects.toMatchObject(ESCAPE);
  }
  expectUntouched();
});

test("a file that shares its inode with one outside is replaced, not written to", async () => {
  const { top, root } = scene();
  for (const file of [save("shared", "new"), await craftTar({ name: "shared", content: "new" })]) {
    const dir = writeTree(join(root, String(file.length)), {});
    linkSync(join(top, "root-outside/victim"), join(dir, "shared"));
    await unpack(file, dir);
    expect(readTree(dir)).toEqual({ shared: "new" });
  }
  expect(readTree(join(top, "root-outside"))).toEqual({ victim: "safe" });
});

test("a link may lead out of the destination while it stays in the root", async () => {
  const { top, root } = scene();
  const paths = [];
  const options = { root: join(top, "alias"), onEntry: (path) => paths.push(path) };
  await unpack(await craftTar({ name: "up/x", content: "x" }), join(root, "sub"), options);
  expect(readTree(root).x).toBe("x");
  expect(paths).toEqual([join(top, "alias/x")]);
});

test("no series of entries changes anything outside", async () => {
  const path = (parts: string[]) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 2 }).map((chosen) => chosen.join("/"));
  const entry = fc.record({
    name: path(["a", "b", ".", "victim", "out", "sub"]),
    type: fc.constantFrom("file", "directory", "symlink", "symlink", "link"),
    linkname: path(["a", "b", ".", "..", "out", "victim", "root-outside"]),
    mode: fc.constant(0o777),
  });
  const property = fc.asyncProperty(fc.array(entry, { minLength: 2, maxLength: 8 }), async (entries) => {
    const { root, expectUntouched } = scene();
    await unpack(await craftTar(...entries), root).catch((error) => expect(error).toBeInstanceOf(UnpackError));
    expectUntouched();
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

describe("resolveInside", () => {
  test("gives the path under the root as it was spelled", () => {
    const { top, root } = scene();
    const alias = join(top, "alias");
    expect(resolveInside(alias, "sub/up/new")).toBe(join(alias, "sub/up/new"));
    expect(resolveInside(alias, join(root, "sub"))).toBe(join(alias, "sub"));
    expect(resolveInside(root, "a/../..b")).toBe(join(root, "..b"));
    expect(resolveInside(root, "")).toBe(root);
    expect(resolveInside(join(top, "not/yet"), "é")).toBe(join(top, "not/yet/é"));
  });

  test.each(["..", "../root-outside", "/", "out", "absolute/x", "victim", "dangling/x", "sub/up/out"])(
    "refuses %s",
    (path) => expect(() => resolveInside(scene().root, path)).toThrow(expect.objectContaining(ESCAPE)),
  );

  test("names a loop of links", () => {
    expect(() => resolveInside(writeTree(tempDir(), { a: { symlink: "a" } }), "a/x")).toThrow(/form a loop/);
  });
});
