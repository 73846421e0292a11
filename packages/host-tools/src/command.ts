import { ParameterError } from "@bb-fetch2/errors";
import { split } from "shlex";

/** Splits a command as a shell would, and expands nothing. `what` names it in the error. */
export function commandWords(text: string, what: string): string[] {
  try {
    return split(text);
  } catch {
    // The text is not shown: commands often hold a password or a token.
    throw new ParameterError(`${what} has a quote or a backslash that is never closed.`, {
      hint: "Close the quote. The command is split into words as a shell would split it, but no shell runs it.",
    });
  }
}
