import { unpack } from "@bb-fetch2/unpack";
import { makeTarball, readTree, tempDir, writeTree } from "bb-fetch2/testing";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { craftTar, failure, save } from "@bb-fetch2/test-support/reference-tools";

const tarball = (files = { a: "a" }) => save("a.tar", makeTarball(files));

/** Starts an unpack whose xz never ends. */
async function stuck(signal: AbortSignal) {
  const bin = tempDir();
  const script = `#!/bin/sh\necho $$ > "$0.tmp"; mv "$0.tmp" "$0.pid"; exec sleep 100\n`;
  writeTree(bin, { xz: { content: script, mode: 0o755 } });
  const file = save("a.xz", Buffer.from("fd377a585a00", "hex"));
  let outcome;
  const env = { PATH: `${bin}:${process.env.PATH}` };
  const ended = unpack(file, tempDir(), { signal, env }).catch((error) => (outcome = error));
  while (!existsSync(join(bin, "xz.pid")) && !outcome) await setTimeout(5);
  return { ended, pid: Number(readFileSync(join(bin, "xz.pid"), "utf8")) };
}

test("onEntry gets each file and link, and no folder", async () => {
  const dir = tempDir();
  const names = Array.from({ length: 600 }, (_, index) => `d/é${index}`);
  const paths = [];
  const file = await craftTar(
    { name: "d", type: "directory" },
    ...names.map((name) => ({ name })),
    { name: "s", type: "symlink", linkname: "d" },
    { name: "h", type: "link", linkname: names[0] },
  );
  await unpack(file, dir, { onEntry: (path) => paths.push(path) });
  expect(paths).toEqual([...names, "s", "h"].map((name) => join(dir, name)));
});

test("what onEntry throws is the rejection", async () => {
  const error = new Error("mine");
  const onEntry = () => {
    throw error;
  };
  await expect(unpack(tarball(), tempDir(), { onEntry })).rejects.toBe(error);
});

test("a signal that is already aborted writes nothing", async () => {
  const dir = tempDir();
  await expect(unpack(tarball(), join(dir, "new"), { signal: AbortSignal.abort("why") })).rejects.toBe("why");
  expect(readTree(dir)).toEqual({});
});

test("an abort ends the host tool before it rejects", async () => {
  const controller = new AbortController();
  const { ended, pid } = await stuck(controller.signal);
  controller.abort("why");
  expect(await ended).toBe("why");
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
});

test("an abort stops a long write, and leaves no part of the file", async () => {
  const file = save("zeros.gz", Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(1e7)))));
  const [dir, controller] = [tempDir(), new AbortController()];
  const ended = unpack(file, dir, { signal: controller.signal }).catch((error) => error);
  while (readdirSync(dir).length === 0) await setTimeout(1);
  controller.abort("why");
  expect(await ended).toBe("why");
  expect(readdirSync(dir)).toEqual([]);
});

test("calls beyond the workers wait their turn, and one that waits can be aborted", async () => {
  const controller = new AbortController();
  const dirs = Array.from({ length: 12 }, () => tempDir());
  const file = tarball();
  const calls = dirs.map((dir, index) => unpack(file, dir, index === 11 ? { signal: controller.signal } : {}));
  setImmediate(() => controller.abort("why"));
  const results = await Promise.allSettled(calls);
  expect(results.pop()).toEqual({ status: "rejected", reason: "why" });
  expect(dirs.slice(0, 11).map((dir) => readTree(dir))).toEqual(Array(11).fill({ a: "a" }));
});

test.each(["a.tgz", "a.tar"])(
  "the relative path %s follows the working folder, under fake timers too",
  async (name) => {
    const before = process.cwd();
    const dir = writeTree(tempDir(), { [name]: makeTarball({ a: "a" }) });
    process.chdir(dir);
    jest.useFakeTimers();
    try {
      await unpack(name, "out");
    } finally {
      jest.useRealTimers();
      process.chdir(before);
    }
    expect(readTree(join(dir, "out"))).toEqual({ a: "a" });
  },
);

test("a busy worker keeps the process alive, and an idle one does not", () => {
  const dir = tempDir();
  const program = `
    const [src, file, dir] = process.argv.slice(1);
    require(src + "/../../scheduling/src/load-typescript.js"); // Teaches this process to load TypeScript.
    const { unpack } = require(src + "/index.ts");
    let started = 0;
    process.on("worker", (worker) => {
      started++;
      worker.on("exit", () => console.log("waited for the worker"));
    });
    unpack(file, dir + "/1").then(() => unpack(file, dir + "/2")).then(() => console.log(started, "started"));`;
  const args = ["-e", program, join(__dirname, "../src"), tarball(), dir];
  expect(execFileSync(process.execPath, args, { encoding: "utf8" })).toBe("1 started\n");
  expect(readTree(dir)).toEqual({ "1/a": "a", "2/a": "a" });
});

const IN_A_PROCESS = `
  const [src, file, dir] = process.argv.slice(1);
  require(src + "/../../scheduling/src/load-typescript.js");
  const { unpack, warmUp } = require(src + "/index.ts");`;

function printedBy(program: string, dir = tempDir()) {
  const args = ["--no-warnings", "-e", IN_A_PROCESS + program, join(__dirname, "../src"), tarball(), dir];
  return execFileSync(process.execPath, args, { encoding: "utf8" });
}

test.each([
  ["cannot be made", "throw new Error('no threads')"],
  ["fails as it loads", "return new Real('throw new Error(`no threads`)', options)"],
])("if a worker %s, the caller's thread unpacks, with one warning", (_, instead) => {
  const dir = tempDir();
  const program = `
    const threads = require("node:worker_threads"), Real = threads.Worker;
    threads.Worker = function (code, options) { ${instead}; };
    process.on("warning", ({ code, message }) => console.log(code, message));
    warmUp().then(() => unpack(file, dir + "/1")).then(() => unpack(file, dir + "/2"));`;
  expect(printedBy(program, dir)).toMatch(/^WORKER_FAILED .*\(no threads\).*\n$/);
  expect(readTree(dir)).toEqual({ "1/a": "a", "2/a": "a" });
});

test.each([
  ["warmUp()", "started\n"],
  ["warmUp([file])", "started\n"],
  ["Promise.resolve('a result').then(warmUp)", "started\n"],
  ["warmUp([])", ""],
])("%s starts a worker unless it is told of no file", (call, printed) => {
  expect(printedBy(`process.on("worker", () => console.log("started")); ${call};`)).toBe(printed);
});

test("a system error names the file and keeps its cause", async () => {
  await expect(unpack(join(tempDir(), "gone.zip"), tempDir())).rejects.toMatchObject({
    ...failure("UNPACK_FAILED", "gone.zip"),
    cause: { code: "ENOENT" },
  });
});
