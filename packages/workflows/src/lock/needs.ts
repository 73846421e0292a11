import { didYouMean, ParameterError } from "@bb-fetch2/errors";
import { stemOf } from "../recipes/recipes-of";
import type { FoundAssignment } from "./assignments";
import { groupBy } from "./group";
import type { LockFile } from "./lock-file";
import type { Opening } from "./open-sources";
import { asWord, keyOfPin, sourceOf } from "./pin";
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
  if (!recipe) return [];
  return need.opening.targets.map(({ target, was }) => ({
    recipe: asWord(recipe),
    source: need.source,
    target: asWord(target),
    was: asWord(was),
    value,
  }));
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
        const key = JSON.stringify([
          survey.file ?? survey.recipe,
          sourceOf(source.url),
          opening.revision,
          opening.targets,
        ]);
        const need = needs.get(key) ?? { source: sourceOf(source.url), opening, users: [], update: update === true };
        need.users.push({ survey, source });
        need.update ||= named?.has(survey) ?? false;
        needs.set(key, need);
      }
    }
  }
  const pins = new Map(files.flatMap((file) => [...file.pins]));
  const assignments = groupBy(
    files.flatMap((file) => file.assignments),
    ({ source }) => source,
  );
  const twinsOf = twinFinder(files);
  for (const need of needs.values()) {
    need.assigned = assignments.get(need.source)?.findLast((assigned) => isFor(assigned, need));
    const pinned = pinsOf(need).map((pin) => pins.get(keyOfPin(pin))?.value);
    need.previous = pinned.find(Boolean) ?? need.assigned?.value ?? twinsOf(need)[0]?.value;
  }
  return [...needs.values()];
}

function isFor({ pn, target }: FoundAssignment, need: Need): boolean {
  const { revision } = need.opening;
  const names = need.users.flatMap(({ survey }) => (survey.file ? [survey.pn, stemOf(survey.file)] : [survey.pn]));
  const fits = revision === undefined ? target.startsWith("[") : ["SRCREV", `SRCREV_${revision}`].includes(target);
  return fits && names.includes(pn);
}

/** A pin's target depends on the recipe's other sources, so one need may have several pins. They keep one value. */
export function twinFinder(files: readonly LockFile[]): (need: Need) => Pin[] {
  const keyOf = (pin: Pin): string => keyOfPin({ ...pin, target: "" });
  const groups = groupBy<Pin, string>(
    files.flatMap((file) => [...file.pins.values()]),
    keyOf,
  );
  return (need) => {
    const { revision } = need.opening;
    const fits = ({ target }: Pin): boolean =>
      revision === undefined ? /sum\]?$/.test(target) : ["SRCREV", asWord(`SRCREV_${revision}`)].includes(target);
    const [own] = pinsOf(need);
    return (own && groups.get(keyOf(own))?.filter(fits)) ?? [];
  };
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
