import { statOf } from "@bb-fetch2/dl-dir";
import { ParameterError, redact } from "@bb-fetch2/errors";
import { checkSyntax } from "@bb-fetch2/recipe";
import type { Gap } from "@bb-fetch2/targets";
import { withGaps } from "../recipes/gaps";
import type { Recipe, RecipeFailure, RecipesOptions, Report } from "../recipes/types";
import { assignmentLines, isAssignable } from "./assignments";
import { checkLock } from "./check";
import type { Reread } from "./check";
import { fileDestination, layerDestination, readText, textDestination, writeAll } from "./destination";
import type { Destination } from "./destination";
import { editLock } from "./edits";
import type { EditedLock } from "./edits";
import { withCurrentHandler } from "./handler";
import { pinLine, pinRemover } from "./lock-file";
import { firstUser, needsOf, pinsOf } from "./needs";
import type { Need } from "./needs";
import { survey } from "./survey";
import { findValues } from "./values";

/** A source that the recipe leaves open, and the lines that pin it. */
export interface LockedSource {
  readonly url: string;
  /** The recipe's `PN`, if it has one. */
  readonly pn?: string;
  /**
   * Plain assignments, which pin it from any configuration file, for every version of its `PN`. Where none can, as for a
   * `rev=` in the URL, these are its lines in `text`, which need the handler there.
   */
  readonly lines: readonly string[];
  /** The revision or the sha256 that it is pinned to. */
  readonly pin?: string;
  /** What the earlier lock pinned it to, if it did. It differs from `pin` only after an update. */
  readonly previous?: string;
}

/** The options of `lockRecipes`. Give at most one of `previous`, `output` and `toLayer`. */
export interface LockRecipesOptions extends RecipesOptions {
  /** The text of an earlier lock file. Its pins stay, and so do the lines that are not ours. */
  readonly previous?: string;
  /** The lock file to add to, or to make. It is written only if nothing fails. */
  readonly output?: string;
  /** Like `output`, for a layer of bbappends in this folder. */
  readonly toLayer?: string;
  /** Move the pins of these recipes, or of all, to what upstream has now. Without this no pin moves. */
  readonly update?: boolean | readonly string[];
  /**
   * Gives the same recipes anew, read with these options added. With it, a lock that the build includes already can be
   * updated, and the new lock is checked before it is written.
   *
   * @example
   * reread: async (more) => recipesOf(await openBuildFolder("build", {}, more))
   */
  readonly reread?: Reread;
}

/** What `lockRecipes` found. */
export interface LockReport extends Report<LockedSource> {
  /** The lock file, in BitBake's syntax. With `toLayer`, the bbappends one after the other. */
  readonly text: string;
  /** With `output` or `toLayer`: the paths that were written. */
  readonly written?: readonly string[];
}

export async function lockRecipes(given: readonly Recipe[], options: LockRecipesOptions): Promise<LockReport> {
  const { reread, update = false, onEvent } = options;
  const destination = destinationOf(options);
  const earlier = [...destination.files.values()];
  // The build may include the lock. What its recipes leave open shows only without the pins.
  const editText = pinRemover(earlier);
  const hasPins = earlier.some((file) => file.pinningLines().length > 0);
  const surveyed = await survey(reread && hasPins ? await reread({ editText }) : given, options);

  const all = needsOf(surveyed.sources, earlier, update);
  const later: RecipesOptions = { ...options, onEvent: (event) => event.type !== "recipe-done" && onEvent?.(event) };
  const problems = [...surveyed.failed, ...(await findValues(all, later))];
  const needs = all.filter(({ value }) => value !== undefined);
  const edited = editLock(destination, needs);
  problems.push(...edited.failed);
  for (const { pn, source, value } of edited.dropped) {
    const message = `The recipe no longer has this source, so its pin ${value} is removed.`;
    onEvent?.({ type: "warning", recipe: pn ?? "", url: source, code: "PIN_REMOVED", message });
  }

  const files = [...edited.files.values()].map(({ after }) => after);
  for (const [path, { after }] of edited.files) await checkSyntax(after.text, path || "lock.inc");
  if (reread && edited.failed.length === 0 && needs.some((need) => firstUser(need).survey.file)) {
    const withLock = (path: string): Promise<readonly Recipe[]> =>
      reread({ confFiles: [path], editText: (text, file) => (file === path ? text : editText(text)) });
    problems.push(...(await checkLock(files, withLock, { before: surveyed.sources, needs }, later)));
  }

  // The target does not need these, so one that cannot be pinned is named, and keeps nothing else from being pinned.
  const unused = new Set(surveyed.sources.flatMap(({ recipe, isOnlyParsed }) => (isOnlyParsed ? recipe : [])));
  const failed = problems.filter(({ recipe }) => !unused.has(recipe));
  const gaps = [
    ...(surveyed.gaps ?? []).filter(({ code }) => code !== "UNUSED_REVISION_FLOATS" || unused.size === 0),
    ...problems.filter(({ recipe }) => unused.has(recipe)).map(stillFloats),
  ];

  const isWhole = failed.length === 0 && surveyed.unreadable.length === 0;
  const changes = changesOf(destination, edited, needs);
  if (isWhole) await writeAll(destination, changes, options.signal);
  return {
    ...withGaps(surveyed, gaps),
    sources: needs.map(lockedSourceOf),
    failed,
    text: files.map(({ text }) => text).join("\n"),
    ...(destination.lockfile !== undefined && { written: isWhole ? [...changes.keys()] : [] }),
  };
}

function stillFloats({ recipe, error }: RecipeFailure): Gap {
  const reason = error.reason.split("\n")[0];
  return {
    code: "UNUSED_REVISION_FLOATS",
    message: `${recipe} is not needed, but its revision floats and could not be pinned, which stops BitBake's parse where there is no network. ${reason}`,
    hint: "Give it a fixed SRCREV, or hide it with BBMASK.",
    recipe,
    ...(error.url && { url: error.url }),
  };
}

function destinationOf({ previous, output, toLayer }: LockRecipesOptions): Destination {
  if ([previous, output, toLayer].filter((each) => each !== undefined).length > 1) {
    throw new ParameterError("The pins can go to one place only.", { hint: "Give either a lock file or a layer." });
  }
  if (toLayer !== undefined) return layerDestination(toLayer);
  return output === undefined ? textDestination(previous) : fileDestination(output);
}

/** The companions come first, so that a run that is killed leaves nothing that requires a missing file. */
function changesOf(
  destination: Destination,
  { files }: EditedLock,
  needs: readonly Need[],
): Map<string, [string, string]> {
  const series = needs[0] && firstUser(needs[0]).survey.d?.getVar("LAYERSERIES_CORENAMES")?.trim();
  const isLayer = destination.pathFor(undefined) === undefined;
  const hasPins = [...files.values()].some(({ after }) => after.pins.size > 0);
  const companions = hasPins || isLayer ? [...destination.companions(series ?? "")] : [];
  const edits = [...files].filter(([, { before, after }]) => before !== after.text);
  const changes = new Map<string, [string, string]>();
  for (const [path, text] of companions) {
    const before = readText(path);
    // New pins may be of a kind that an earlier handler does not understand.
    const after = !statOf(path) ? text : edits.length > 0 ? withCurrentHandler(before) : before;
    if (after !== before) changes.set(path, [before, after]);
  }
  for (const [path, { before, after }] of edits) changes.set(path, [before, after.text]);
  return changes;
}

function lockedSourceOf(need: Need): LockedSource & { recipe: string } {
  const { survey, source } = firstUser(need);
  const { recipe, pn } = survey;
  const { value: pin, previous } = need;
  return {
    recipe,
    url: redact(source.url),
    ...(pn && { pn }),
    lines: linesOf(need),
    pin,
    ...(previous && { previous }),
  };
}

function linesOf(need: Need): string[] {
  const { source, value = "", opening, users } = need;
  const target = (firstUser(need).survey.file ? opening.assignable : opening.targets[0]?.target) ?? "";
  const assigned = [...new Set(users.map(({ survey }) => survey.pn))].map((pn) => ({ pn, source, target, value }));
  return assigned.every(isAssignable) ? [...new Set(assigned.flatMap(assignmentLines))] : pinsOf(need).map(pinLine);
}
