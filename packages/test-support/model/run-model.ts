import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { makeBuild, sha256, startServer, tempDir } from "bb-fetch2/testing";
import fc from "fast-check";
import { startGitDaemon } from "../servers/git";
import { anyStep, STEPS } from "./steps";
import { FOREIGN, World } from "./world";

const ON_MIRROR = "The user's own file on the mirror.";

/**
 * Draws sequences of steps, and checks the promises after each step. A failure shows the steps that led to it.
 *
 * @param atEnd is given each world after its last step.
 */
export async function runModel(newMirror, { seed, runs, steps, examples = [], atEnd = undefined }) {
  const [server, daemon] = [await startServer(), await startGitDaemon()];
  const sequences = fc.array(anyStep, { minLength: steps, maxLength: steps });
  const property = fc.asyncProperty(sequences, async (sequence) => {
    const world = new World(newMirror(), server, daemon);
    await world.mirror.put("README.txt", ON_MIRROR);
    const checked = new Set<string>();
    for (const [index, [name, ...args]] of sequence.entries()) {
      try {
        await STEPS[name](world, ...args);
        await checkPromises(world, checked);
      } catch (error) {
        throw new Error(`After ${JSON.stringify(sequence.slice(0, index + 1))}:\n${error.message}`, { cause: error });
      }
    }
    await atEnd?.(world);
  });
  // Shrinking would run hundreds of commands more.
  const numRuns = runs + examples.length;
  await fc.assert(property, {
    seed,
    numRuns,
    examples: examples.map((each) => [each]),
    endOnFailure: true,
    unbiased: true,
  });
}

/** @param checked the states that have passed. A source that was served is served again while nothing has changed. */
async function checkPromises(world: World, checked: Set<string>) {
  const isNew = (...state) => !checked.has(String(state)) && checked.add(String(state));
  const { mirror } = world;

  // All that the mirror ever served, it still serves.
  const names = (await mirror.names()).filter((name) => !name.startsWith("."));
  const contents = await Promise.all(names.map(async (name) => [name, sha256(await mirror.get(name))]));
  for (const [key, { vars, tree }] of world.mirrored) {
    const relevant = contents.filter(([name]) =>
      key.startsWith("git:") ? name.startsWith("git2_") : key.includes(name),
    );
    if (isNew("mirror", key, relevant))
      expect({ key, tree: await mirror.serve(vars).catch(String) }).toEqual({ key, tree });
  }

  // All that a kept recipe needs is still there offline. It is tried on a copy, since a fetch mends what it can.
  const listing = execFileSync("find", [
    world.dlDir,
    "!",
    "-type",
    "d",
    "!",
    "-name",
    "*.done",
    "-printf",
    "%p %s %C@\n",
  ]);
  const state = sha256(String(listing).replace(/^.*\.bb-fetch2\/.*\n/gm, ""));
  const unchecked = [...world.cached].filter(([key]) => isNew("cache", key, state));
  const DL_DIR = join(tempDir(), "copy");
  if (unchecked.length > 0) execFileSync("cp", ["-a", world.dlDir, DL_DIR]);
  for (const [key, { vars, tree }] of unchecked) {
    const offline = makeBuild({ ...vars, DL_DIR, BB_NO_NETWORK: "1" });
    expect({ key, tree: await offline.unpacked().catch(String) }).toEqual({ key, tree });
  }

  // No pin has moved unasked.
  expect(await world.readPins()).toEqual(world.pins);

  // No foreign file has changed.
  for (const line of world.ownLines) expect(readFileSync(world.lockFile, "utf8")).toContain(line);
  for (const [name, text] of Object.entries(FOREIGN)) expect(readFileSync(join(world.dlDir, name), "utf8")).toBe(text);
  expect(String(await mirror.get("README.txt"))).toBe(ON_MIRROR);
}
