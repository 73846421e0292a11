/** A function that the test runner offers, such as `afterAll`. vitest has them as globals only if it is told to. */
export function ofRunner(name: "afterAll" | "describe" | "expect" | "test"): unknown {
  const vitest = Reflect.get(globalThis, "__vitest_index__") as object | undefined;
  return Reflect.get(globalThis, name) ?? (vitest && Reflect.get(vitest, name));
}
