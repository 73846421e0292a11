import type { CveStatement, ListedRecipe, ListedSource } from "../model";

/** The kinds of change that should alarm a reviewer, the gravest first. */
export const ALARM_KINDS = [
  "repinned",
  "new-host",
  "unpinned",
  "insecure",
  "network",
  "license",
  "downgrade",
  "lost-fix",
] as const;

/** A kind of change that should alarm a reviewer. A later release may know more. */
export type AlarmKind = (typeof ALARM_KINDS)[number];

/** A value on both sides. It is absent on a side that has none. */
export interface Change<Value> {
  readonly old?: Value;
  readonly new?: Value;
}

/** A change that should alarm a reviewer. */
export interface Alarm extends Change<string> {
  readonly kind: AlarmKind;
  /** What it is about, such as a URL, a host, a task, a variable or a CVE. */
  readonly subject: string;
}

/** A recipe that only the new build has. */
export interface AddedRecipe extends ListedRecipe {
  /** A shortest chain of ids, from a target to this recipe. */
  readonly chain: readonly string[];
  readonly alarms: readonly Alarm[];
}

/** A recipe that both builds have. What did not change is absent. */
export interface ChangedRecipe {
  readonly id: string;
  /** `PN`. */
  readonly name: string;
  readonly alarms: readonly Alarm[];
  /** `PV`, after `PE:` if it has one. */
  readonly version?: Change<string>;
  readonly sources?: readonly Change<ListedSource>[];
  /** One that is only new was added, one that is only old was dropped, and one that is both was edited. */
  readonly patches?: readonly Change<ListedSource>[];
  /** By variable: `LICENSE`, or `LICENSE:` and a package. */
  readonly licenses?: Readonly<Record<string, Change<string>>>;
  readonly cves?: {
    readonly fixed: readonly string[];
    readonly noLongerFixed: readonly string[];
    /** The other changes of status, such as a CVE that is now ignored. */
    readonly restated: readonly Change<CveStatement>[];
  };
  readonly networkTasks?: { readonly added: readonly string[]; readonly removed: readonly string[] };
  readonly isLocalTree?: Change<boolean>;
}

/** Something in which the builds may differ unseen. */
export interface Unseen {
  /** `NOT_READ`, `NOT_IN_SBOM` or `NOT_PINNED`. With the first, a side was not read whole. */
  readonly code: string;
  readonly side: "old" | "new";
  readonly what: string;
  /** Absent where it holds for all. */
  readonly recipes?: readonly string[];
  /** The alarms that it may hide. */
  readonly hides: readonly AlarmKind[];
}

/** What a change does to a build. In each list, the recipes with the gravest alarms come first. */
export interface BuildDiff {
  readonly added: readonly AddedRecipe[];
  readonly removed: readonly ListedRecipe[];
  readonly changed: readonly ChangedRecipe[];
  /** Absent where there is none. */
  readonly unknown?: readonly Unseen[];
}
