import { describeWith, hasTool, testWith } from "bb-fetch2/testing";

test("tools are found by name or by path, and folders are not tools", () => {
  expect(["sh", process.execPath, "no-such-tool", "/"].map(hasTool)).toEqual([true, true, false, false]);
});

test("with its tools present, a test is the runner's own", () => {
  expect(testWith("sh")).toBe(test);
  expect(describeWith("sh")).toBe(describe);
});

test("a skip names the missing tool", () => {
  const [real, titles] = [test.skip, []];
  const record = (title) => titles.push(title);
  test.skip = Object.assign(record, { each: () => record });
  try {
    testWith("sh", "no-such-tool")("one", () => {});
    testWith("no-such-tool").each([1])("row %s", () => {});
  } finally {
    test.skip = real;
  }
  expect(titles).toEqual(["one (missing tool: no-such-tool)", "row %s (missing tool: no-such-tool)"]);
});
