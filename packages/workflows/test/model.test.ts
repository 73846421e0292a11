import { testWith } from "bb-fetch2/testing";
import { runModel } from "@bb-fetch2/test-support/model/run-model";
import { MIRRORS } from "@bb-fetch2/test-support/cache";

// The soak has the long form of this, in which BitBake reads the results too.

/** One sequence that meets each way to lose something, which a few drawn ones may not. */
const TOUR = [
  ["push", "main", false, false],
  ["push", "release", false, true],
  ["fetch"],
  ["flip", "data", 0.5],
  ["mirror", "one", false],
  ["lock", "head", false],
  ["editLock", "trailing blanks"],
  ["dropBranch"],
  ["push", "main", true, true],
  ["lock", "blob", false],
  ["newDlDir"],
  ["fetch"],
  ["copyDlDir"],
  ["mirror", "one", false],
  ["releaseData"],
  ["gc"],
  ["flip", "pack", 0.85],
  ["repair"],
];

for (const [index, [title, { needs, start }]] of Object.entries(MIRRORS).entries()) {
  testWith(...needs, "flock")(
    `nothing is lost in any sequence of steps, with a mirror in ${title}`,
    async () => runModel(await start(), { seed: 1 + index, runs: 1, steps: 16, examples: index === 0 ? [TOUR] : [] }),
    600_000,
  );
}
