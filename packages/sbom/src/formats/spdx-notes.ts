// SPDX has no properties, and no field for much of the model. So both versions carry it as JSON in annotations: one
// for the build, one on each recipe, and one for each statement about a CVE.
import type { BuildContents, CveStatement, ListedRecipe } from "../model";
import { groupBy } from "../plain";
import { MODEL_VERSION, sharedStatements } from "./document";

type BuildNote = Omit<BuildContents, "recipes"> & { readonly model: number; readonly recipes: readonly string[] };
type CveNote = CveStatement & { readonly recipes: readonly string[] };

export function buildNotes(contents: BuildContents): string[] {
  const idsOf = (recipes: readonly ListedRecipe[]): string[] => recipes.map(({ id }) => id);
  return [
    noteOf("build", { model: MODEL_VERSION, ...contents, recipes: idsOf(contents.recipes) }),
    ...sharedStatements(contents.recipes).map(({ statement, recipes }) =>
      noteOf("cve", { ...statement, recipes: idsOf(recipes) }),
    ),
  ];
}

export function recipeNote(recipe: ListedRecipe): string {
  return noteOf("recipe", { ...recipe, cves: undefined });
}

/** Gives nothing for the annotations of another tool. */
export function readNotes(texts: readonly string[]): { model: number; contents: BuildContents } | undefined {
  function notes<Note>(kind: string): Note[] {
    const start = `bb-fetch2:${kind} `;
    return texts.filter((text) => text.startsWith(start)).map((text) => JSON.parse(text.slice(start.length)) as Note);
  }
  const [build] = notes<BuildNote>("build");
  if (!build) return undefined;
  const { model, recipes: ids, ...rest } = build;
  const byId = new Map(notes<ListedRecipe>("recipe").map((recipe) => [recipe.id, recipe]));
  const said = notes<CveNote>("cve").flatMap(({ recipes, ...statement }) => recipes.map((id) => ({ id, statement })));
  const statements = groupBy(said, ({ id }) => id);
  const recipes = ids.map((id) => {
    const recipe = byId.get(id);
    if (!recipe) throw new TypeError(`The annotation of ${id} is missing.`);
    return { ...recipe, cves: statements.get(id)?.map(({ statement }) => statement) ?? [] };
  });
  return { model, contents: { ...rest, recipes } };
}

function noteOf(kind: string, value: object): string {
  return `bb-fetch2:${kind} ${JSON.stringify(value)}`;
}
