import { openBuildFolder } from "bb-fetch2";
import { writeBuild } from "@bb-fetch2/test-support/build";

afterEach(() => jest.restoreAllMocks());

/** Resolves as if each step were slow, and counts the turns that the event loop gets after the recipes are read. */
async function turnsWhileResolving(count, onTurn = () => undefined, signal = undefined) {
  const recipes = Array.from({ length: count }, (_, n) => [`r${n}.bb`, n > 0 ? `DEPENDS = "r${n - 1}"` : ""]);
  const layers = await openBuildFolder(writeBuild(Object.fromEntries(recipes)));
  await layers.resolve(["r0"], { cacheIn: false });
  let [now, turns] = [0, 0];
  jest.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  let next = setImmediate(function turn() {
    onTurn(++turns);
    next = setImmediate(turn);
  });
  await layers.resolve([`r${count - 1}`], { signal }).finally(() => clearImmediate(next));
  return turns;
}

test("the event loop can run at least once for each recipe in the graph", async () => {
  expect(await turnsWhileResolving(50)).toBeGreaterThanOrEqual(50);
});

test("a signal stops the following of dependencies", async () => {
  const stop = new AbortController();
  const resolving = turnsWhileResolving(50, (turns) => turns === 10 && stop.abort(new Error("enough")), stop.signal);
  await expect(resolving).rejects.toThrow("enough");
});
