import fc from "fast-check";
import { pickleDigests, unpickleDigests } from "../src/pickle";

describe("the stamp format", () => {
  const digests = fc.dictionary(fc.stringMatching(/^[a-z0-9]+$/), fc.string({ unit: "grapheme" }), {
    noNullPrototype: true,
  });

  test("gives back what was written, and nothing for any shorter part of it", () => {
    const property = fc.property(digests, fc.nat(), (written, cut) => {
      const bytes = pickleDigests(written);
      expect(unpickleDigests(bytes)).toEqual(written);
      expect(unpickleDigests(bytes.subarray(0, cut % bytes.length))).toBeUndefined();
    });
    fc.assert(property, { seed: 1 });
  });

  test("reads changed bytes as strings or as nothing", () => {
    const property = fc.property(digests, fc.nat(), fc.nat(255), (written, at, byte) => {
      const bytes = pickleDigests(written);
      bytes[at % bytes.length] = byte;
      for (const value of Object.values(unpickleDigests(bytes) ?? {})) expect(typeof value).toBe("string");
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
