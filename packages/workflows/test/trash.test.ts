import fs, { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { collectGarbage, DataStore, emptyTrash, Fetch, listTrash, restoreTrash } from "bb-fetch2";
import {
  describeWith,
  makeBuild,
  makeGitRepo,
  readTree,
  sha256,
  startServer,
  tempDir,
  writeTree,
} from "bb-fetch2/testing";
import fc from "fast-check";
import { Locks } from "@bb-fetch2/dl-dir";
import { flipByte, namesOf } from "@bb-fetch2/test-support/cache";
import { failure } from "@bb-fetch2/test-support/helpers";
import { addSubmodule } from "@bb-fetch2/test-support/servers/git";

describeWith("git")("the trash", () => {
  let server, DL_DIR, d;
  beforeAll(async () => (server = await startServer()));
  beforeEach(() => (d = new DataStore({ DL_DIR: (DL_DIR = tempDir()) })));
  const fetch = (vars, options = {}) => new Fetch([], new DataStore({ DL_DIR, ...vars }), options).download();
  const offline = (vars, options = {}) => fetch({ ...vars, BB_NO_NETWORK: "1" }, options);
  const pinned = (name, text = name) => ({ SRC_URI: `${server.serve(`/${name}`, text)};sha256sum=${sha256(text)}` });
  const unpinned = (name, text = name) => ({ SRC_URI: server.serve(`/${name}`, text) });
  const trashAll = () => collectGarbage(d, { unusedDays: 0, trash: true });
  const inTrash = async () => namesOf(DL_DIR, await listTrash(d));
  const cache = () => Object.entries(readTree(DL_DIR)).filter(([path]) => !/^\.bb-fetch2|\/$/.test(path));

  test("holds files and clones with their stamps, and a restore leaves DL_DIR as it was", async () => {
    const repo = makeGitRepo();
    await fetch({
      SRC_URI: `${pinned("a.txt").SRC_URI} ${repo.url}`,
      SRCREV: repo.head,
      BB_GENERATE_MIRROR_TARBALLS: "1",
    });
    const before = cache();
    const { garbage } = await trashAll();
    expect(garbage.map(({ trashed, deleted }) => [trashed, deleted])).toEqual(Array(3).fill([true, false]));
    expect([cache(), await inTrash()]).toEqual([[], namesOf(DL_DIR, garbage)]);

    expect(namesOf(DL_DIR, await restoreTrash(d, { names: ["a.txt"] }))).toEqual(["a.txt"]);
    expect((await failure(restoreTrash(d, { names: ["a.txt"] }))).code).toBe("NOT_FOUND");
    await restoreTrash(d);
    expect([cache(), await inTrash()]).toEqual([before, []]);
  });

  test("survives a move of DL_DIR and a gc that deletes, and is emptied by age", async () => {
    await fetch(pinned("old.txt"));
    await trashAll();
    const item = dirname(dirname((await listTrash(d))[0].storedAs));
    renameSync(item, join(dirname(item), basename(item).replace(/^\d+/, String(Date.now() - 31 * 86_400_000))));
    await fetch(pinned("new.txt"));
    await trashAll();
    renameSync(DL_DIR, (DL_DIR = join(tempDir(), "moved")));
    d.setVar("DL_DIR", DL_DIR);
    await collectGarbage(d, { unusedDays: 0, delete: true });

    expect(namesOf(DL_DIR, await emptyTrash(d, { olderThanDays: 30 }))).toEqual(["old.txt"]);
    expect(await inTrash()).toEqual(["new.txt"]);
    await expect(emptyTrash(d, {})).rejects.toThrow("olderThanDays");
    await emptyTrash(d, { olderThanDays: 0 });
    expect(readdirSync(join(DL_DIR, ".bb-fetch2/v1/trash"))).toEqual([]);
  });

  test.each([pinned, unpinned])("gives a file back to a fetch, unless its bytes have changed", async (source) => {
    const [sound, damaged] = [source("sound.txt"), source("damaged.txt")];
    for (const vars of [sound, damaged]) await fetch(vars);
    await trashAll();
    flipByte((await listTrash(d, { names: ["damaged.txt"] }))[0].storedAs);
    const codes = [];
    const [result] = await offline(sound, { onEvent: ({ code }) => codes.push(code) });
    expect([result.place, readFileSync(result.localpath, "utf8")]).toEqual(["cache", "sound.txt"]);
    expect(codes).toContain("TAKEN_FROM_TRASH");
    await expect(offline(damaged)).rejects.toMatchObject({ name: "NetworkAccess" });
    expect([await inTrash(), existsSync(join(DL_DIR, "damaged.txt"))]).toEqual([["damaged.txt"], false]);
  });

  test("gives no file to another URL of the same name", async () => {
    await fetch(unpinned("one/a.txt"));
    await trashAll();
    const [{ localpath }] = await fetch(unpinned("two/a.txt"));
    expect(readFileSync(localpath, "utf8")).toBe("two/a.txt");
    expect((await restoreTrash(d))[0].error.code).toBe("NAME_CLASH");
    expect([readFileSync(localpath, "utf8"), await inTrash()]).toEqual(["two/a.txt", ["a.txt"]]);
  });

  test("loses none of the files that have had one name, in whatever order they come and go", async () => {
    const steps = fc.array(fc.constantFrom("1", "2", "3", "trash", "trash", "restore"), { minLength: 4, maxLength: 8 });
    const property = fc.asyncProperty(steps, async (drawn) => {
      d.setVar("DL_DIR", (DL_DIR = tempDir()));
      const fetched = new Map();
      for (const step of drawn) {
        if (step === "trash") await trashAll();
        else if (step === "restore") await restoreTrash(d);
        else await fetch(fetched.set(step, pinned("a.txt", step)).get(step));
      }
      for (const [text, vars] of fetched) expect(readFileSync((await offline(vars))[0].localpath, "utf8")).toBe(text);
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test.each([{}, { BB_GIT_SHALLOW: "1" }])("gives a repository and its submodule back to a fetch: %j", async (more) => {
    const [sub, repo] = [makeGitRepo({ README: "sub" }), makeGitRepo()];
    const SRCREV = addSubmodule(repo, { path: "sub", url: sub.path, commit: sub.head });
    const vars = { DL_DIR, SRC_URI: repo.url.replace("git:", "gitsm:"), SRCREV, ...more };
    const before = await makeBuild(vars).unpacked();
    await trashAll();
    for (const { path } of [sub, repo]) rmSync(path, { recursive: true });
    expect([await makeBuild(vars).unpacked(), await inTrash()]).toEqual([before, []]);
  });

  test("serves a revision that only the trashed clone has, after another tool has cloned anew", async () => {
    const repo = makeGitRepo();
    const [first, dropped] = [repo.head, repo.commit()];
    await fetch({ SRC_URI: repo.url, SRCREV: dropped });
    const [{ path: clone }] = (await trashAll()).garbage;
    repo.git("reset", "--quiet", "--hard", first);
    repo.git("clone", "--quiet", "--mirror", "--no-local", ".", clone);
    rmSync(repo.path, { recursive: true });
    expect(await fetch({ SRC_URI: repo.url, SRCREV: dropped })).toMatchObject([{ place: "cache", revision: dropped }]);
  });

  test("gives nothing back after clean", async () => {
    const vars = pinned("a.txt");
    await fetch(vars);
    await trashAll();
    await new Fetch([], new DataStore({ DL_DIR, ...vars })).clean();
    expect(await inTrash()).toEqual([]);
  });

  test("waits for BitBake's lock to move, to restore and to delete", async () => {
    await fetch(pinned("a.txt"));
    for (const change of [trashAll, () => restoreTrash(d), trashAll, () => emptyTrash(d, { olderThanDays: 0 })]) {
      const before = await inTrash();
      let changing;
      await new Locks(new AbortController().signal).hold(join(DL_DIR, "a.txt.lock"), async () => {
        changing = change();
        await sleep(150);
        expect(await inTrash()).toEqual(before);
      });
      await changing;
      expect(await inTrash()).not.toEqual(before);
    }
  });

  test.each([
    ["moved", () => Promise.resolve(), () => trashAll()],
    ["restored", () => trashAll(), () => restoreTrash(d)],
  ])("loses no file if the process stops at any write while it is %s", async (_, prepare, change) => {
    const vars = unpinned("a.txt");
    for (let writes = 0, stopped = true; stopped; writes++) {
      d.setVar("DL_DIR", (DL_DIR = tempDir()));
      await fetch(vars);
      await prepare();
      let left = writes;
      // From one write on, none happens, as after a kill.
      const spies = ["mkdirSync", "writeFileSync", "utimesSync", "renameSync", "rmSync", "rmdirSync"].map((name) => {
        const real = fs[name];
        return jest.spyOn(fs, name).mockImplementation((...args) => {
          // Jest writes too, when it first compiles a module that is loaded late.
          const isOurs = typeof args[0] === "number" || String(args[0]).startsWith(DL_DIR);
          if (!isOurs || left-- > 0) return real(...args);
          throw new Error("Stopped.");
        });
      });
      await change().finally(() => spies.forEach((spy) => spy.mockRestore()));
      stopped = left < 0;
      expect(stopped || writes > 4).toBe(true);
      expect(readFileSync((await offline(vars))[0].localpath, "utf8")).toBe("a.txt");
    }
  });

  test("restores nothing to a place outside DL_DIR, whatever a record says", async () => {
    await fetch(pinned("a.txt"));
    await trashAll();
    const item = dirname(dirname((await listTrash(d))[0].storedAs));
    const outside = writeTree(tempDir(), { mine: "" });
    writeFileSync(
      join(item, "entry.json"),
      JSON.stringify({ path: join(outside, "a.txt"), locks: [`${outside}/mine`] }),
    );
    expect([(await restoreTrash(d))[0].error.code, readdirSync(outside)]).toEqual(["DAMAGED_CACHE", ["mine"]]);
    expect((await offline(pinned("a.txt")))[0].place).toBe("cache");
  });
});
