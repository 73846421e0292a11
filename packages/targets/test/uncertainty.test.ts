// Whatever an unknown value turns out to be, an answer that was given without it must stay right.
import { UnsupportedRecipeError } from "@bb-fetch2/recipe";
import { RELEASES } from "@bb-fetch2/releases";
import fc from "fast-check";
import { resolveTargets } from "../src/graph/resolve";
import { uncertainAt } from "../src/summary/uncertainty";
import { summarize } from "../src/summary/summarize";

const NAMES = ["a", "b", "c", "d"];
const some = (names, maxLength = 2) => fc.subarray(names, { maxLength }).map((list) => list.join(" "));
const oneOf = (...values) => fc.constantFrom(...values);

const VARIABLES = {
  PV: oneOf("1", "2", "1.1"),
  PE: oneOf("", "", "1"),
  DEFAULT_PREFERENCE: oneOf("", "", "-1"),
  PROVIDES: some(["v", "a", "b"]),
  RPROVIDES: some(["p", "a"]),
  PACKAGES_DYNAMIC: oneOf("", "^p", "^q"),
  DEPENDS: some(["v", "c", "d"], 1),
  RDEPENDS: some(["p", "q", "b"], 1),
  SKIP: oneOf("", "", "", "no"),
};
const SETTINGS = {
  PREFERRED_PROVIDER_v: oneOf("", ...NAMES),
  PREFERRED_PROVIDER_a: oneOf("", ...NAMES),
  PREFERRED_RPROVIDER_p: oneOf("", "", ...NAMES),
  PREFERRED_VERSION_b: oneOf("", "1%", "2"),
  PREFERRED_VERSION_d: oneOf("", "1"),
};
const hiding = (values, most) =>
  fc.record({ values: fc.record(values), hidden: fc.subarray(Object.keys(values), { maxLength: most }) });
const recipe = fc.record({
  name: oneOf(...NAMES),
  priority: oneOf(5, 5, 6),
  variables: hiding(VARIABLES, 1),
  hides: oneOf(false, false, true),
});

function summaryOf({ name, priority, variables: { values, hidden }, hides }, index, isHiding) {
  const isHidden = (variable) => isHiding && hides && hidden.includes(variable);
  const path = `/${index}.bb`;
  const flags = { deptask: "do_fetch", rdeptask: "do_fetch" };
  return summarize(
    { name, path, priority, skipped: isHidden("SKIP") ? uncertainAt("hidden", path) : values.SKIP || undefined },
    {
      getVar(variable) {
        if (isHidden(variable)) throw new UnsupportedRecipeError("hidden", { file: path, line: 1, expression: "" });
        return values[variable];
      },
      getVarFlag: (_, flag) => flags[flag],
      expand: (text) => text,
      tasks: () => new Map([["do_fetch", []]]),
    },
  );
}

/** Also says whether every name in view has a provider. Where one has none, BitBake reports an error. */
async function answer(recipes, settings, target, isHiding) {
  const metadata = {
    recipes: recipes.map((one, index) => summaryOf(one, index, isHiding)),
    setting: (name) =>
      isHiding && settings.hidden.includes(name) ? uncertainAt("hidden", "conf") : (settings.values[name] ?? ""),
  };
  const build = {
    release: RELEASES.master,
    defaultTask: "do_fetch",
    multiconfigs: [],
    pause: () => Promise.resolve(),
    metadataOf: async () => metadata,
  };
  try {
    const { fetched, roots } = await resolveTargets([target], build);
    const { buildability } = roots[0].to.configuration;
    const isClean = [...buildability.seen].every((one) => buildability.canBuild(one));
    return { paths: [...fetched].map(({ summary }) => summary.path).sort(), isClean };
  } catch (error) {
    if (!["NO_PROVIDER", "UNSUPPORTED_RECIPE"].includes(error.code)) throw error;
    return undefined;
  }
}

test("hiding values never changes an answer into another one", async () => {
  let compared = 0;
  const recipes = fc.array(recipe, { minLength: 5, maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(recipes, hiding(SETTINGS, 1), oneOf("a", "b", "v"), async (all, settings, target) => {
      const [whole, partial] = [await answer(all, settings, target, false), await answer(all, settings, target, true)];
      if (!whole?.isClean || !partial) return;
      compared++;
      expect(partial.paths).toEqual(whole.paths);
    }),
    { seed: 15, numRuns: Number(process.env.RUNS ?? 2000) },
  );
  expect(compared).toBeGreaterThan(200);
});
