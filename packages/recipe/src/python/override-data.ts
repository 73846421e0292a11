import {
  asText,
  builtInType,
  List,
  Native,
  PyIterator,
  PyObject,
  raised,
  Tuple,
  unexpected,
  Unknown,
} from "@bb-fetch2/python";
import type { Argument, Run, Value } from "@bb-fetch2/python";
import type { RecipeData } from "../store/recipe-data";

/** Reads the datastore, and gives an unknown value where that fails. */
type Look = (run: Run, read: (data: RecipeData) => Value) => Value;

/** BitBake's `d.overridedata`, read only. It gives `[["VAR:a", "a"], …]` for each variable that has overrides. */
export class OverrideData extends PyObject {
  readonly type = TYPE;

  constructor(readonly look: Look) {
    super();
  }

  override onInvalidate(): void {
    // It leads to no way of changing a variable.
  }
}

function method(parameters: string, body: (data: RecipeData, args: Argument[], run: Run) => Value): Native {
  return new Native(`self ${parameters}`, ([self, ...args], run) => {
    if (!(self instanceof OverrideData)) throw unexpected(self, "a table of overrides");
    return self.look(run, (data) =>
      data.wildcardWrite ? new Unknown(data.wildcardWrite.cause) : body(data, args, run),
    );
  });
}

function namesIn(data: RecipeData, run: Run): string[] {
  const names = data.keysWithOverrides();
  run.budget.spend(2000 + names.length);
  return names;
}

function entryOf(data: RecipeData, name: Argument, run: Run): List | undefined {
  const suffixes = data.overrideSuffixes(asText(name));
  run.budget.spend(suffixes.length * 2);
  if (suffixes.length === 0) return undefined;
  return new List(suffixes.map((suffix) => new List([`${asText(name)}:${suffix}`, suffix])));
}

const TYPE = builtInType("overridedata").define({
  __iter__: method("", (data, _, run) => PyIterator.over(namesIn(data, run))),
  __contains__: method("key", (data, [name], run) => entryOf(data, name, run) !== undefined),
  __getitem__: method("key", (data, [name], run) => {
    const entry = entryOf(data, name, run);
    if (!entry) throw raised("KeyError", asText(name));
    return entry;
  }),
  get: method("key default=", (data, [name, fallback = null], run) => entryOf(data, name, run) ?? fallback),
  keys: method("", (data, _, run) => new List(namesIn(data, run))),
  items: method(
    "",
    (data, _, run) => new List(namesIn(data, run).map((name) => new Tuple([name, entryOf(data, name, run) ?? null]))),
  ),
});
