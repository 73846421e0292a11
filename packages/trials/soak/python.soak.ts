import { join } from "node:path";
import { compareWithPython, randomPrograms } from "@bb-fetch2/test-support/python/programs";
import { randomStoreOperations } from "@bb-fetch2/test-support/python/store-operations";
import { tempDir } from "bb-fetch2/testing";
import { releaseCheckouts } from "../interop/release-checkouts";
import { compareWithDatastore } from "./beside-datastore";
import { report, SEED } from "./support";

const CASES = Number(process.env.SOAK_CASES ?? 100_000);
const BATCH = 5000;
const seeds = Array.from({ length: Math.ceil(CASES / BATCH) }, (_, n) => SEED * 1000 + n);
const AN_HOUR = 3_600_000;

test(
  "expressions and statements give what CPython gives, or are refused",
  () => {
    let answered = 0;
    for (const seed of seeds) {
      const result = compareWithPython(randomPrograms(seed, BATCH));
      expect(result.wrong.slice(0, 10)).toEqual([]);
      answered += result.answered;
    }
    report(`${seeds.length * BATCH} programs: ${answered} answered, all as CPython does`);
    expect(answered).toBeGreaterThan(CASES * 0.8);
  },
  AN_HOUR,
);

test(
  "operations on a datastore give what BitBake gives, or are refused",
  async () => {
    const checkouts = releaseCheckouts();
    const place = { folder: tempDir(), judge: join(__dirname, "datastore-judge.py") };
    let [reads, answered] = [0, 0];
    for (const [n, seed] of seeds.entries()) {
      const result = await compareWithDatastore(randomStoreOperations(seed, BATCH), {
        ...checkouts[n % checkouts.length],
        ...place,
      });
      expect(result.wrong.slice(0, 10)).toEqual([]);
      [reads, answered] = [reads + result.reads, answered + result.answered];
    }
    report(`${seeds.length * BATCH} sequences: ${answered} of ${reads} reads answered, all as BitBake does`);
    expect(answered).toBeGreaterThan(reads * 0.7);
  },
  AN_HOUR,
);
