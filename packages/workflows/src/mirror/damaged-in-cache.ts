import { FetchError } from "@bb-fetch2/errors";

export const REPAIR_HINT = "Run bb-fetch2 verify --repair, and then mirror again.";

/** The cache's copy was damaged and has been moved out of the way, so another download may give a sound one. */
export class SetAsideError extends FetchError {}

export function setAsideError(path: string, damage: string, spare: string): SetAsideError {
  return new SetAsideError(`${path} was damaged, and has been set aside as ${spare}. ${damage}`, {
    code: "DAMAGED_CACHE",
    hint: REPAIR_HINT,
  });
}
