/** A set, or one character. In C, `[^…]` negates too, and a backslash quotes the next character. */
const TOKENS = { python: /\[(!|(?!!))([^][^\]]*)\]|\*+|[^]/g, c: /\[([!^]|(?![!^]))([^][^\]]*)\]|\*+|\\?[^]/g };

/** A shell's pattern as the source of a `RegExp` with the flag `s`. As in `fnmatch`, wildcards match slashes too. */
export function globSource(glob: string, dialect: keyof typeof TOKENS): string {
  return glob.replace(TOKENS[dialect], (token, not?: string, set?: string) => {
    if (set) return `[${not ? "^" : ""}${set.replace(/([^])-([^])|[^]/g, member)}]`;
    if (token.startsWith("*")) return ".*";
    return token === "?" ? "." : literal(token.replace(/^\\(?=[^])/, ""));
  });
}

/** A range that runs backwards matches nothing, where `RegExp` would throw. */
function member(text: string, from?: string, to = ""): string {
  return from === undefined ? literal(text) : from <= to ? `${literal(from)}-${literal(to)}` : "";
}

function literal(text: string): string {
  return text.replace(/\W/g, "\\$&");
}
