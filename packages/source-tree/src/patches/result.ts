import type { Patch } from "./list";

/** A patch that is `already-applied` or `failed` has left the tree as it was. */
export type PatchStatus = "applied" | "applied-with-fuzz" | "already-applied" | "failed";

/** A place where a patch did not fit exactly. */
export interface PatchHunk {
  /** Relative to the folder in which the patch is applied. */
  readonly file: string;
  /** Counted from 1 in each file. Absent where the file as a whole is at fault, such as one that is missing. */
  readonly hunk?: number;
  readonly line?: number;
  /** How many lines of context had to be ignored. Absent where the hunk failed. */
  readonly fuzz?: number;
}

/** What came of applying a patch. */
export interface Outcome {
  readonly status: PatchStatus;
  /** The hunks that failed, or else those that needed fuzz. */
  readonly hunks?: readonly PatchHunk[];
  /** Why the status is not `applied`. */
  readonly message?: string;
}

/** A patch, and what came of applying it. */
export interface PatchResult extends Patch, Outcome {}

/** One patch, ready for a host tool. */
export interface PatchJob {
  /** The decompressed text, in a scratch folder. */
  readonly file: string;
  /** The folder in which it is applied. */
  readonly folder: string;
  readonly striplevel: number;
}

export const ALREADY_APPLIED: Outcome = { status: "already-applied", message: "The source already has its changes." };
