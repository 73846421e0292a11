import { BBFetchException } from "@bb-fetch2/errors";
import { ofRunner } from "./runner";
import { hasTool } from "./tools";

/** The part of a runner's `test` or `describe` that jest and vitest share. */
export interface TestFunction {
  (title: string, body: () => unknown, timeoutMs?: number): void;
  each<Row>(
    table: readonly Row[],
  ): (
    title: string,
    body: (...row: Row extends readonly unknown[] ? Row : [Row]) => unknown,
    timeoutMs?: number,
  ) => void;
}

type Declare = (title: string, ...rest: unknown[]) => void;
type Skip = Declare & { each(...table: unknown[]): Declare };

/**
 * The runner's global `test`, or a skip whose title names the missing tools. Without such globals, as in node:test,
 * use {@link hasTool}.
 *
 * @example
 * testWith("svn", "svnadmin")("checks out a module", async () => {});
 */
export function testWith(...tools: string[]): TestFunction {
  return withTools("test", tools);
}

/**
 * The runner's global `describe`, or a skip whose title names the missing tools. Runners call the body of a skipped
 * `describe` too, so use the tools only in its hooks and tests.
 *
 * @example
 * describeWith("hg")("Mercurial", () => {});
 */
export function describeWith(...tools: string[]): TestFunction {
  return withTools("describe", tools);
}

function withTools(name: "test" | "describe", tools: readonly string[]): TestFunction {
  const declare = ofRunner(name) as (TestFunction & { skip: Skip }) | undefined;
  if (!declare) {
    throw new BBFetchException(`${name}With() needs a global "${name}", and this runner has none.`, {
      code: "NO_TEST_RUNNER",
      hint: 'In node:test, write test(title, { skip: !hasTool("git") }, body).',
    });
  }
  const missing = tools.filter((tool) => !hasTool(tool));
  if (missing.length === 0) return declare;
  const titled =
    (skip: Declare): Declare =>
    (title, ...rest) =>
      skip(`${title} (missing tool: ${missing.join(", ")})`, ...rest);
  const skip = Object.assign(titled(declare.skip), {
    each: (...table: unknown[]) => titled(declare.skip.each(...table)),
  });
  return Object.assign(skip, { skip, only: skip, concurrent: skip, failing: skip });
}
