import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { BB_VERSIONS } from "@bb-fetch2/test-support/cases/releases";
import type { ReleaseName } from "@bb-fetch2/test-support/cases/releases";

/** The releases that RELEASES_DIR holds, each as `<release>/bitbake` and `<release>/openembedded-core`. */
export function releaseCheckouts() {
  const { RELEASES_DIR } = process.env;
  const found = (Object.keys(BB_VERSIONS) as ReleaseName[])
    .map((release) => ({ release, folder: resolve(RELEASES_DIR ?? "", release) }))
    .filter(({ folder }) => RELEASES_DIR && existsSync(folder))
    .map(({ release, folder }) => ({
      release,
      bitbake: join(folder, "bitbake"),
      core: join(folder, "openembedded-core/meta"),
    }));
  if (found.length > 0) return found;
  throw new Error("Set RELEASES_DIR to a folder with kirkstone/bitbake, kirkstone/openembedded-core, and so on.");
}
