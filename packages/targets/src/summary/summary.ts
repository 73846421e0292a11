import type { RecipeWarning } from "@bb-fetch2/recipe";
import type { Uncertainty, Maybe } from "./uncertainty";

/** As much of a recipe's datastore as a summary is made from. */
export interface Variables {
  getVar(name: string, expand?: boolean): string | undefined;
  getVarFlag(name: string, flag: string, expand?: boolean): string | undefined;
  expand(text: string): string;
  tasks(): ReadonlyMap<string, readonly string[]>;
  readonly warnings?: readonly RecipeWarning[];
}

/** The flags by which a task depends on the tasks of other recipes. */
export const TASK_FLAGS = [
  "depends",
  "rdepends",
  "deptask",
  "rdeptask",
  "recrdeptask",
  "recideptask",
  "mcdepends",
] as const;
export type TaskFlag = (typeof TASK_FLAGS)[number];

/** A task's flags as they are written, and in `after` the tasks of its own recipe that come before it. */
export type Task = Readonly<Partial<Record<TaskFlag | "after", Maybe<string>>>>;

/** A list that, if it has an uncertainty, may lack any name at all. */
export interface Names {
  readonly known: readonly string[];
  readonly uncertainty?: Uncertainty;
}

/** All that choosing providers and following tasks needs to know of one variant of a recipe. It is plain JSON. */
export interface Summary {
  /** `PN`. */
  readonly name: string;
  readonly path: string;
  readonly variant?: string;
  /** The priority of its layer. */
  readonly priority: number;
  /** Why BitBake skips it, or why we cannot tell whether it does. */
  readonly skipped?: Maybe<string>;

  readonly PE: Maybe<string>;
  readonly PV: Maybe<string>;
  readonly PR: Maybe<string>;
  readonly DEFAULT_PREFERENCE: Maybe<string>;
  readonly EXCLUDE_FROM_WORLD: Maybe<string>;

  /** `PN` and `PROVIDES`. */
  readonly provides: Names;
  /** `PACKAGES` and each `RPROVIDES`. */
  readonly packages: Names;
  /** The regular expressions of `PACKAGES_DYNAMIC`. */
  readonly dynamicPackages: Names;

  readonly depends: Names;
  /** The body of its function `calculate_extra_depends`, expanded. */
  readonly extraDepends?: { readonly code: string; readonly file: string; readonly line: number };
  /** By the variable that holds them, such as `RRECOMMENDS:zlib-dev`. */
  readonly runtimeDepends: Readonly<Record<string, Names>>;
  readonly tasks: Maybe<Readonly<Record<string, Task>>>;

  // Each of these is absent where there is nothing to say.
  /** The tasks that may download what `SRC_URI` does not name. */
  readonly networkTasks?: readonly string[];
  /** Whether BitBake asks a server for a revision while it parses the recipe. */
  readonly floats?: true;
  readonly missingClasses?: readonly RecipeWarning[];

  /** What its sources are made from, which can spare reading the recipe again. */
  readonly excerpt?: string;
}

/** What one multiconfig, or the default configuration, has to choose from. */
export interface Metadata {
  readonly recipes: readonly Summary[];
  /** A variable of the configuration, such as `PREFERRED_VERSION_zlib`. It is empty if it is not set. */
  readonly setting: (name: string) => Maybe<string>;
}

export function words(text: string | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}
