import { builtInException, builtInType } from "@bb-fetch2/python";
import type { Host, Raised, Run, Span, Unknown, Value } from "@bb-fetch2/python";
import type { RecipeData } from "../store/recipe-data";

export const SKIP_RECIPE = builtInType("SkipRecipe", builtInException("Exception"));
/** What `bb.fatal` raises. */
export const HANDLED_EXCEPTION = builtInType("BBHandledException", builtInException("Exception"));

/** Variables that every real build has, and that a recipe which is read without OpenEmbedded's layer may lack. */
const OF_EVERY_BUILD =
  /^(BB|BUILD|CLASS|COMBINED|DEPLOY|DISTRO|HOST|IMAGE|MACHINE|PACKAGE|SDK|SITEINFO|STAGING|TARGET|TC|TUNE)|(DIR|dir|prefix|FLAGS|DEPENDS|PROVIDES)$|^([BDST]|CC|CXX|DATE|DATETIME|LICENSE|MLPREFIX)$/;

/** What a piece of a layer's Python is run for. */
export class Context implements Host {
  /** The variables that an inline expression has set, with the text that each had. It must put them back. */
  temporaryWrites: Map<string, string | undefined> | undefined;
  #unset: string[] | undefined;

  constructor(
    readonly d: RecipeData,
    /** Anonymous Python or an event handler, which runs for its effects, as opposed to an inline expression. */
    readonly isHook: boolean,
    readonly methodOfUnknown?: (name: string, object: Unknown) => Value | undefined,
    /** If set, every variable reads as this, which finds all that the code could ever write. */
    readonly everyValue?: Unknown,
  ) {}

  readsClock(clock: "day" | "time"): Date {
    this.d.noteClockRead(clock);
    return this.d.outside?.now() ?? new Date();
  }

  changesLongLived(): void {
    this.d.outside?.recorder.note("state", "", "");
  }

  noteUnset(name: string): void {
    if (this.isHook) (this.#unset ??= []).push(name);
  }

  /** Notes that BitBake would stop with an error, unless it may have skipped the recipe before it came so far. */
  reject(message: string, at: Span | undefined, run: Run): void {
    const maySkip = this.d.warnings.some(({ code }) => code === "RECIPE_MAYBE_SKIPPED");
    if (!maySkip && !run.possibleRaises.some(({ raised }) => isSkip(raised)))
      this.d.warn("RECIPE_REJECTED", `BitBake would stop here: ${message}`, at);
  }

  /** Whether BitBake would meet an uncaught exception too, or whether it may come from something that we left out. */
  isSureOf(raised: Raised, run: Run): boolean {
    const { d } = this;
    if (raised.isInDoubt || d.warnings.some(({ code }) => code === "CLASS_NOT_FOUND")) return false;
    // Code that was not evaluated may have made the file.
    if (run.hasMetUnknown && raised.exception.type.mro.includes(builtInException("OSError"))) return false;
    return d.peek("COREBASE") !== undefined || !this.#unset?.some((name) => OF_EVERY_BUILD.test(name));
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
