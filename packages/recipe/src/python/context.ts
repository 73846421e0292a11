import { builtInException, builtInType } from "@bb-fetch2/python";
import type { Host, Raised, Run, Unknown, Value } from "@bb-fetch2/python";
import type { RecipeData } from "../store/recipe-data";

export const SKIP_RECIPE = builtInType("SkipRecipe", builtInException("Exception"));
/** What `bb.fatal` raises. */
export const HANDLED_EXCEPTION = builtInType("BBHandledException", builtInException("Exception"));

/** What a piece of a layer's Python is run for. */
export class Context implements Host {
  /** The variables that an inline expression has set, with the text that each had. It must put them back. */
  temporaryWrites: Map<string, string | undefined> | undefined;

  constructor(
    readonly d: RecipeData,
    /** Anonymous Python or an event handler, which runs for its effects, as opposed to an inline expression. */
    readonly isHook: boolean,
    readonly methodOfUnknown?: (name: string, object: Unknown) => Value | undefined,
    /** If set, every variable reads as this, which finds all that the code could ever write. */
    readonly blind?: Unknown,
  ) {}

  readsClock(clock: "day" | "time"): Date {
    this.d.noteClockRead(clock);
    return this.d.outside?.now() ?? new Date();
  }

  changesLongLived(): void {
    this.d.outside?.recorder.note("state", "", "");
  }

  /** Going on gives the values that the recipe would have if it were not skipped. */
  continuesAfter(raised: Raised): boolean {
    if (!this.isHook || !isSkip(raised)) return false;
    this.d.warn("RECIPE_SKIPPED", `BitBake would skip this recipe: ${raised.message}`, raised.at);
    return true;
  }
}

export function isSkip({ exception }: Raised): boolean {
  return exception.type.mro.includes(SKIP_RECIPE);
}

/** There is none while a module is loaded. */
export function contextOf({ host }: Run): Context | undefined {
  return host instanceof Context ? host : undefined;
}
