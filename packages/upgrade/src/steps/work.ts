import type { FetchOptions, SourceFacts } from "@bb-fetch2/fetcher-core";
import type { MetadataStore } from "@bb-fetch2/recipe";
import type { Draft } from "../edit/draft";
import type { UpgradeConcern, UpgradedRecipe, UpgradeOptions } from "../types";

/** A recipe as it reads at one stage of its upgrade. */
export interface Reading {
  readonly d: MetadataStore;
  /** All but its local files. */
  readonly sources: readonly SourceFacts[];
}

/** What the steps of one recipe's upgrade share. */
export interface Work {
  readonly draft: Draft;
  readonly old: Reading;
  readonly from: string;
  readonly to: string;
  readonly choices: Pick<UpgradeOptions, "acceptLicenses" | "dropApplied">;
  readonly options: FetchOptions;
  readonly pins: UpgradedRecipe["pins"][number][];
  readonly concerns: UpgradeConcern[];
  readonly notes: string[];
  /** The recipe with all edits so far. */
  read(): Promise<Reading>;
  /** A new folder, which is removed at the end. */
  scratch(): string;
}

/** Whether a source is one of a generated list of dependencies. The first source may be a crate too, and is none. */
export function isDependency(source: SourceFacts, { sources }: Reading): boolean {
  return source !== sources[0] && ["crate", "gomod", "gomodgit", "npmsw"].includes(source.url.scheme);
}
