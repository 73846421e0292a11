import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { BBFetchException, errnoOf, messageOf } from "@bb-fetch2/errors";
import type { FileChange } from "./draft";

// No file system changes several files in one step. So the new texts are put beside their files, a journal then says that
// they are whole, and renames do the rest. Nothing here waits, so no signal comes between; after a kill or a power cut,
// the next upgrade in that folder finishes what the journal lists.

const JOURNAL = ".bb-fetch2-upgrade.json";

const stagedFor = (path: string): string => join(dirname(path), `.${basename(path)}.bb-fetch2-new`);
const read = (path: string): string | undefined => (fs.existsSync(path) ? fs.readFileSync(path, "latin1") : undefined);
const exists = (path: string): boolean => fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** A change, with the files that really hold its text before and after, since a recipe may be a link. */
interface Step extends FileChange {
  readonly holder: string;
}

/** Makes all changes or none. It refuses if a file is no longer as it was read. */
export function writeAll(changes: readonly FileChange[], folder: string): void {
  for (const { from, to, before } of changes) {
    if (read(from) !== before || (to !== from && exists(to))) throw changedMeanwhile(from, "Run the upgrade again.");
  }
  const steps = changes.map((change) => {
    const isLink = fs.lstatSync(change.from).isSymbolicLink();
    return { ...change, holder: isLink ? fs.realpathSync(change.from) : change.to };
  });
  const journal = join(folder, JOURNAL);
  try {
    for (const { from, holder, before, after } of steps) {
      fs.accessSync(dirname(from), fs.constants.W_OK);
      if (before !== after) stage(stagedFor(holder), after, from);
    }
    fs.writeFileSync(journal, JSON.stringify(steps), { flush: true });
  } catch (cause) {
    discard(steps, journal);
    throw new BBFetchException(`The recipe cannot be written, and stays as it is: ${messageOf(cause)}`, {
      code: errnoOf(cause) === "ENOSPC" ? "DISK_FULL" : "NOT_WRITABLE",
      hint: "Check that you may write to the layer, and that its disk has room.",
      cause,
    });
  }
  finish(steps, journal);
}

function stage(path: string, text: string, like: string): void {
  fs.accessSync(like, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(like);
  fs.rmSync(path, { force: true });
  fs.writeFileSync(path, text, { encoding: "latin1", flag: "wx", flush: true });
  fs.chmodSync(path, mode);
  if (process.getuid?.() === 0) fs.chownSync(path, uid, gid);
}

function finish(steps: readonly Step[], journal: string): void {
  for (const { from, to, holder } of steps) {
    if (from !== to && !exists(to)) fs.renameSync(from, to);
    if (exists(stagedFor(holder))) fs.renameSync(stagedFor(holder), holder);
  }
  fs.rmSync(journal);
}

function discard(steps: readonly Step[], journal: string): void {
  for (const path of [...steps.map(({ holder }) => stagedFor(holder)), journal]) if (exists(path)) fs.rmSync(path);
}

/** Finishes the upgrade that was cut off in a folder, if there is one, and gives its changes. */
export function finishInterrupted(folder: string): readonly FileChange[] {
  const journal = join(folder, JOURNAL);
  if (!exists(journal)) return [];
  const steps = stepsIn(journal);
  for (const { from, to, holder, before, after } of steps) {
    const now = read(exists(to) ? to : from);
    const isDue = now === before && (before === after || read(stagedFor(holder)) === after);
    const isDone = now === after && !exists(stagedFor(holder));
    if (!isDue && !isDone)
      throw changedMeanwhile(to, `An upgrade was cut off here. Check the files, and remove ${journal}.`);
  }
  finish(steps, journal);
  return steps;
}

/** None where the journal itself was cut off, since no file had changed by then. */
function stepsIn(journal: string): Step[] {
  const isStep = (step: Partial<Step> | null): step is Step =>
    [step?.from, step?.to, step?.holder].every((path) => /\.(bb|inc|bbappend)$/.test(String(path))) &&
    dirname(String(step?.from)) === dirname(String(step?.to));
  try {
    const steps: unknown = JSON.parse(fs.readFileSync(journal, "utf8"));
    // A copy of the layer has the journal too, whose paths are those of the original.
    const isHere = (step: Step): boolean => dirname(step.from) === dirname(journal);
    return Array.isArray(steps) && steps.every(isStep) && steps.some(isHere) ? steps : [];
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

function changedMeanwhile(path: string, hint: string): BBFetchException {
  return new BBFetchException(`${path} has changed since it was read, so nothing is written.`, {
    code: "IN_USE",
    hint,
  });
}
