// Format 1 pins by plain assignments, under a comment that names the source. They are still written for a source that
// has no recipe file, such as a URL on the command line.
import { asWord, sourceOf } from "./pin";

/** A pin that is an assignment. It holds for every recipe of that `PN`, or for all of them if it has none. */
export interface AssignedPin {
  readonly pn: string | undefined;
  readonly source: string;
  /** A variable, or a flag in brackets. */
  readonly target: string;
  readonly value: string;
}

/** An assigned pin in a file. */
export interface FoundAssignment extends AssignedPin {
  /** The indexes of its lines, and of the comment that it shares with the other pins of its source. */
  readonly lines: readonly number[];
  readonly comment: number;
}

const COMMENT = /^# (?:(\S+): )?([a-z][a-z0-9+.-]*:\/\/\S*)$/;
const ASSIGNMENT = /^([^\s=?]+?)(?::pn-(\S+?))?\s*(\??=)\s*(["'])(.*)\4$/;

export function commentOf(pn: string | undefined, url: string): string {
  return `# ${pn ? `${pn}: ` : ""}${asWord(url)}`;
}

/** Whether BitBake's syntax can name this variable or flag. */
export function isAssignable({ pn = "", target }: Pick<AssignedPin, "pn" | "target">): boolean {
  return /^(\[[\w+.-][\w+.@/-]*\]|[\w+./~-]+)$/.test(target) && /^[\w+./~-]*$/.test(pn);
}

export function assignmentLines({ pn, target, value }: AssignedPin): string[] {
  if (!target.startsWith("[")) return [`${target}${pn ? `:pn-${pn}` : ""} = "${value}"`];
  if (!pn) return [`SRC_URI${target} = "${value}"`];
  // A flag takes no override, so it refers to a variable that is empty for all recipes but one.
  const variable = `LOCKED_${target.slice(1, -1).replace(/[^\w.+-]/g, "_")}`;
  return [`SRC_URI${target} ?= "\${${variable}}"`, `${variable} ?= ""`, `${variable}:pn-${pn} = "${value}"`];
}

/** Goes by what each line says, so blanks, empty lines and the user's own lines between them make no difference. */
export function findAssignments(lines: readonly string[]): FoundAssignment[] {
  const found: FoundAssignment[] = [];
  let block: Pick<FoundAssignment, "pn" | "source" | "comment"> | undefined;
  let indirect: { target: string; variable: string; lines: number[] } | undefined;

  for (const [index, line] of lines.entries()) {
    const [, blockPn, url] = COMMENT.exec(line.trim()) ?? [];
    if (url) [block, indirect] = [{ pn: blockPn, source: sourceOf(url), comment: index }, undefined];
    const [, name, pn, operator, , value = ""] = ASSIGNMENT.exec(line.trim()) ?? [];
    if (!block || !name) continue;
    const flag = /^SRC_URI(\[.*sha256sum\])$/.exec(name)?.[1];
    const variable = /^\$\{(LOCKED_.*)\}$/.exec(value)?.[1];
    const isOwn = operator === "=" && pn === block.pn && !value.includes("${");

    if (flag && variable) indirect = { target: flag, variable, lines: [index] };
    else if (name === indirect?.variable && operator === "?=") indirect.lines.push(index);
    else if (name === indirect?.variable && isOwn) {
      found.push({ ...block, target: indirect.target, value, lines: [...indirect.lines, index] });
    } else if (isOwn && (flag || /^SRCREV(_|$)/.test(name))) {
      found.push({ ...block, target: flag ?? name, value, lines: [index] });
    }
  }
  return found;
}
