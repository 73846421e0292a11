// A process runs one command. Its gaps are noted here, wherever they turn up, so that every command shows them alike.
import type { Gap, GapCode } from "@bb-fetch2/sdk";

const noted = new Map<string, Gap>();
const said = new Set<string>();

/** Returns those that are new. */
function noteGaps(gaps: readonly Gap[] = []): Gap[] {
  return gaps.filter((gap) => !noted.has(gap.message) && noted.set(gap.message, gap));
}

export function notedGaps(): Gap[] {
  return [...noted.values()];
}

/** Why `--strict` fails the command, if it does. A command that removes anything asks before it does so. */
export function strictFailure({ strict }: { readonly strict?: boolean }): string | undefined {
  if (!strict || noted.size === 0) return undefined;
  const codes = [...new Set(notedGaps().map(({ code }) => code))].join(", ");
  return `The answer has ${noted.size === 1 ? "a gap" : `${noted.size} gaps`}, which --strict forbids: ${codes}.`;
}

/** A command's result as `--json` shows it. */
export function withNotedGaps(result: unknown): unknown {
  const isObject = typeof result === "object" && result !== null && !Array.isArray(result);
  if (isObject && "gaps" in result) noteGaps(result.gaps as readonly Gap[] | undefined);
  return isObject && noted.size > 0 ? { ...result, gaps: notedGaps() } : result;
}

/** Notes gaps, and warns of each new one with its code, unless it has been said as it happened. */
export function warnOfGaps(gaps: readonly Gap[] | undefined, warn: (text: string) => void): void {
  for (const { code, message, hint } of noteGaps(gaps)) {
    // Hundreds of recipes may inherit one class.
    const key = (code === "CLASS_NOT_FOUND" && /The class [^]*/.exec(message)?.[0]) || message;
    if (!said.has(key)) warn(`${message} [${code}]${hint ? `\n${hint}` : ""}`);
    said.add(key);
  }
}

/** Whether a warning of the recipe reader is a gap. It is then shown as one at once, since the command may not get far. */
export function isGapCode(code: string): code is GapCode {
  return ["APPEND_WITHOUT_RECIPE", "CLASS_NOT_FOUND", "DISTRO_NOT_FOUND", "MACHINE_NOT_FOUND"].includes(code);
}

/** For a warning about a source, which may come again as a gap. */
export function remember(text: string): string {
  said.add(text);
  return text;
}
