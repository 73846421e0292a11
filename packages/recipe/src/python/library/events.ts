import type { RecipeData } from "../../recipe-data";
import { Instance, Native, PyClass, unexpected } from "../values";
import type { Members } from "../values";
import { Store } from "./datastore";

/** The events of parsing, and those that handlers commonly tell them from. */
const EVENTS = `ConfigParsed MultiConfigParsed RecipePreDeferredInherits RecipePreFinalise RecipePostKeyExpansion
  RecipeTaskPreProcess RecipeParsed ParseStarted ParseCompleted BuildStarted BuildCompleted BuildInit SanityCheck
  NetworkTest TreeDataPreparationStarted ReachableStamps StaleSetSceneTasks HeartbeatEvent NoProvider`;

export function eventOf(name: string, d: RecipeData, fields: Members): Instance {
  return new Instance(new PyClass(name), { data: new Store(d), ...fields });
}

export const BB_EVENT: Members = {
  ...Object.fromEntries(EVENTS.split(/\s+/).map((name) => [name, new PyClass(name)])),
  getName: new Native("e", ([event]) => {
    if (event instanceof Instance) return event.type.name;
    throw unexpected(event, "an event");
  }),
};
