import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { sha256, tempDir, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { filesIn, flipByte } from "../cache";
import { FOREIGN } from "./world";
import type { Wanted, World } from "./world";

const RECIPES = ["lib", "head", "data", "blob"];
const FLIPPABLE = { pack: /\.pack$/, tarball: /^git2_.*gz$/, data: /^data-\d+\.txt$/, blob: /^blob\.txt$/ };
const EDITS = {
  "trailing blanks": (text) => text.replaceAll("\n", "  \n"),
  "no empty lines": (text) => text.replace(/\n\s*\n/g, "\n"),
  CRLF: (text) => text.replace(/\r?\n/g, "\r\n"),
};

/** What can happen. Each step also checks what the command that it runs has claimed. */
export const STEPS = {
  /** Upstream commits or force-pushes, and the pinned recipe may follow. */
  push(world: World, branch, force, isShipped) {
    world.commit(branch, { force });
    if (isShipped) world.lib = { branch, commit: world.tip(branch) };
    world.writeLayer();
  },
  dropBranch: (world: World) => void world.repo.git("update-ref", "-d", "refs/heads/release"),
  changeBlob: (world: World) => world.changeBlob(),
  releaseData: (world: World) => world.releaseData(),

  async fetch(world: World) {
    const served = succeeded(
      world,
      [await world.run(["fetch"])],
      RECIPES.filter((name) => isUpstream(world, name)),
    );
    // A fetch trusts stamps, as BitBake does, so it does not see a flipped byte.
    if (world.isDamaged) return;
    const blob = served.includes("blob") ? readFileSync(join(world.dlDir, "blob.txt"), "utf8") : undefined;
    for (const name of served) for (const wanted of sourcesOf(world, name, blob)) remember(world.cached, wanted);
  },

  /** From this DL_DIR or from a new one, alone, as two shards, or as two whole runs at once. */
  async mirror(world: World, jobs, isFresh) {
    const shards = { one: [[]], shards: ["1/2", "2/2"].map((part) => ["--shard", part]), twice: [[], []] }[jobs];
    const dlDirs = shards.map((_, index) => (isFresh || index > 0 ? tempDir() : world.dlDir));
    const runs = await Promise.all(
      shards.map((shard, index) => world.run(["mirror", "--to", world.mirror.to, ...shard], { dlDir: dlDirs[index] })),
    );
    // The blob has one name, so the mirror can take only one of its contents.
    const expected = RECIPES.filter((name) => isUpstream(world, name) && (name !== "blob" || world.blobs.length === 1));
    const served = succeeded(world, runs, expected);
    const blob = served.includes("blob") ? String(await world.mirror.get("blob.txt")) : undefined;
    for (const name of served) for (const wanted of sourcesOf(world, name, blob)) remember(world.mirrored, wanted);
  },

  async lock(world: World, name, wantsUpdate) {
    const update = wantsUpdate && world.pins[name] !== undefined;
    const { code, stderr } = await world.run([
      "lock",
      name,
      "--output",
      world.lockFile,
      ...(update ? ["--update"] : []),
    ]);
    if (!world.isDamaged && isUpstream(world, name)) expect({ code, stderr }).toMatchObject({ code: 0 });
    if (code !== 0 || (world.pins[name] !== undefined && !update)) return;
    const pin = (await world.readPins())[name];
    expect(name === "head" ? [world.tip("main")] : world.blobs.map(sha256)).toContain(pin);
    world.pins[name] = pin;
    if (name === "blob") forget(world, /blob/);
  },

  async gc(world: World) {
    forgetUnneeded(world);
    const { code, stderr } = await world.run(["gc", "--delete"]);
    expect({ code, stderr }).toMatchObject({ code: 0 });
    const data = filesIn(world.dlDir, /^data-\d+\.txt\.done$/).map((path) => basename(path, ".done"));
    if (!world.isDamaged) expect(data.filter((name) => name !== `data-${world.release}.txt`)).toEqual([]);
  },

  /** Does as verify says, which must end in a sound cache. */
  async repair(world: World) {
    const { code, stderr, report } = await world.run(["verify", "--repair"]);
    expect({ code, stderr }).toMatchObject({ code: 0 });
    const damaged = report.entries.filter(({ state }) => state === "damaged");
    if (!world.isDamaged) return void expect(damaged).toEqual([]);
    world.isDamaged = false;
    await STEPS.fetch(world);
    expect(await world.run(["verify"])).toMatchObject({ code: 0 });
    // verify must not be its own judge.
    for (const clone of filesIn(world.dlDir, /^git2\/[^/]*(?<!\.done|\.lock|_damaged_\d+)$/)) {
      world.repo.git(`--git-dir=${clone}`, "fsck", "--full", "--no-dangling");
    }
  },

  async kill(world: World, command, killAt) {
    const args = {
      fetch: [],
      mirror: ["--to", world.mirror.to],
      gc: ["--delete"],
      lock: ["head", "-o", world.lockFile],
    };
    if (command === "gc") forgetUnneeded(world);
    await world.run([command, ...args[command]], { killAt });
    if (command === "lock" && (await world.readPins()).head === world.tip("main"))
      world.pins.head ??= world.tip("main");
  },

  copyDlDir(world: World) {
    const copy = join(tempDir(), "copy");
    execFileSync("cp", ["-r", world.dlDir, copy]);
    world.dlDir = copy;
  },

  newDlDir(world: World) {
    world.dlDir = writeTree(tempDir(), FOREIGN);
    world.cached.clear();
    world.isDamaged = false;
  },

  flip(world: World, target, fraction) {
    const isLive = (path) => lstatSync(path).isFile() && !path.includes("_damaged_");
    const path = filesIn(world.dlDir, FLIPPABLE[target]).filter(isLive).sort().at(-1);
    if (!path) return;
    flipByte(path, fraction);
    world.isDamaged = true;
    forget(world, { pack: /^git:/, tarball: /^git:/, data: /data-/, blob: /blob/ }[target]);
  },

  editLock(world: World, edit) {
    if (!existsSync(world.lockFile)) return;
    world.ownLines.push(`MY_NOTE_${world.ownLines.length} = "mine"`);
    writeFileSync(world.lockFile, EDITS[edit](`${readFileSync(world.lockFile, "utf8")}${world.ownLines.at(-1)}\n`));
  },
};

const oneOf = (...values) => fc.constantFrom(...values);
const percent = fc.integer({ min: 30, max: 95 }).map((value) => value / 100);
const weighted = (weight, name, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...args) });

/** A step's name and its arguments. */
export const anyStep = fc.oneof(
  weighted(6, "push", oneOf("main", "release"), fc.boolean(), oneOf(true, true, false)),
  weighted(1, "dropBranch"),
  weighted(1, "changeBlob"),
  weighted(1, "releaseData"),
  weighted(4, "fetch"),
  weighted(5, "mirror", oneOf("one", "one", "shards", "twice"), fc.boolean()),
  weighted(3, "lock", oneOf("head", "blob"), fc.boolean()),
  weighted(2, "gc"),
  weighted(2, "repair"),
  weighted(3, "kill", oneOf("fetch", "mirror", "mirror", "gc", "lock"), percent),
  weighted(1, "copyDlDir"),
  weighted(1, "newDlDir"),
  weighted(2, "flip", oneOf(...Object.keys(FLIPPABLE)), percent),
  weighted(1, "editLock", oneOf(...Object.keys(EDITS))),
);

/** The recipes that all runs served. Exit 0 must mean that none failed, and with a sound cache `expected` may not. */
function succeeded(world: World, runs, expected) {
  const failed = runs.flatMap(({ code, stderr, report }) => {
    const failures = [...(report?.failed ?? []), ...(report?.unreadable ?? [])];
    expect({ code, stderr }).toMatchObject({ code: failures.length > 0 ? 1 : 0 });
    return failures.map(({ recipe, error }) => ({ name: recipe.split(/[_-]/)[0], message: error.message }));
  });
  if (!world.isDamaged) expect(failed.filter(({ name }) => expected.includes(name))).toEqual([]);
  return RECIPES.filter((name) => !failed.some((failure) => failure.name === name));
}

/** Whether upstream still has what the recipe asks for. */
function isUpstream(world: World, name) {
  const { lib, pins, blobs } = world;
  if (name === "lib") return world.isOn(lib.branch, lib.commit);
  if (name === "head") return !pins.head || world.isOn("main", pins.head);
  return name === "data" || !pins.blob || pins.blob === sha256(blobs.at(-1));
}

/** @param blob what the command took for the blob, which must be something that upstream gave and the lock allows. */
function sourcesOf(world: World, name, blob): Wanted[] {
  const { lib, pins, release } = world;
  if (name === "lib") return [world.gitSource(lib.branch, lib.commit)];
  if (name === "head") return [world.gitSource("main", pins.head ?? world.tip("main"))];
  if (name === "data")
    return [world.fileSource(`data-${release}.txt`, `data ${release}`), world.fileSource("native.txt", "native")];
  expect(world.blobs.filter((each) => !pins.blob || sha256(each) === pins.blob)).toContain(blob);
  return [world.fileSource("blob.txt", blob)];
}

function remember(known: Map<string, Wanted>, wanted: Wanted) {
  known.set(Object.values(wanted.vars).join(" "), wanted);
}

function forget({ cached }: World, pattern) {
  for (const key of cached.keys()) if (pattern.test(key)) cached.delete(key);
}

function forgetUnneeded(world: World) {
  forget(world, new RegExp(`data-(?!${world.release}\\.)`));
}
