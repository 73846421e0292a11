import { statOf } from "@bb-fetch2/dl-dir";
import { ParameterError, redact } from "@bb-fetch2/errors";
import { checkSyntax } from "@bb-fetch2/recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";
import { assignmentLines } from "./assignments";
import { checkLock } from "./check";
import type { Reread } from "./check";
import { fileDestination, layerDestination, textDestination, writeAll } from "./destination";
import type { Destination } from "./destination";
import { assignedPinOf, editLock, staysAssigned } from "./edits";
import type { EditedLock } from "./edits";
import { pinLine } from "./lock-file";
import { firstUser, needsOf, pinsOf } from "./needs";
import type { Need } from "./needs";
import { survey } from "./survey";
import { findValues } from "./values";

/** A source that the recipe leaves open, and the lines that pin it. */
export interface LockedSource {
  readonly url: string;
  /** The recipe's `PN`, if it has one. */
  readonly pn?: string;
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
  const editText = (text: string): string => earlier.reduce((rest, file) => file.withoutOwnPins(rest), text);
  const hasPins = earlier.some((file) => file.pinningLines().length > 0);
  const surveyed = await survey(reread && hasPins ? await reread({ editText }) : given, options);

  const all = needsOf(surveyed.sources, earlier, update);
  const later: RecipesOptions = { ...options, onEvent: (event) => event.type !== "recipe-done" && onEvent?.(event) };
  const failed = [...surveyed.failed, ...(await findValues(all, later))];
  const needs = all.filter(({ value }) => value !== undefined);
  const edited = editLock(destination, needs);
  failed.push(...edited.failed);
  for (const { pn, source, value } of edited.dropped) {
    const message = `The recipe no longer has this source, so its pin ${value} is removed.`;
    onEvent?.({ type: "warning", recipe: pn ?? "", url: source, code: "PIN_REMOVED", message });
  }

  const files = [...edited.files.values()].map(({ after }) => after);
  for (const [path, { after }] of edited.files) await checkSyntax(after.text, path || "lock.inc");
  if (reread && edited.failed.length === 0 && needs.some((need) => firstUser(need).survey.file)) {
    const withLock = (path: string): Promise<readonly Recipe[]> =>
      reread({ confFiles: [path], editText: (text, file) => (file === path ? text : editText(text)) });
    failed.push(...(await checkLock(files, withLock, { before: surveyed.sources, needs }, later)));
  }

  const isWhole = failed.length === 0 && surveyed.unreadable.length === 0;
  const changes = changesOf(destination, edited, needs);
  if (isWhole) await writeAll(destination, changes, options.signal);
  return {
    ...surveyed,
    sources: needs.map(lockedSourceOf),
    failed,
    text: files.map(({ text }) => text).join("\n"),
    ...(destination.lockfile !== undefined && { written: isWhole ? [...changes.keys()] : [] }),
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
  return new Map([
    ...companions.flatMap(([path, text]): [string, [string, string]][] => (statOf(path) ? [] : [[path, ["", text]]])),
    ...[...files].flatMap(([path, { before, after }]): [string, [string, string]][] =>
      before === after.text ? [] : [[path, [before, after.text]]],
    ),
  ]);
}

function lockedSourceOf(need: Need): LockedSource & { recipe: string } {
  const {
    survey: { recipe, pn, file },
    source,
  } = firstUser(need);
  const { value: pin, previous } = need;
  const assigned = staysAssigned(need) ? need.assigned : !file && assignedPinOf(need);
  const lines = assigned ? assignmentLines(assigned) : pinsOf(need).map(pinLine);
  return { recipe, url: redact(source.url), ...(pn && { pn }), lines, pin, ...(previous && { previous }) };
}
