import { didYouMean, ParameterError } from "@bb-fetch2/errors";
import { stemOf } from "../recipes/recipes-of";
import type { FoundAssignment } from "./assignments";
import type { LockFile } from "./lock-file";
import type { Opening } from "./open-sources";
import { keyOfPin, sourceOf } from "./pin";
import type { Pin } from "./pin";
import type { Survey, SurveyedSource } from "./survey";

/** One value to pin. The variants of a recipe that leave the same thing open share it. */
export interface Need {
  readonly source: string;
  readonly opening: Opening;
  /** The recipes and variants that have it, each with its URL. */
  readonly users: { readonly survey: Survey; readonly source: SurveyedSource }[];
  /** What the lock says so far. */
  previous?: string | undefined;
  /** The assignment that says so, where it is no pin of format 2. */
  assigned?: FoundAssignment | undefined;
  /** Whether the caller has asked for it to move. */
  update: boolean;
  /** What it is pinned to, once that is known and downloaded. */
  value?: string | undefined;
}

export function firstUser(need: Need): Need["users"][number] {
  return need.users[0] as Need["users"][number];
}

/** The pins of format 2 that meet a need. A source without a recipe file has none. */
export function pinsOf(need: Need, value = need.value ?? ""): Pin[] {
  const recipe = firstUser(need).survey.file;
  return recipe ? need.opening.targets.map((target) => ({ recipe, source: need.source, ...target, value })) : [];
}

/** What the recipes leave open, and what the lock has for each. */
export function needsOf(
  surveys: readonly Survey[],
  files: readonly LockFile[],
  update: boolean | readonly string[],
): Need[] {
  const needs = new Map<string, Need>();
  const named = typeof update === "boolean" ? undefined : namedBy(update, surveys);
  for (const survey of surveys) {
    for (const source of survey.sources) {
      for (const opening of source.openings) {
        const key = JSON.stringify([survey.file ?? survey.recipe, sourceOf(source.url), opening]);
        const need = needs.get(key) ?? { source: sourceOf(source.url), opening, users: [], update: update === true };
        need.users.push({ survey, source });
        need.update ||= named?.has(survey) ?? false;
        needs.set(key, need);
      }
    }
  }
  const pins = new Map(files.flatMap((file) => [...file.pins]));
  const assignments = files.flatMap((file) => file.assignments);
  for (const need of needs.values()) {
    need.assigned = assignments.findLast((assigned) => isFor(assigned, need));
    const pinned = pinsOf(need).map((pin) => pins.get(keyOfPin(pin))?.value);
    need.previous = pinned.find(Boolean) ?? need.assigned?.value ?? twinsOf(need, [...pins.values()])[0]?.value;
  }
  return [...needs.values()];
}

function isFor({ pn, source, target }: FoundAssignment, need: Need): boolean {
  const { revision } = need.opening;
  const names = need.users.flatMap(({ survey }) => (survey.file ? [survey.pn, stemOf(survey.file)] : [survey.pn]));
  const fits = revision === undefined ? target.startsWith("[") : ["SRCREV", `SRCREV_${revision}`].includes(target);
  return fits && source === need.source && names.includes(pn);
}

/** A pin's target depends on the recipe's other sources, so one need may have several pins. They keep one value. */
export function twinsOf(need: Need, pins: readonly Pin[]): Pin[] {
  const { revision } = need.opening;
  const fits = (target: string): boolean =>
    revision === undefined
      ? target.endsWith("sum") || target.endsWith("sum]")
      : ["SRCREV", `SRCREV_${revision}`].includes(target);
  const [own] = pinsOf(need);
  return pins.filter(
    (pin) => pin.recipe === own?.recipe && pin.source === own.source && pin.was === own.was && fits(pin.target),
  );
}

function namedBy(names: readonly string[], surveys: readonly Survey[]): Set<Survey> {
  const namesOf = ({ recipe, pn, file = "" }: Survey): string[] => {
    const multiconfig = /^mc:[^:]*:/.exec(recipe)?.[0];
    const plain = [pn ?? "", file, file.replace(/\.bb$/, ""), stemOf(file)].filter(Boolean);
    return [recipe, ...plain, ...(multiconfig ? plain.map((name) => multiconfig + name) : [])];
  };
  return new Set(
    names.flatMap((given) => {
      const name = given.endsWith(".bb") ? given.replace(/.*\//, "") : given;
      const found = surveys.filter((survey) => namesOf(survey).includes(name));
      if (found.length > 0) return found;
      throw new ParameterError(`There is no recipe "${given}" to update among those that could be read.`, {
        hint: `${didYouMean(name, surveys.flatMap(namesOf))}Name it as a source too.`,
      });
    }),
  );
}
