import { copy, unpack, warmUp } from "@bb-fetch2/unpack";
import { makeTarball, readTree, tempDir } from "bb-fetch2/testing";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import * as pool from "../src/pool";
import { SMALL_CONTENT } from "../src/small";
import { craftTar, failure, save } from "@bb-fetch2/test-support/reference-tools";

jest.mock("../src/pool", () => {
  const real = jest.requireActual("../src/pool");
  return { runInWorker: jest.fn(real.runInWorker), startIdleWorker: jest.fn() };
});
afterEach(() => jest.clearAllMocks());

const MANY = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`p/${index}`, `${index}`]));
const small = (files = MANY) => save("a.tar.gz", makeTarball(files));

test("a small tar.gz and a small copy need no worker", async () => {
  const [dir, archive, patch] = [tempDir(), small(), save("fix.patch", Buffer.from("+"))];
  await warmUp([archive, patch]);
  await unpack(archive, dir);
  await copy(patch, join(dir, "fix.patch"));
  expect(readTree(dir)).toEqual({ ...MANY, "fix.patch": "+" });
  expect(pool.runInWorker).not.toHaveBeenCalled();
  expect(pool.startIdleWorker).not.toHaveBeenCalled();
});

test("warmUp starts a worker for any other file, or where it is told of none", async () => {
  await warmUp([small(), save("a.zip", Buffer.from("PK"))]);
  await warmUp();
  await Promise.resolve("a result").then(warmUp as never);
  await Promise.all([1]).then(warmUp as never);
  expect(pool.startIdleWorker).toHaveBeenCalledTimes(4);
});

test("a small file with much in it goes to a worker, whatever size its last member gives", async () => {
  const files = { large: "x".repeat(SMALL_CONTENT) };
  const tar = gunzipSync(makeTarball(files));
  for (const members of [[tar], [tar.subarray(0, -512), tar.subarray(-512)]]) {
    const dir = tempDir();
    await unpack(save("a.tgz", Buffer.concat(members.map((member) => gzipSync(member)))), dir);
    expect(readTree(dir)).toEqual(files);
  }
  expect(pool.runInWorker).toHaveBeenCalledTimes(2);
});

test.each([
  ["a deep name", { name: `${"a/".repeat(30)}f` }],
  ["a link to a deep place", { name: "l", type: "symlink", linkname: "a/".repeat(30) }],
  ["a FIFO", { name: "f", type: "fifo" }],
])("an archive with %s goes to a worker", async (_, entry) => {
  const dir = tempDir();
  await unpack(save("a.tgz", gzipSync(readFileSync(await craftTar({ name: "first" }, entry)))), dir);
  expect(readdirSync(dir)).toHaveLength(2);
  expect(pool.runInWorker).toHaveBeenCalledTimes(1);
});

test("of calls at the same time, the caller's thread takes one", async () => {
  const [dirs, file] = [[tempDir(), tempDir(), tempDir()], small()];
  await Promise.all(dirs.map((dir) => unpack(file, dir)));
  expect(dirs.map((dir) => readTree(dir))).toEqual([MANY, MANY, MANY]);
  expect(pool.runInWorker).toHaveBeenCalledTimes(2);
});

test("on a slow disk the event loop still turns, and an abort is heard", async () => {
  const [dir, controller] = [tempDir(), new AbortController()];
  const slowly = () => {
    setImmediate(() => controller.abort("why"));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
  };
  await expect(unpack(small(), dir, { signal: controller.signal, onEntry: slowly })).rejects.toBe("why");
  expect(readdirSync(join(dir, "p")).length).toBeLessThan(20);
});

test("what onEntry throws is the rejection, and nothing more is written", async () => {
  const [dir, error] = [tempDir(), new Error("mine")];
  const onEntry = () => {
    throw error;
  };
  await expect(unpack(small(), dir, { onEntry })).rejects.toBe(error);
  expect(readdirSync(join(dir, "p"))).toHaveLength(1);
});

test("the limits and the root hold as they do in a worker", async () => {
  for (const limits of [{ entries: 10 }, { bytes: 10 }]) {
    await expect(unpack(small(), tempDir(), { limits })).rejects.toMatchObject(failure("LIMIT_EXCEEDED", "a.tar.gz"));
  }
  const outside = tempDir();
  const tar = await craftTar({ name: "out", type: "symlink", linkname: outside }, { name: "out/file" });
  const file = save("a.tgz", gzipSync(readFileSync(tar)));
  await expect(unpack(file, tempDir())).rejects.toMatchObject(failure("PATH_ESCAPE", "a.tgz"));
  expect(readTree(outside)).toEqual({});
  expect(pool.runInWorker).not.toHaveBeenCalled();
});
