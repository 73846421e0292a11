import type { OpenedLayers, RecipeWarning } from "@bb-fetch2/recipe";

/** The warnings of the recipe reader after which the sources may not be those of the build. */
const READERS_CODES = ["APPEND_WITHOUT_RECIPE", "CLASS_NOT_FOUND", "DISTRO_NOT_FOUND", "MACHINE_NOT_FOUND"] as const;

/** The kinds of gap. A later release may know more. */
export type GapCode =
  | (typeof READERS_CODES)[number]
  | "CUSTOM_FETCH_TASK"
  | "FILE_NOT_IN_LAYERS"
  | "NOT_CHECKED"
  | "PREFERRED_PROVIDER_UNMET"
  | "PREFERRED_VERSION_UNMET"
  | "REVISION_FLOATS"
  | "SEVERAL_PROVIDERS_DUE"
  | "SEVERAL_VERSIONS_DUE"
  | "TARGET_ASSUMED_PROVIDED"
  | "TASK_USES_NETWORK"
  | "UNUSED_REVISION_FLOATS"
  | "UPSTREAM_STILL_ASKED";

/** A reason why the build may need more than an answer holds, or something else, though nothing has failed. */
export interface Gap {
  readonly code: GapCode;
  /** Names all that it is about, so it can stand alone. */
  readonly message: string;
  readonly hint?: string;
  readonly recipe?: string;
  readonly task?: string;
  readonly file?: string;
  readonly url?: string;
}

/** Keeps the first of those that say the same. */
export function distinctGaps(gaps: Iterable<Gap>): Gap[] {
  const byMessage = new Map<string, Gap>();
  for (const gap of gaps) if (!byMessage.has(gap.message)) byMessage.set(gap.message, gap);
  return [...byMessage.values()];
}

export function gapsAmong(warnings: readonly RecipeWarning[]): Gap[] {
  return warnings.flatMap(({ code: given, message, file, line }) => {
    const code = READERS_CODES.find((known) => known === given);
    if (!code) return [];
    return { code, message: file ? `${file}${line ? `:${line}` : ""}: ${message}` : message, ...(file && { file }) };
  });
}

/** The gaps that every recipe of these configurations has. */
export function configurationGaps(layers: OpenedLayers, multiconfigs: Iterable<string | undefined>): Gap[] {
  return distinctGaps(
    [...multiconfigs].flatMap((multiconfig) => gapsAmong(layers.configuration({ multiconfig }).warnings)),
  );
}
