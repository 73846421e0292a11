import { toBoolean } from "@bb-fetch2/datastore";

test("a yes or a no is read, and anything else is named", () => {
  expect(["Yes", "1", "false", "", undefined].map((text) => toBoolean(text, "X"))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(() => toBoolean("maybe", "X")).toThrow('X is "maybe"');
});
