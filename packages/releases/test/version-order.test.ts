import { compareVersions } from "@bb-fetch2/releases";

test("versions are in BitBake's order", () => {
  const ordered = ["1.0~rc1", "1.0", "1.0a", "1.0.1", "1.9", "1.10", "2"];
  expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered);
});
