export { maskAdvice, withoutMaskAdvice } from "./store/unknown-values";
export { RecipeSyntaxError, UnsupportedRecipeError } from "./api/errors";
export { excerptsOf, internalsOf } from "./api/internals";
export type { Internals, Opening } from "./api/internals";
export type { Wanted } from "./api/excerpts";
export { checkSyntax, loadRecipe, openAgain, openBuildFolder, openLayers } from "./open";
export type {
  Assignment,
  LayerInfo,
  Layers,
  MetadataStore,
  OpenedLayers,
  PythonFunction,
  RecipeFile,
  RecipeOptions,
  RecipeSelector,
  RecipeStore,
  RecipeWarning,
  VariableChange,
  Variables,
} from "./api/types";
export { assertAccepted } from "./api/rejection";
