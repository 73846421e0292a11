import { Unsure, wholeOf } from "@bb-fetch2/python";
import type { Cause, Span } from "@bb-fetch2/python";
import { UnsupportedRecipeError } from "../api/errors";

/**
 * Stands for a commit that only the server can name, in `SRCPV` and whatever is made of that. It goes through Python as
 * ordinary text, so that the packages and dependencies of such a recipe are known, and is never handed out.
 */
export const FLOATING_REVISION = "\ue000".repeat(40);

export function holdsFloatingRevision(text: string | undefined): text is string {
  return text?.includes("\ue000") ?? false;
}

/** No layer has a folder that is named after a commit which nobody knows yet, so a search can do without those. */
export function withoutFloatingFolders(searchPath: string): string {
  return searchPath
    .split(":")
    .filter((folder) => !holdsFloatingRevision(folder))
    .join(":");
}

export function floatingAt(at: Span | undefined): Cause {
  return { why: "the revision floats, and only the server can name it", at };
}

/** Why a value was refused. Any other error is thrown on. */
export function causeOf(error: unknown): Cause {
  if (error instanceof Unsure) return error.unknown.cause;
  if (!(error instanceof UnsupportedRecipeError)) throw error;
  const { expression: text, file, line } = error;
  return { why: error.reason.replace(/^[^]*\nThe cause: |\.$/g, ""), at: wholeOf({ text, file, line }) };
}
