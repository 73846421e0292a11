// BitBake reads stamps with Python's pickle and locks with its fcntl.flock, so these two are the judges here.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describeWith, makeBuild, sha256, startServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { tryLockWithTool } from "../../dl-dir/src/flock";
import { namesIn, pinned, until } from "@bb-fetch2/test-support/helpers";

const PRELUDE = "import fcntl, json, os, pickle, sys\n";
const python = (code, ...args) => execFileSync("python3", ["-c", PRELUDE + code, ...args], { encoding: "utf8" });
const TRY_LOCK = `${PRELUDE}fcntl.flock(open(sys.argv[1], "a+"), fcntl.LOCK_EX | fcntl.LOCK_NB)`;
const pythonCanLock = (path) => !spawnSync("python3", ["-c", TRY_LOCK, path]).stderr.includes("BlockingIOError");

/** Holds a lock in Python. It is released, and its file unlinked, by the function returned. */
async function holdInPython(path) {
  const code = `f = open(sys.argv[1], "a+"); fcntl.flock(f, fcntl.LOCK_EX); print(flush=True)
sys.stdin.read(); os.unlink(sys.argv[1])`;
  const holder = spawn("python3", ["-c", PRELUDE + code, path]);
  await once(holder.stdout, "data");
  return () => once(holder.stdin.end() && holder, "exit");
}

describeWith("python3")("stamps", () => {
  test("Python reads ours", async () => {
    const server = await startServer();
    const md5 = "f97c5d29941bfb1b2fdab0874906ab82";
    const [{ localpath }] = await makeBuild()
      .fetch(`${pinned(server, "/a", "one")};md5sum=${md5}`)
      .download();
    const read = python('print(json.dumps(pickle.load(open(sys.argv[1], "rb"))))', `${localpath}.done`);
    expect(JSON.parse(read)).toEqual({ sha256: sha256("one"), md5 });
  });

  test.each([2, 3, 4, 5])("we believe Python's, in protocol %i", async (protocol) => {
    const build = makeBuild({ BB_NO_NETWORK: "1" });
    // The stamp is false on purpose: only one that was read, and saved the hashing, can give this answer.
    const digests = { md5: "a".repeat(32), sha256: "b".repeat(64), sha512: "c".repeat(128) };
    utimesSync(join(writeTree(build.dlDir, { a: "one" }), "a"), 1000, 1000);
    const write = `pickle.dump(json.loads(sys.argv[2]), open(sys.argv[1], "wb"), ${protocol})`;
    python(write, join(build.dlDir, "a.done"), JSON.stringify(digests));
    const [result] = await build.fetch(`https://example.org/a;sha256sum=${digests.sha256}`).download();
    expect(result).toMatchObject({ place: "cache", digests });
  });
});

describeWith("python3")("locks", () => {
  test("we wait for Python's, and then use what it downloaded", async () => {
    const server = await startServer();
    const build = makeBuild();
    const release = await holdInPython(join(build.dlDir, "a.lock"));
    const download = build.fetch(pinned(server, "/a", "one")).download();
    await until(() => build.events.some(({ type }) => type === "waiting"));
    writeTree(build.dlDir, { a: "one" });
    await release();
    expect((await download)[0].place).toBe("cache");
    expect(server.requests).toEqual([]);
  });

  test("Python is kept out while we download, and the lock file goes afterwards", async () => {
    const server = await startServer();
    const build = makeBuild();
    const seen = [];
    const url = server.serve("/a", () => {
      seen.push(pythonCanLock(join(build.dlDir, "a.lock")));
      return "one";
    });
    await build.fetch(url).download();
    expect(seen).toEqual([false]);
    expect(namesIn(build)).toEqual(["a", "a.done"]);
  });

  test("a wait ends on abort", async () => {
    const stop = new AbortController();
    const build = makeBuild({}, { signal: stop.signal, onEvent: ({ type }) => type === "waiting" && stop.abort() });
    const release = await holdInPython(join(build.dlDir, "a.lock"));
    await expect(build.fetch("https://example.org/a").clean()).rejects.toMatchObject({ name: "AbortError" });
    await release();
  });

  testWith("flock")("flock(1), the fallback, excludes Python both ways", async () => {
    const path = join(tempDir(), "a.lock");
    const release = await holdInPython(path);
    const before = openSync(path, "r");
    expect(tryLockWithTool(before)).toBe(false);
    await release();
    const after = openSync(path, "w");
    expect([pythonCanLock(path), tryLockWithTool(after), pythonCanLock(path)]).toEqual([true, true, false]);
    [before, after].forEach((fd) => closeSync(fd));
  });
});
