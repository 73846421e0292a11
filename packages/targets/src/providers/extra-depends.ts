import { compileScript, Interpreter, Unknown } from "@bb-fetch2/python";
import { words } from "../summary/summary";
import type { Metadata, Names, Summary } from "../summary/summary";
import { uncertainAt } from "../summary/uncertainty";

/**
 * Once all recipes are parsed, BitBake lets a recipe add to its `DEPENDS` with the function `calculate_extra_depends`,
 * which is told what `world` stands for. Here it is evaluated when such a recipe's dependencies are first asked for.
 */
export function withExtraDepends(metadata: Metadata, world: () => Names): Metadata {
  const recipes = metadata.recipes.map((recipe): Summary => {
    if (!recipe.extraDepends) return recipe;
    let depends: Names | undefined;
    return {
      ...recipe,
      get depends() {
        return (depends ??= evaluate(recipe, world()));
      },
    };
  });
  return { ...metadata, recipes };
}

function evaluate({ name, path, depends, extraDepends }: Summary, world: Names): Names {
  const { code = "", file = path, line = 0 } = extraDepends ?? {};
  const uncertainty = depends.uncertainty ?? world.uncertainty;
  if (uncertainty) return { known: [], uncertainty };
  const text = `def calculate(deps, world_target, self_pn):\n${code}\n
names = known.split()
calculate(names, set(world.split()), name)
result = " ".join(names)\n`;
  const python = new Interpreter();
  const given = { name, known: depends.known.join(" "), world: world.known.join(" ") };
  const globals = python.createGlobals(new Map(Object.entries(given)));
  const program = compileScript({ text, file, line });
  const result = python.evaluate((run) => (program(globals, run), globals.get("result", run)));
  if (typeof result === "string") return { known: [...new Set(words(result))] };
  const why = result instanceof Unknown ? result.cause.why : "it gives no list";
  return { known: [], uncertainty: uncertainAt(`calculate_extra_depends is not evaluated: ${why}.`, file, line) };
}
