export { checkRecipes } from "./check";
export { explainRecipes } from "./explain";
export { fetchRecipes } from "./fetch";
export { collectGarbage } from "./gc";
export { lockRecipes } from "./lock";
export { mirrorRecipes } from "./mirror";
export { verifyDlDir } from "./verify";
