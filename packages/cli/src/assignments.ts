import type { Assignment, AssignmentOperator } from "@bb-fetch2/sdk";
import { InvalidArgumentError } from "commander";

/** A line as in `local.conf`, though the quotes may be left out: `A += "x"`, `A =. x`. */
const SPACED = /^([^=\s]+)\s+(\?\?=|[?:+.]=|=[+.](?=[\s"'])|=)\s*([^]*)$/;
/** In `DL_DIR=./downloads` and `PV:append=+git`, what follows the `=` is the value, unless a quote or a space is next. */
const COMPACT = /^([^=\s]+?)(\?\?=|[?:+.]=|=[+.](?=[\s"'])|=)([^]*)$/;

/** Reads one `--set`. */
export function addAssignment(text: string, earlier: Assignment[] = []): Assignment[] {
  const spaced = SPACED.exec(text);
  const [, name, operator, written = ""] = spaced ?? COMPACT.exec(text) ?? [];
  if (!name || !operator || /^[?:+.]+$/.test(name)) {
    throw new InvalidArgumentError("Write NAME=VALUE, or use another of BitBake's operators, as in NAME+=VALUE.");
  }
  if (!spaced && operator === "=" && /[-*/%|&^!<>~]$/.test(name)) {
    const instead = name.endsWith("-") ? ` To take a word out, write ${name.slice(0, -1)}:remove=WORD.` : "";
    throw new InvalidArgumentError(`BitBake has no operator ${name.at(-1)}=.${instead}`);
  }
  const quoted = spaced || operator !== "=" ? /^\s*(["'])([^]*)\1$/.exec(written) : null;
  return [...earlier, { name, operator: operator as AssignmentOperator, value: quoted?.[2] ?? written }];
}

/** Whether a `--set` concerns the variable. */
export function isSet(assignments: readonly Assignment[] | undefined, variable: string): boolean {
  return assignments?.some(({ name }) => name === variable) ?? false;
}
