import { ParameterError } from "@bb-fetch2/errors";
import { assignmentLines, findAssignments } from "./assignments";
import type { AssignedPin, FoundAssignment } from "./assignments";
import { HANDLER, HANDLER_NAME, withCurrentHandler } from "./handler";
import { asWord, keyOfPin } from "./pin";
import type { Pin } from "./pin";

const FORMAT = 2;
const HEADER = /^#\s*bb-fetch2 lock, format (\d+)\b/;
const PIN = /^BB_FETCH2_PINS\s*\+=\s*(["'])(.*)\1$/;
const HEADERS = {
  1: ["# bb-fetch2 lock, format 1. Include this file. To move a pin, run bb-fetch2 lock --update."],
  2: [
    "# bb-fetch2 lock, format 2. To move a pin, run bb-fetch2 lock --update. Lines of your own are kept.",
    "# A pin is five words: the recipe file, the source, what is set, what the recipe has there, and the pinned value.",
  ],
};

export function pinLine(pin: Pin): string {
  return `BB_FETCH2_PINS += "${keyOfPin(pin)} ${pin.value}"`;
}

/** What a run changes in one file. */
export interface LockEdits {
  /** Each is added, or takes the place of the pin with its key. */
  readonly pins: readonly Pin[];
  readonly assign: readonly { readonly comment: string; readonly pin: AssignedPin }[];
  readonly unassign: readonly FoundAssignment[];
  /** The file that holds the handler, where this one cannot or need not. */
  readonly handlerFile?: string | undefined;
}

/** The text of a lock file. It may have met an editor, so it is read line by line, and what is not ours is kept. */
export class LockFile {
  readonly pins = new Map<string, Pin & { readonly line: number }>();
  readonly assignments: readonly FoundAssignment[];
  /** Each has its `\r`, if the file has them. */
  readonly #lines: readonly string[];
  readonly #header: number;

  /** @throws ParameterError if it is another kind of file, or has a pin that cannot be understood. */
  constructor(
    readonly text: string,
    private readonly name = "The lock file",
  ) {
    this.#lines = text.trim() ? text.replace(/\n$/, "").split("\n") : [];
    this.#header = this.#lines.findIndex((line) => HEADER.test(line.trim()));
    const format = Number(HEADER.exec(this.#lines[this.#header]?.trim() ?? "")?.[1]);
    if (format > FORMAT) throw this.#refuse(`is a lock file of format ${format}.`, "Use a newer bb-fetch2.");
    for (const [line, content] of this.#lines.entries()) this.#readPin(content.trim(), line);
    this.assignments = findAssignments(this.#lines);
    if (this.#lines.length > 0 && this.#header < 0 && this.pins.size === 0) {
      throw this.#refuse("is not a lock file of bb-fetch2, and would be replaced.", "Choose another name.");
    }
  }

  /** The lines that pin, as they are written. */
  pinningLines(): string[] {
    const indexes = [
      ...this.assignments.flatMap(({ lines }) => lines),
      ...[...this.pins.values()].map(({ line }) => line),
    ];
    return indexes.sort((a, b) => a - b).map((index) => this.#lines[index]?.trim() ?? "");
  }

  /** The handler as this file has it, with the lines that register it. */
  handler(): string | undefined {
    const start = this.#lines.findIndex((line) => line.startsWith(`python ${HANDLER_NAME}`));
    if (start < 0) return undefined;
    const end = this.#lines.findIndex((line, index) => index > start && line.trimEnd() === "}");
    // Locks that were joined with cat or >> have the handler more than once.
    const registering = new Set(
      this.#lines.filter((line) => line.includes(HANDLER_NAME) && !line.startsWith("python ")),
    );
    return [...this.#lines.slice(start, end + 1), ...registering].join("\n");
  }

  /** The new text. Every line that the edits do not name stays as it is. */
  edited({ pins, assign, unassign, handlerFile }: LockEdits): string {
    const ending = this.#lines[0]?.endsWith("\r") ? "\r" : "";
    const ours = (lines: readonly string[]): string[] =>
      lines.flatMap((text) => text.split("\n")).map((line) => line + ending);
    const slots = this.#lines.map((line) => [line]);

    const leaving = new Set(unassign);
    const kept = this.assignments.filter((each) => !leaving.has(each));
    const keptComments = new Set(kept.map(({ comment }) => comment));
    for (const { lines, comment } of unassign) {
      for (const line of lines) slots[line] = [];
      if (!keptComments.has(comment)) slots[comment] = [];
    }
    const added: Pin[] = [];
    for (const pin of pins) {
      const old = this.pins.get(keyOfPin(pin));
      if (!old) added.push(pin);
      else if (old.value !== pin.value) slots[old.line] = ours([pinLine(pin)]);
    }

    const hasPins = this.pins.size + added.length > 0;
    const header = hasPins || (kept.length === 0 && assign.length === 0) ? HEADERS[2] : HEADERS[1];
    if (this.#lines.length === 0) slots.push(ours(header));
    else if (added.length > 0 && this.#header >= 0 && !this.#lines[this.#header]?.includes("format 2")) {
      slots[this.#header] = ours(header);
    }

    const newLines = added.map(pinLine).sort();
    const lastPin = [...this.pins.values()].at(-1)?.line ?? -1;
    if (lastPin >= 0) slots[lastPin] = [...(slots[lastPin] ?? []), ...ours(newLines)];
    const paragraphs = [
      ...assign.map(({ comment, pin }) => [comment, ...assignmentLines(pin)]),
      ...(lastPin < 0 && added.length > 0 ? [newLines] : []),
      ...(hasPins && !this.#hasHandler(handlerFile) ? [[handlerFile ? `require ${handlerFile}` : HANDLER]] : []),
    ];
    const lines = [...slots.flat(), ...paragraphs.flatMap((paragraph) => ours(["", ...paragraph]))];
    return lines.join("\n") === this.#lines.join("\n") ? this.text : withCurrentHandler(`${lines.join("\n")}\n`);
  }

  #hasHandler(file: string | undefined): boolean {
    const isRequire = (line: string): boolean => line.trim().split(/\s+/).join(" ") === `require ${file}`;
    return this.handler() !== undefined || this.#lines.some(isRequire);
  }

  #readPin(content: string, line: number): void {
    if (!content.startsWith("BB_FETCH2_PINS")) return;
    const [recipe, source, target, was, value, ...more] = PIN.exec(content)?.[2]?.trim().split(/\s+/) ?? [];
    if (!recipe || !source || !target || !was || !value || more.length > 0) {
      const hint = 'Write it on one line, as BB_FETCH2_PINS += "<five words>", or remove the line.';
      throw this.#refuse(`has a pin in line ${line + 1} that cannot be understood.`, hint);
    }
    const pin = {
      recipe: asWord(recipe),
      source: asWord(source),
      target: asWord(target),
      was: asWord(was),
      value,
      line,
    };
    const twin = this.pins.get(keyOfPin(pin));
    if (twin) {
      const reason = `pins the same source of ${recipe} in line ${twin.line + 1} and in line ${line + 1}.`;
      throw this.#refuse(reason, "Remove one of the two lines. A merge can leave both.");
    }
    this.pins.set(keyOfPin(pin), pin);
  }

  #refuse(reason: string, hint: string): ParameterError {
    return new ParameterError(`${this.name} ${reason}`, { code: "BAD_PARAMETER", hint });
  }
}

/** Gives a function that blanks out the pins of these locks in the text of any file that BitBake reads. */
export function pinRemover(files: readonly LockFile[]): (text: string) => string {
  const keyOf = ({ pn, source, target }: AssignedPin): string => JSON.stringify([pn, source, target]);
  const own = new Set(files.flatMap(({ assignments }) => assignments.map(keyOf)));
  const pinned = new Set(files.flatMap((file) => file.pinningLines().filter((line) => PIN.test(line))));
  return (text) => {
    if (!text.includes("bb-fetch2 lock") && !text.includes("BB_FETCH2_PINS")) return text;
    const lines = text.split("\n");
    const assigned = new Set(findAssignments(lines).flatMap((found) => (own.has(keyOf(found)) ? found.lines : [])));
    return lines.map((line, index) => (assigned.has(index) || pinned.has(line.trim()) ? "" : line)).join("\n");
  };
}
