export { RecipeSyntaxError, UnsupportedRecipeError } from "./errors";
export { loadRecipe, openBuildFolder, openLayers } from "./open";
export type { Layers, PythonFunction, RecipeOptions, RecipeStore, RecipeWarning, Variables } from "./types";
