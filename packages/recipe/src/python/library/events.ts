import type { RecipeData } from "../../recipe-data";
import { Unknown } from "@bb-fetch2/python";
import type { ParseEvent } from "../../evaluator";
import { Instance, List, Native, PyClass, unexpected } from "../values";
import type { Members } from "../values";
import { Store } from "./datastore";

/** The events of parsing, and those that handlers commonly tell them from. */
const EVENTS = `ConfigParsed MultiConfigParsed RecipePreDeferredInherits RecipePreFinalise RecipePostKeyExpansion
  RecipeTaskPreProcess RecipeParsed ParseStarted ParseCompleted BuildStarted BuildCompleted BuildInit SanityCheck
  NetworkTest TreeDataPreparationStarted ReachableStamps StaleSetSceneTasks HeartbeatEvent NoProvider`;

export function eventOf({ name, fields }: ParseEvent, d: RecipeData): Instance {
  const tasklist = new List([new Unknown({ why: "tasks are not modelled", at: undefined }, "do_")]);
  const given = Object.entries(fields).map(([key, is]) => [key, is && typeof is === "object" ? new List([...is]) : is]);
  return new Instance(new PyClass(name), { data: new Store(d), tasklist, ...(Object.fromEntries(given) as Members) });
}

export const BB_EVENT: Members = {
  ...Object.fromEntries(EVENTS.split(/\s+/).map((name) => [name, new PyClass(name)])),
  getName: new Native("e", ([event]) => {
    if (event instanceof Instance) return event.type.name;
    throw unexpected(event, "an event");
  }),
};
