import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isErrorCode } from "@bb-fetch2/errors";
import { ERROR_CODES } from "../src/codes";

const ROOT = join(__dirname, "../../..");
const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const codesIn = (text) => [...new Set([...text.matchAll(/`([A-Z_]+)`/g)].map(([, code]) => code))].sort();
const [, errors, warnings] = read("docs/reference/errors.md").split(/^## /m);

test("the union has the codes that the manual gives for errors, and no other", () => {
  expect([...ERROR_CODES]).toEqual(codesIn(errors));
  expect(["NOT_FOUND", "MY_OWN", "OLD_TLS"].map(isErrorCode)).toEqual([true, false, false]);
});

test("each code that the source spells out is in the union, or is a documented warning", () => {
  const sources = readdirSync(join(ROOT, "packages"))
    .filter((name) => !["trials", "test-support"].includes(name))
    .flatMap((name) =>
      readdirSync(join(ROOT, "packages", name, "src"), { recursive: true })
        .filter((file) => file.endsWith(".ts"))
        .map((file) => read("packages", name, "src", file)),
    );
  const spelt = sources.flatMap((text) => [
    ...text.matchAll(/(?:\bcode:|[cC]ode(?:: string)? =|\bwarn\()\s*"(?!ECONN)([A-Z_]+)"/g),
  ]);
  const others = codesIn(warnings + read("docs/reference/gaps.md") + read("docs/guides/diff.md"));
  expect(spelt.length).toBeGreaterThan(100);
  expect(spelt.map(([, code]) => code).filter((code) => !isErrorCode(code) && !others.includes(code))).toEqual([]);
});
