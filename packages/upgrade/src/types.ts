import type { BBFetchException } from "@bb-fetch2/errors";
import type { LicenseFile, PatchResult } from "@bb-fetch2/source-tree";
import type { RecipesOptions } from "@bb-fetch2/workflows";

/** The options of `upgradeRecipes`. */
export interface UpgradeOptions extends RecipesOptions {
  /** Default: the newest, as `findOutdated` tells it. */
  readonly version?: string;
  /** Write what is sure, even though something needs a person. */
  readonly keepGoing?: boolean;
  /** Change no file of the layers. The new sources are still downloaded. */
  readonly dryRun?: boolean;
  /** Write the new checksum of each licence file that has changed. */
  readonly acceptLicenses?: boolean;
  /** Take each patch that upstream already has out of `SRC_URI`. Its file stays. */
  readonly dropApplied?: boolean;
  /** Variables that hold for the downloads whatever a recipe says, such as `DL_DIR`. */
  readonly overrides?: Readonly<Record<string, string>>;
}

/** Something that an upgrade leaves to a person. */
export interface UpgradeConcern {
  readonly kind: "patch" | "license" | "old-name" | "dependencies" | "branch" | "pin" | "not-run";
  /** The path, the URL or the step that it is about. */
  readonly subject: string;
  readonly message: string;
}

/** The upgrade of one recipe file. */
export interface UpgradedRecipe {
  /** `PN`. */
  readonly name: string;
  /** The versions. They are equal where only the commit moves, or nothing is newer. */
  readonly from: string;
  readonly to: string;
  /** The recipe's path after the upgrade, and before it. */
  readonly file: string;
  readonly previousFile: string;
  /** Each checksum, revision and branch that changes. */
  readonly pins: readonly { readonly url: string; readonly name: string; readonly from: string; readonly to: string }[];
  readonly patches: readonly PatchResult[];
  /** A file that has changed has a unified `diff` of its text. */
  readonly licenseFiles: readonly (Pick<LicenseFile, "url" | "status" | "md5"> & { readonly diff?: string })[];
  readonly concerns: readonly UpgradeConcern[];
  /** What is good to know, and stops nothing. */
  readonly notes: readonly string[];
  /** In the layers' usual form. Absent where nothing changes. */
  readonly commitMessage?: string;
}

/** How some upgrades went. All paths are absolute. */
export interface UpgradeReport {
  /** Those that were asked for, and those that share an include file with one of them. */
  readonly recipes: readonly UpgradedRecipe[];
  /** The recipes of which nothing is sure, and which stay as they are. */
  readonly failed: readonly { readonly recipe: string; readonly error: BBFetchException }[];
  /** All edits, as git writes a diff. Its paths are relative to the current folder. */
  readonly diff: string;
  /** Whether the edits are on disk. */
  readonly written: boolean;
  /** Whether nothing failed, and nothing needs a person. */
  readonly ok: boolean;
}
