import { redact } from "@bb-fetch2/errors";
import type { RecipeFailure } from "../recipes/types";
import { commentOf } from "./assignments";
import type { AssignedPin, FoundAssignment } from "./assignments";
import { readText } from "./destination";
import type { Destination } from "./destination";
import { LockFile } from "./lock-file";
import { firstUser, pinsOf, twinsOf } from "./needs";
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

export function assignedPinOf(need: Need): AssignedPin {
  const { pn } = firstUser(need).survey;
  return { pn, source: need.source, target: need.opening.targets[0]?.target ?? "", value: need.value ?? "" };
}

export function editLock(destination: Destination, needs: readonly Need[]): EditedLock {
  const assignments = [...destination.files.values()].flatMap((file) => file.assignments);
  const moving = needs.filter(({ update }) => update);
  const unassign = assignments.filter((assigned) => moving.some((need) => standsInTheWay(assigned, need)));
  const edits = new Map<string, { pins: Pin[]; assign: { comment: string; pin: AssignedPin }[] }>();
  for (const path of destination.files.keys()) edits.set(path, { pins: [], assign: [] });
  const taken: AssignedPin[] = assignments.filter((assigned) => !unassign.includes(assigned));
  const failed: RecipeFailure[] = [];

  for (const need of needs) {
    if (staysAssigned(need) && !unassign.includes(need.assigned)) continue;
    const { survey, source } = firstUser(need);
    const fail = (reason: string, hint: string): void =>
      void failed.push({ recipe: survey.recipe, error: cannotLock(reason, hint, source.url) });
    const path = destination.pathFor(survey.file);
    const pin = assignedPinOf(need);
    const rival = taken.find(({ pn, target, value }) => pn === pin.pn && target === pin.target && value !== pin.value);
    if (path === undefined) fail("It belongs to no recipe file, so no bbappend can pin it.", "Use --output.");
    else if (!survey.file && rival) {
      fail(`Its pin would be the same variable as that of ${rival.source}.`, "Give each URL a ;name= of its own.");
    } else {
      const own = edits.get(path) ?? { pins: [], assign: [] };
      edits.set(path, own);
      const twins = need.update ? twinsOf(need, [...(destination.files.get(path)?.pins.values() ?? [])]) : [];
      own.pins.push(...pinsOf(need), ...twins.map((twin) => ({ ...twin, value: pin.value })));
      if (survey.file) continue;
      own.assign.push({ comment: commentOf(survey.pn, redact(source.url)), pin });
      taken.push(pin);
    }
  }

  const files = [...edits].map(([path, own]) => {
    const file = destination.files.get(path) ?? new LockFile(readText(path), path);
    const leaving = unassign.filter((assigned) => file.assignments.includes(assigned));
    const text = file.edited({ ...own, unassign: leaving, handlerFile: destination.handlerFile });
    return [path, { before: file.text, after: new LockFile(text, path || undefined) }] as const;
  });
  const dropped = unassign.filter((assigned) => !needs.some((need) => need.assigned === assigned));
  return { files: new Map(files), dropped, failed };
}

/** An assignment holds for one `PN`, so a variant with another needs a pin beside it. */
export function staysAssigned(need: Need): need is Need & { assigned: FoundAssignment } {
  const { assigned, users, update } = need;
  return assigned !== undefined && !update && users.every(({ survey }) => survey.pn === assigned.pn);
}

/** An assignment sets its variable whatever the URL is, so one for an earlier URL would hide the new pin. */
function standsInTheWay(assigned: FoundAssignment, need: Need): boolean {
  const hasPn = need.users.some(({ survey }) => survey.pn === assigned.pn);
  const targets = need.opening.targets.map(({ target }) => target.replace(/^;(.*sum)$/, "[$1]"));
  return need.assigned === assigned || (hasPn && targets.includes(assigned.target));
}
