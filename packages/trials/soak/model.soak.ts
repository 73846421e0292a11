import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tempDir } from "bb-fetch2/testing";
import { runModel } from "@bb-fetch2/test-support/model/run-model";
import { MIRRORS } from "@bb-fetch2/test-support/cache";
import { bitbakeDir } from "../jobs/job";
import { report, SEED } from "./support";
import { pinsReadByBitBake, unpackedByBitBake } from "./with-bitbake";

const RUNS = Number(process.env.SOAK_RUNS ?? 3);
const STEPS = 40;

/** BitBake would need the AWS command for each object of a bucket, so it reads a copy in a folder. */
async function folderOf(mirror) {
  if (!mirror.s3) return mirror.to;
  const folder = tempDir();
  for (const name of await mirror.names()) writeFileSync(join(folder, name), await mirror.get(name));
  return folder;
}

test.each(Object.keys(MIRRORS))("nothing is lost in long sequences, with a mirror in %s", async (title) => {
  bitbakeDir();
  const read = { mirrored: 0, cached: 0, pins: 0 };
  async function atEnd(world) {
    const PREMIRRORS = `.*://.*/.* file://${await folderOf(world.mirror)}/`;
    for (const { vars, tree } of world.mirrored.values()) {
      expect({ vars, tree: await unpackedByBitBake({ ...vars, PREMIRRORS }) }).toEqual({ vars, tree });
      read.mirrored++;
    }
    // Of the commits that upstream has dropped, a clone serves BitBake only those that a branch still holds.
    const isOnBranch = ({ SRC_URI, SRCREV }) => !SRCREV || world.isOn(SRC_URI.split("branch=")[1], SRCREV);
    for (const { vars, tree } of [...world.cached.values()].filter(({ vars }) => isOnBranch(vars))) {
      const DL_DIR = join(tempDir(), "copy");
      execFileSync("cp", ["-a", world.dlDir, DL_DIR]);
      expect({ vars, tree: await unpackedByBitBake({ ...vars, DL_DIR }) }).toEqual({ vars, tree });
      read.cached++;
    }
    if (!existsSync(world.lockFile)) return;
    const pinOf = await pinsReadByBitBake(join(world.dir, "meta"), world.lockFile);
    expect([pinOf("head").revision, pinOf("blob").sha256 || undefined, pinOf("lib").revision]).toEqual([
      world.pins.head ?? "AUTOINC",
      world.pins.blob,
      world.lib.commit,
    ]);
    read.pins += Object.keys(world.pins).length;
  }
  const seed = SEED * 100 + title.length;
  await runModel(await MIRRORS[title].start(), { seed, runs: RUNS, steps: STEPS, atEnd });
  report(
    `${title}: ${RUNS * STEPS} steps. BitBake read ${read.mirrored} sources from the mirror, ${read.cached} from DL_DIR, and ${read.pins} pins.`,
  );
  expect(read.mirrored).toBeGreaterThan(0);
});
