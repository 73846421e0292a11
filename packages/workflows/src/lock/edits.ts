import { redact } from "@bb-fetch2/errors";
import type { RecipeFailure } from "../recipes/types";
import { commentOf, isAssignable } from "./assignments";
import type { AssignedPin, FoundAssignment } from "./assignments";
import { readText } from "./destination";
import type { Destination } from "./destination";
import { groupBy } from "./group";
import { LockFile } from "./lock-file";
import { firstUser, pinsOf, twinFinder } from "./needs";
import type { Need } from "./needs";
import { cannotLock } from "./open-sources";
import type { Pin } from "./pin";

/** The lock with the values of the needs in it. */
export interface EditedLock {
  /** By path, the text that each file had and the file as it is to be. Those that do not change are there too. */
  readonly files: ReadonlyMap<string, { readonly before: string; readonly after: LockFile }>;
  /** The assignments that an update removes, though they are for no source of today. */
  readonly dropped: readonly FoundAssignment[];
  readonly failed: readonly RecipeFailure[];
}

function assignedPinOf(need: Need): AssignedPin {
  const { pn } = firstUser(need).survey;
  return { pn, source: need.source, target: need.opening.targets[0]?.target ?? "", value: need.value ?? "" };
}

export function editLock(destination: Destination, needs: readonly Need[]): EditedLock {
  const assignments = [...destination.files.values()].flatMap((file) => file.assignments);
  const moving = needs.filter(({ update }) => update);
  const inTheWay = new Set(moving.flatMap(variablesOf));
  const replaced = new Set(moving.map(({ assigned }) => assigned));
  const unassign = new Set(
    assignments.filter((assigned) => replaced.has(assigned) || inTheWay.has(variableOf(assigned))),
  );
  const edits = new Map<string, { pins: Pin[]; assign: { comment: string; pin: AssignedPin }[] }>();
  for (const path of destination.files.keys()) edits.set(path, { pins: [], assign: [] });
  const taken = groupBy<AssignedPin, string>(
    assignments.filter((assigned) => !unassign.has(assigned)),
    variableOf,
  );
  const twinFinders = new Map([...destination.files].map(([path, file]) => [path, twinFinder([file])]));
  const failed: RecipeFailure[] = [];

  for (const need of needs) {
    if (staysAssigned(need) && !unassign.has(need.assigned)) continue;
    const { survey, source } = firstUser(need);
    const fail = (reason: string, hint: string): void =>
      void failed.push({ recipe: survey.recipe, error: cannotLock(reason, hint, source.url) });
    const path = destination.pathFor(survey.file);
    const pin = assignedPinOf(need);
    const rival = taken.get(variableOf(pin))?.find(({ value }) => value !== pin.value);
    if (path === undefined) fail("It belongs to no recipe file, so no bbappend can pin it.", "Use --output.");
    else if (!survey.file && !isAssignable(pin)) {
      fail(`BitBake's syntax cannot assign to ${pin.target}.`, "Give it a ;name= of letters, digits, dots and dashes.");
    } else if (!survey.file && rival) {
      fail(`Its pin would be the same variable as that of ${rival.source}.`, "Give each URL a ;name= of its own.");
    } else {
      const own = edits.get(path) ?? { pins: [], assign: [] };
      edits.set(path, own);
      const twins = need.update ? (twinFinders.get(path)?.(need) ?? []) : [];
      own.pins.push(...pinsOf(need), ...twins.map((twin) => ({ ...twin, value: pin.value })));
      if (survey.file) continue;
      own.assign.push({ comment: commentOf(survey.pn, redact(source.url)), pin });
      if (!taken.has(variableOf(pin))) taken.set(variableOf(pin), [pin]);
    }
  }

  const files = [...edits].map(([path, own]) => {
    const file = destination.files.get(path) ?? new LockFile(readText(path), path);
    const leaving = file.assignments.filter((assigned) => unassign.has(assigned));
    const text = file.edited({ ...own, unassign: leaving, handlerFile: destination.handlerFile });
    return [path, { before: file.text, after: new LockFile(text, path || undefined) }] as const;
  });
  const current = new Set(needs.map(({ assigned }) => assigned));
  const dropped = [...unassign].filter((assigned) => !current.has(assigned));
  return { files: new Map(files), dropped, failed };
}

/** An assignment holds for one `PN`, so a variant with another needs a pin beside it. */
function staysAssigned(need: Need): need is Need & { assigned: FoundAssignment } {
  const { assigned, users, update } = need;
  return assigned !== undefined && !update && users.every(({ survey }) => survey.pn === assigned.pn);
}

/** An assignment sets its variable whatever the URL is, so one for an earlier URL would hide the new pin. */
function variablesOf({ users, opening }: Need): string[] {
  const targets = opening.targets.map(({ target }) => target.replace(/^;(.*sum)$/, "[$1]"));
  return users.flatMap(({ survey: { pn } }) => targets.map((target) => variableOf({ pn, target })));
}

function variableOf({ pn = "", target }: Pick<AssignedPin, "pn" | "target">): string {
  return `${pn} ${target}`;
}
