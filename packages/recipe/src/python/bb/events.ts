import { as, builtInType, Instance, List, Native, Unknown } from "@bb-fetch2/python";
import type { Members, PyClass } from "@bb-fetch2/python";
import type { ParseEvent } from "../../store/evaluator";
import type { Store } from "../store";

const EVENT = builtInType("Event");
const RECIPE_EVENT = builtInType("RecipeEvent", EVENT);

/** Classes of events by their names. */
export function eventTypes(names: string, base = EVENT): Record<string, PyClass> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, builtInType(name, base)]));
}

/** The events of parsing, and those that handlers commonly tell them from. */
const EVENTS = {
  ...eventTypes(
    "RecipePreDeferredInherits RecipePreFinalise RecipePostKeyExpansion RecipeTaskPreProcess RecipeParsed",
    RECIPE_EVENT,
  ),
  ...eventTypes(`ConfigParsed MultiConfigParsed ParseStarted ParseProgress ParseCompleted BuildBase BuildInit BuildStarted
    BuildCompleted SanityCheck NetworkTest TreeDataPreparationStarted TreeDataPreparationCompleted DepTreeGenerated
    ReachableStamps StaleSetSceneTasks HeartbeatEvent NoProvider MultipleProviders MetadataEvent MonitorDiskEvent
    DiskFull CacheLoadStarted CacheLoadCompleted OperationStarted OperationCompleted OperationProgress`),
};

export function eventOf({ name, fields }: ParseEvent, data: Store): Instance {
  const event = new Instance(EVENTS[name] ?? EVENT, { data });
  if (name === "RecipeTaskPreProcess")
    event.fields.set("tasklist", Unknown.because("the recipe's tasks are not known"));
  for (const [key, value] of Object.entries(fields))
    event.fields.set(key, value === null || typeof value === "string" ? value : new List([...value]));
  return event;
}

export const EVENT_MEMBERS: Members = {
  ...EVENTS,
  Event: EVENT,
  RecipeEvent: RECIPE_EVENT,
  getName: new Native("e", ([event]) => as(Instance, event).type.name),
};
