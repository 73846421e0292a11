import { inspect } from "node:util";
import { BBFetchException, ChecksumError, FetchError, missingTool, UnpackError } from "@bb-fetch2/errors";

test("errors keep BitBake's hierarchy, and have a name and a code", () => {
  const error = new ChecksumError("Wrong bytes.", "https://example.org/a.tgz");
  expect(error).toBeInstanceOf(FetchError);
  expect(error).toBeInstanceOf(BBFetchException);
  expect(error).toMatchObject({ name: "ChecksumError", code: "CHECKSUM_MISMATCH", url: "https://example.org/a.tgz" });
  expect(new UnpackError("Cut short.")).not.toBeInstanceOf(FetchError);
});

test("the message holds the URL, the reason, each attempt and the hint", () => {
  const attempts = [{ place: "mirror", url: "https://example.org/m/a", code: "NOT_FOUND", reason: "404" }] as const;
  const error = new FetchError("Nowhere.", { url: "https://example.org/a", attempts, hint: "Check it." });
  expect(error.message).toBe("https://example.org/a: Nowhere.\n  mirror https://example.org/m/a: 404\nCheck it.");
});

test("no part of an error shows a secret, its cause included", () => {
  const url = "https://bot:hunter2@example.org/a;pswd=hunter2";
  const error = new FetchError(`Tried ${url}`, { url, hint: url, cause: new TypeError(`Bad URL ${url}`) });
  expect(inspect(error)).toContain("bot:***@example.org");
  expect(inspect(error)).not.toContain("hunter2");
});

test("a missing tool names its package", () => {
  const error = new FetchError(...missingTool("/opt/bin/svn"));
  expect(error.code).toBe("MISSING_TOOL");
  expect(error.message).toContain('Install the package "subversion"');
});

test("an error of another copy of the package is an instance of the same classes, and of no others", () => {
  const [one, other] = [1, 2].map(() => {
    let copy;
    jest.isolateModules(() => (copy = jest.requireActual("../src")));
    return copy;
  });
  class Mine extends one.ChecksumError {}
  const error = new other.ChecksumError("Wrong.");
  const classes = [one.ChecksumError, one.FetchError, one.BBFetchException, one.UnpackError, Mine];
  expect(one.ChecksumError).not.toBe(other.ChecksumError);
  expect(classes.map((Class) => error instanceof Class)).toEqual([true, true, true, false, false]);
  expect([new Mine("Wrong.") instanceof Mine, new Mine("Wrong.") instanceof other.FetchError]).toEqual([true, true]);
});
