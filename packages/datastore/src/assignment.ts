import { ParameterError } from "@bb-fetch2/errors";

/** The operators of BitBake's metadata files. */
export type AssignmentOperator = "=" | "?=" | "??=" | ":=" | "+=" | "=+" | ".=" | "=.";

/** What an operator that looks at the old value leaves. */
export function combine(old: string | undefined, operator: AssignmentOperator, value: string): string {
  switch (operator) {
    case "?=":
      return old ?? value;
    case "+=":
      return `${old ?? ""} ${value}`;
    case "=+":
      return `${value} ${old ?? ""}`;
    case ".=":
      return (old ?? "") + value;
    case "=.":
      return value + (old ?? "");
    default:
      return value;
  }
}

const OLD_OPERATION = /_(append|prepend|remove)(?=$|[_:])/;

/** Refuses what would otherwise be stored and then have no effect, or fail far from its cause. */
export function checkAssignment(name: string, value: unknown): void {
  if (typeof value !== "string") {
    throw new ParameterError(`The value for ${name} is ${value === null ? "null" : typeof value}, not a string.`, {
      hint: 'Every value is text, such as "1". To unset one, use delVar or delVarFlag.',
    });
  }
  const old = OLD_OPERATION.exec(name);
  if (!old) return;
  const spelling = name.slice(0, old.index) + name.slice(old.index).replaceAll("_", ":");
  throw new ParameterError(`${name} uses the override syntax that BitBake dropped in Yocto 3.4.`, {
    code: "OLD_OVERRIDE_SYNTAX",
    hint: `Write ${spelling}.`,
  });
}
