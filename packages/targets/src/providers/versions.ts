import { compareVersions } from "@bb-fetch2/releases";
import type { Gap } from "../gap";
import { decide, isUncertain, sure } from "../summary/uncertainty";
import type { Uncertainty, Maybe } from "../summary/uncertainty";
import type { Metadata, Summary } from "../summary/summary";

/** The version that is used of the recipes of one name. */
export interface ChosenVersion {
  readonly recipe: Summary;
  readonly reason: string;
  /** Whether the configuration asks for this version, which also puts it before the other providers of a name. */
  readonly isAskedFor: Maybe<boolean>;
  /** Set if another version may be the right one. */
  readonly uncertainty?: Uncertainty;
  /** Set if the configuration prefers a version that is not there. */
  readonly unmet?: Gap;
}

/** Why there is nothing to choose. */
export interface Refusal {
  readonly refusal: string;
}

interface Wish {
  readonly isRequired: boolean;
  readonly version: string;
  /** As the user would write it. */
  readonly assignment: string;
}

/** @param recipes of one `PN`. Among equals the first wins. */
export function chooseVersion(
  recipes: readonly [Summary, ...Summary[]],
  setting: Metadata["setting"],
): ChosenVersion | Refusal {
  const [first] = recipes;
  const wish = decide(() => wishFor(first.name, setting));
  const chosen = decide(() => choose(recipes, sure(wish)));
  if (!isUncertain(chosen)) return chosen;
  const isForced = recipes.length === 1 && !isUncertain(wish) && !wish?.isRequired;
  return { recipe: first, reason: ONLY_VERSION, isAskedFor: chosen, ...(!isForced && { uncertainty: chosen }) };
}

export function versionOf({ PE, PV }: Summary): string {
  const version = isUncertain(PV) ? `${PV.prefix ?? ""}…` : PV;
  return typeof PE === "string" && PE ? `${PE}:${version}` : version;
}

const ONLY_VERSION = "it is the only version";

function choose(recipes: readonly Summary[], wish: Wish | undefined): ChosenVersion | Refusal {
  // Among several that match a wish, BitBake takes the lowest DEFAULT_PREFERENCE, and not the latest.
  const inOrder = recipes.toSorted((a, b) => b.priority - a.priority || preferenceOf(a) - preferenceOf(b));
  const wished = wish && inOrder.find((recipe) => matches(recipe, wish.version));
  if (wished) return { recipe: wished, reason: wish.assignment, isAskedFor: true };
  if (wish?.isRequired) {
    const available = [...new Set(recipes.map(versionOf))].join(", ");
    return { refusal: `${wish.assignment}, but the layers have only ${available}.` };
  }
  const top = inOrder.filter(({ priority }) => priority === inOrder[0]?.priority);
  const recipe = top.reduce((best, next) => (compare(next, best) > 0 ? next : best));
  const reason = whyLatest(recipe, top, recipes) + (wish ? ` (no version matches ${wish.assignment})` : "");
  return { recipe, reason, isAskedFor: false, ...(wish && { unmet: unmetWish(wish, recipe, recipes) }) };
}

function unmetWish({ assignment, version }: Wish, taken: Summary, recipes: readonly Summary[]): Gap {
  const available = [...new Set(recipes.map(versionOf))].join(", ");
  const lacksWildcard = recipes.some(({ PV }) => (isUncertain(PV) ? PV.prefix : PV)?.startsWith(version));
  return {
    code: "PREFERRED_VERSION_UNMET",
    message: `${assignment} matches no version of ${taken.name}, so ${versionOf(taken)} stands for it. The layers have ${available}.`,
    hint: lacksWildcard
      ? `Write "${version}%", which matches any ending.`
      : "Name one of those, or add the layer that has it.",
    recipe: taken.name,
  };
}

function whyLatest(winner: Summary, top: readonly Summary[], all: readonly Summary[]): string {
  const others = (recipes: readonly Summary[]): string =>
    recipes.flatMap((recipe) => (recipe === winner ? [] : versionOf(recipe))).join(", ");
  if (all.length === 1) return ONLY_VERSION;
  const byLayer = `its layer has a higher priority than that of ${others(all.filter((one) => !top.includes(one)))}`;
  const lower = top.filter((recipe) => recipe !== winner && preferenceOf(recipe) < preferenceOf(winner));
  const older = top.filter((recipe) => recipe !== winner && !lower.includes(recipe));
  return [
    ...(older.length > 0 ? [`it is later than ${others(older)}`] : []),
    ...(lower.length > 0 ? [`its DEFAULT_PREFERENCE is higher than that of ${others(lower)}`] : []),
    ...(top.length < all.length ? [byLayer] : []),
  ].join(", and ");
}

function wishFor(name: string, setting: Metadata["setting"]): Wish | undefined {
  for (const base of ["REQUIRED_VERSION", "PREFERRED_VERSION"]) {
    for (const variable of [`${base}:pn-${name}`, `${base}_${name}`, base]) {
      const version = sure(setting(variable));
      if (version)
        return { isRequired: base === "REQUIRED_VERSION", version, assignment: `${variable} = "${version}"` };
    }
  }
  return undefined;
}

function matches({ PE, PV }: Summary, wish: string): boolean {
  const [, epoch, version = ""] = /^(?:(\d+):)*([^]*)$/.exec(wish) ?? [];
  if (epoch !== undefined && epoch !== sure(PE)) return false;
  const start = version.replace(/%$/, "");
  const isPattern = start !== version;
  if (isUncertain(PV)) {
    const { prefix = "" } = PV;
    if (isPattern && prefix.startsWith(start)) return true;
    if (!start.startsWith(prefix)) return false;
  }
  return isPattern ? sure(PV).startsWith(start) : sure(PV) === version;
}

function compare(a: Summary, b: Summary): number {
  return (
    preferenceOf(a) - preferenceOf(b) ||
    Number(sure(a.PE)) - Number(sure(b.PE)) ||
    compareStarts(a.PV, b.PV) ||
    compareVersions(sure(a.PV), sure(b.PV)) ||
    compareVersions(sure(a.PR), sure(b.PR))
  );
}

/** Orders two versions by what is known of them. It gives 0 if the rest could decide. */
function compareStarts(a: Maybe<string>, b: Maybe<string>): number {
  if (!isUncertain(a) && !isUncertain(b)) return 0;
  // The last number or word of a known start may go on in the unknown rest.
  const pieces = (version: Maybe<string>): string[] =>
    (isUncertain(version) ? (version.prefix ?? "").replace(/(\d+|[a-z]+)$/i, "") : version).match(/\d+|[a-z]+|[^]/gi) ??
    [];
  const [left, right] = [pieces(a), pieces(b)];
  const known = Math.min(isUncertain(a) ? left.length : Infinity, isUncertain(b) ? right.length : Infinity);
  return compareVersions(left.slice(0, known).join(""), right.slice(0, known).join(""));
}

function preferenceOf(recipe: Summary): number {
  return Number(sure(recipe.DEFAULT_PREFERENCE)) || 0;
}
