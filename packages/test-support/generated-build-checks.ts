import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { buildProgram } from "../cli/src/program";

/** Runs the command in this process, since starting it costs more than all that it does with a tiny build. */
export async function runInProcess(...args) {
  let said = "";
  const spies = [process.stdout, process.stderr].map((stream) =>
    jest.spyOn(stream, "write").mockImplementation((text) => Boolean((said += text))),
  );
  try {
    await buildProgram(new AbortController().signal).parseAsync(args, { from: "user" });
    if (process.exitCode) throw new Error(`${args.join(" ")} failed:\n${said}`);
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** The sources in a DL_DIR or on a mirror, each by its name on a mirror. */
export function sourcesIn(folder) {
  const inFolder = (path) => (existsSync(path) ? readdirSync(path).filter((name) => !/^\.|\.done$/.test(name)) : []);
  const clones = inFolder(join(folder, "git2")).map((name) => `git2_${name}.tar.gz`);
  return [...new Set([...inFolder(folder).filter((name) => name !== "git2"), ...clones])].sort();
}

/**
 * Holds `mirror` and `gc`, with and without `--target`, to what a generated build fetches.
 *
 * @param fetched for its machine. `fetchedEarlier` is for the machine that it was used for before.
 */
export async function expectMirrorAndGcToAgree(build, fetched, fetchedEarlier = []) {
  const stamped = [...build.downloads, "stale.txt"].flatMap((name) => [
    [name, name],
    [`${name}.done`, ""],
  ]);
  const dlDir = writeTree(tempDir(), Object.fromEntries(stamped));
  const [ofTargets, ofLayers] = [tempDir(), tempDir()];
  const whole = ["--build", build.dir, "--dl-dir", dlDir, "--offline"];
  const targets = [...whole, "--target", build.targets.join(" ")];
  const lacking = (wanted, folder) => wanted.filter((name) => !sourcesIn(folder).includes(name));

  await runInProcess("mirror", ...targets, "--no-cache", "--to", ofTargets);
  expect({ mirrorOfTargets: sourcesIn(ofTargets) }).toEqual({ mirrorOfTargets: fetched });
  await runInProcess("mirror", ...whole, "--to", ofLayers);
  expect({ notOnMirrorOfLayers: lacking(fetched, ofLayers) }).toEqual({ notOnMirrorOfLayers: [] });

  // The earlier machine's repositories were never cloned.
  const needed = [...fetched, ...fetchedEarlier.filter((name) => sourcesIn(dlDir).includes(name))];
  for (const selection of [whole, targets]) {
    await runInProcess("gc", ...selection, "--delete");
    expect({ removed: lacking([...needed, "stale.txt"], dlDir) }).toEqual({ removed: ["stale.txt"] });
  }
  for (const folder of [dlDir, ofTargets, ofLayers]) rmSync(folder, { recursive: true });
}
