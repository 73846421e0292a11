import { atOnce } from "@bb-fetch2/scheduling";
import type { Steps } from "@bb-fetch2/scheduling";
import { isUncertain } from "../summary/uncertainty";
import { words } from "../summary/summary";
import type { Summary } from "../summary/summary";
import { providersOf } from "./providers";
import type { Need, Providers } from "./providers";

/** A recipe's wish for a name, with the variable or flag that holds it. */
export interface Request {
  readonly need: Need;
  readonly via: string;
}

/**
 * Finds the recipes that cannot be built, because something that any of their tasks asks for has no provider that can.
 * Only what is certain counts against a recipe.
 */
export class Buildability {
  /** Every provider of every name that was followed, chosen or not. */
  readonly seen = new Set<Summary>();
  readonly #askedBy = new Map<Need, { readonly recipe: Summary; readonly via: string }[]>();
  readonly #offers = new Map<Summary, Need[]>();
  readonly #lacks = new Map<Summary, Request>();

  constructor(private readonly providers: Providers) {}

  /** Follows a name to all that it could lead to. The other methods know only what has been followed. */
  follow(start: Need): void {
    if (!this.#askedBy.has(start)) atOnce(this.following(start));
  }

  /** Like `follow`, in steps. Nothing may be asked before the last. */
  *following(start: Need): Steps {
    if (this.#askedBy.has(start)) return;
    this.#askedBy.set(start, []);
    const [queue, suspects] = [[start], new Set<Need>()];
    for (const need of queue) {
      suspects.add(need);
      for (const { recipe } of providersOf(need)) {
        this.#offers.set(recipe, [...(this.#offers.get(recipe) ?? []), need]);
        if (this.seen.has(recipe)) continue;
        this.seen.add(recipe);
        yield;
        for (const { need: next, via } of this.#requestsOf(recipe)) {
          if (!this.#askedBy.has(next)) queue.push((this.#askedBy.set(next, []), next));
          this.#askedBy.get(next)?.push({ recipe, via });
          suspects.add(next);
        }
      }
    }
    this.#spreadFailures([...suspects]);
  }

  canBuild(recipe: Summary): boolean {
    return !this.#lacks.has(recipe);
  }

  /** What keeps a recipe from being built. Going on from there to that name's providers never leads back. */
  lackOf(recipe: Summary): Request | undefined {
    return this.#lacks.get(recipe);
  }

  isUnmet(need: Need): boolean {
    if (need.isAssumed || isUncertain(need.ranking) || need.possible.length > 0) return false;
    return !providersOf(need).some(({ recipe, versionUncertainty }) => versionUncertainty ?? this.canBuild(recipe));
  }

  #spreadFailures(suspects: Need[]): void {
    for (const need of suspects) {
      if (!this.isUnmet(need)) continue;
      for (const { recipe, via } of this.#askedBy.get(need) ?? []) {
        if (this.#lacks.has(recipe)) continue;
        this.#lacks.set(recipe, { need, via });
        suspects.push(...(this.#offers.get(recipe) ?? []));
      }
    }
  }

  #requestsOf({ depends, runtimeDepends, tasks }: Summary): Request[] {
    const requests = (names: readonly string[], via: string, isRuntime: boolean): Request[] =>
      names.map((name) => ({ need: this.providers.need(name, isRuntime), via }));
    const ofTasks = Object.entries(isUncertain(tasks) ? {} : tasks).flatMap(([name, task]) =>
      (["depends", "rdepends"] as const).flatMap((flag) => {
        const text = task[flag];
        if (typeof text !== "string") return [];
        const names = words(text).map((entry) => entry.replace(/:.*/, ""));
        return requests(names, `${name}[${flag}]`, flag === "rdepends");
      }),
    );
    return [
      ...requests(depends.known, "DEPENDS", false),
      ...Object.entries(runtimeDepends).flatMap(([via, { known }]) => requests(known, via, true)),
      ...ofTasks,
    ];
  }
}
