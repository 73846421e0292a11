// `patch` takes any of these before a line for the indentation of a patch that came in a mail or a shell archive.
const INDENT = /^(?:[ \tX]|- (?=-))*/;
const NAMES_FILE = /^(?:--- |\+\+\+ |\*\*\* |Index:|diff --git )/;
const ED_COMMAND = /^(?:\d[\d,]*)?(?:[acdi]|s\/\.\/\/)[\d,]*[ \t]*\r?$/;
const UNIFIED_HUNK = /^@@ -\d+(?:,(\d+))? ?\+\d+(?:,(\d+))? ?@/;
const CONTEXT_RANGE = /^(?:\*\*\*|---) (\d+)(?:,(\d+))? (?:\*\*\*\*|----)\r?$/;

/**
 * The number of the line at which `patch` would start to read an ed script, if it would. That is a command outside
 * any hunk, which a lone dot or the end of the text follows before a hunk does.
 */
export function edScriptAt(text: string): number | undefined {
  const lines = text.split("\n");
  let command: number | undefined;
  let hasFile = false;
  for (let at = 0; at < lines.length; at++) {
    const whole = lines[at] ?? "";
    const line = whole.replace(INDENT, "");
    const indent = whole.slice(0, whole.length - line.length);
    const end = hasFile ? endOfHunk(lines, at, indent) : undefined;
    if (end !== undefined) [at, command] = [end, undefined];
    else if (NAMES_FILE.test(line)) hasFile = true;
    else if (ED_COMMAND.test(line)) command ??= at + 1;
    else if (command !== undefined && /^\.\r?$/.test(line)) break;
  }
  return command;
}

/** The index of the last line of the hunk that starts at `start`, if one does. */
function endOfHunk(lines: readonly string[], start: number, indent: string): number | undefined {
  const lineAt = (at: number): string => lines[at]?.slice(indent.length) ?? "end";
  let at = start;
  const unified = UNIFIED_HUNK.exec(lineAt(at));
  if (unified) {
    let [before, after] = [Number(unified[1] ?? 1), Number(unified[2] ?? 1)];
    while ((before > 0 || after > 0) && /^(?:[-+ \t\\]|\r?$)/.test(lineAt(at + 1))) {
      const [mark] = lineAt(++at);
      if (mark !== "+" && mark !== "\\") before--;
      if (mark !== "-" && mark !== "\\") after--;
    }
    return at;
  }
  const range = CONTEXT_RANGE.exec(lineAt(at));
  if (range) {
    let left = Number(range[2] ?? range[1]) - Number(range[1]) + Math.sign(Number(range[1]));
    while (left-- > 0 && /^(?:[-+! ][ \t]|\r?$)/.test(lineAt(at + 1))) at++;
    return at;
  }
  // A normal diff has an ed command for its header, and marks its lines.
  return /^\d[\d,]*[acd]\d[\d,]*\r?$/.test(lineAt(at)) && /^[<>] /.test(lineAt(at + 1)) ? at + 1 : undefined;
}
