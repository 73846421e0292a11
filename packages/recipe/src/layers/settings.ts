import { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import { RecipeSyntaxError } from "../api/errors";
import type { Assignment, RecipeOptions, RecipeWarning, Variables } from "../api/types";
import { expandOrMark, unlessUnsupported } from "../reading/unsupported";
import type { RecipeData } from "../store/recipe-data";
import type { Statement } from "../syntax/statements";

// The settings that the caller gives: variables, assignments and configuration files.

const OPERATORS: readonly string[] = ["=", "?=", "??=", ":=", "+=", "=+", ".=", "=."];
const GIVEN = { file: "<the variables given>", line: 0 };

/** They are checked now. Later, a fault would seem to be with the line that includes `local.conf`. */
export function assignmentsOf(vars: Variables, { assignments = [] }: RecipeOptions): Assignment[] {
  const all = Object.entries(vars)
    .flatMap(([name, value]): Assignment[] => (value === undefined ? [] : [{ name, operator: "=", value }]))
    .concat(assignments);
  all.forEach(check);
  return all;
}

function check({ name: key, operator, value }: Assignment): void {
  try {
    new DataStore().assign(key, "=", value);
  } catch (error) {
    if (!(error instanceof ParameterError)) throw error;
    throw new RecipeSyntaxError(error.reason, { ...GIVEN, code: error.code, hint: error.hint });
  }
  if (!OPERATORS.includes(operator)) {
    throw new ParameterError(`"${operator}" in the assignment to ${key} is not one of BitBake's operators.`, {
      hint: `Use one of ${OPERATORS.join(" ")}`,
    });
  }
}

export function assign(d: RecipeData, { name: key, operator, value }: Assignment): void {
  const [, name = key, flag] = /^(.*)\[(.*)\]$/.exec(key) ?? [];
  if (operator === ":=") d.assign(name, "=", expandOrMark(d, value, GIVEN), flag);
  else d.assign(name, operator, value, flag);
}

/** The assignments of the caller's files and then the caller's own, without those that only offer a default. */
export function firmSettings(statements: readonly Statement[], assignments: readonly Assignment[]): Assignment[] {
  const ofFiles = statements.flatMap((one) => (one.kind === "assign" && one.flag === undefined ? [one] : []));
  return [...ofFiles, ...assignments].filter(({ operator }) => !operator.startsWith("?"));
}

/**
 * A warning for each setting that the rest of the configuration undoes.
 *
 * @param withHistory reads the configuration again, which is needed only where a value is not plainly there.
 */
export function ignoredSettings(
  d: RecipeData,
  settings: readonly Assignment[],
  withHistory: () => RecipeData,
  isGiven: (change: { by: string; file: string }) => boolean,
): RecipeWarning[] {
  const last = new Map(settings.filter(({ name }) => !/[:[$]/.test(name)).map((one) => [one.name, one]));
  let recorded: RecipeData | undefined;
  return [...last.values()].flatMap(({ name, operator, value }) => {
    const final = unlessUnsupported(() => d.peek(name));
    if (operator === "=" ? final === value : ` ${final} `.includes(` ${value.trim()} `)) return [];
    const history = unlessUnsupported(() => (recorded ??= withHistory()).history(name)) ?? [];
    const at = history.findLastIndex((change) => change.name === name && isGiven(change));
    if (at < 0 || history.some((change, index) => index >= at && isGiven(change) && change.tookEffect)) return [];
    const winner = history.findLast((change) => change.tookEffect && /^(:?=|setVar|unset)$/.test(change.operator));
    const { file = "", line = 0 } = winner ?? {};
    return [ignored(`${name} is set again${file && ` at ${file}:${line}`}`, name)];
  });
}

/** The layers are chosen before `local.conf` is read. */
export function ignoredLayers(settings: readonly Assignment[]): RecipeWarning[] {
  const isSet = settings.some(({ name }) => /^BBLAYERS($|:)/.test(name));
  return isSet ? [ignored("The layers are chosen before any setting is read", "BBLAYERS")] : [];
}

function ignored(reason: string, name: string): RecipeWarning {
  const message = `${reason}, so the value that was given for ${name} has no effect.`;
  const advice =
    name === "BBLAYERS"
      ? "Add the layer to conf/bblayers.conf."
      : `Change that line, or set ${name}:forcevariable, which wins over it.`;
  return { code: "SETTING_IGNORED", message: `${message} ${advice}`, file: "", line: 0 };
}
