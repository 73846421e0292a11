import { releaseOf, SERIES } from "@bb-fetch2/releases";

const of = (version) => releaseOf({ getVar: () => version });

test.each([
  ["1.46.0", "kirkstone"],
  ["2.0.0", "kirkstone"],
  ["2.8", "scarthgap"],
  ["2.10.1", "scarthgap"],
  ["2.16.0", "wrynose"],
  ["2.18.3", "wrynose"],
  ["2.19.0", "master"],
  ["3.0.0", "master"],
  ["", undefined],
  [undefined, undefined],
])("BB_VERSION %s is %s", (version, name) => expect(of(version)?.name).toBe(name));

test("each series is found again from the BB_VERSION that it sets", () => {
  for (const release of SERIES.values()) expect(of(release.bitbake)).toBe(release);
});
