import type { Workspace } from "./workspace";

/** The user's environment, as it is once the build has been entered, with more names for BitBake to take. */
export function enteredEnvironment(
  { env, buildFolder }: Workspace,
  names: readonly string[] = [],
): Record<string, string> {
  const set = Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const additions = [env.BB_ENV_PASSTHROUGH_ADDITIONS ?? [], names].flat().join(" ");
  return {
    // BUILDDIR would be that of another build.
    ...Object.fromEntries(set.filter(([name]) => name !== "BUILDDIR")),
    ...(additions && { BB_ENV_PASSTHROUGH_ADDITIONS: additions }),
    BBPATH: buildFolder,
  };
}
