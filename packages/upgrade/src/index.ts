export { findOutdated } from "./outdated/find-outdated";
export type { OutdatedRecipe, OutdatedReport } from "./outdated/find-outdated";
export type { UpgradeConcern, UpgradedRecipe, UpgradeOptions, UpgradeReport } from "./types";
export { upgradeRecipes } from "./upgrade-recipes";
