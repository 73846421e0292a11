import type { AssignmentOperator } from "@bb-fetch2/datastore";
import { intern } from "@bb-fetch2/python";
import { RecipeSyntaxError } from "../api/errors";
import type { Position } from "../api/errors";
import { DIRECTIVES } from "./statements";
import type { Statement } from "./statements";

const NAME = String.raw`[\w+.$\{}/~:-]+?`;
const FLAG = String.raw`(?:\[([\w+.-][\w+.@/-]*)\])?`;
const ASSIGNMENT = new RegExp(String.raw`^(export\s+)?(${NAME})${FLAG}\s*(:=|\?\?=|\?=|\+=|=\+|=\.|\.=|=)\s*(.*)$`);
const NAMELESS = /^[+.:]=/;
const UNSET = new RegExp(String.raw`^unset\s+(${NAME})${FLAG}$`);
const FUNCTION = /^((?:(?:python(?=[\s(])|fakeroot(?=\s))\s*)*)([\w.+${}:-]*)\s*\(\s*\)\s*\{$/;
const DEF = /^def\s+(\w+)/;

/** Splits a metadata file into statements. Line endings, a byte order mark and trailing space make no difference. */
export function parseMetadata(content: string, file: string): Statement[] {
  const lines = content
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const statements: Statement[] = [];

  for (let next = 0; next < lines.length;) {
    const at = { file, line: next + 1 };
    let text = lines[next++] ?? "";
    const isComment = text.startsWith("#");
    while (text.endsWith("\\") && next < lines.length) {
      const more = lines[next++] ?? "";
      // In a configuration file, a "#" in the middle of a value is part of the value.
      const mayHoldHash = !isComment && file.endsWith(".conf");
      if (more.startsWith("#") !== isComment && !mayHoldHash) throw partlyCommented({ file, line: next });
      text = text.slice(0, -1) + more;
    }
    if (isComment || !text) continue;

    const [, modifiers, name] = text.endsWith("{") ? (FUNCTION.exec(text) ?? []) : [];
    const defined = DEF.exec(text)?.[1];
    if (modifiers !== undefined) {
      const end = lines.indexOf("}", next);
      if (end < 0)
        throw new RecipeSyntaxError("This function is never closed.", {
          ...at,
          hint: 'End it with a line that holds only "}".',
        });
      const body = lines.slice(next, end).join("\n");
      const isAnonymous = !name || name === "__anonymous";
      const python =
        isAnonymous || modifiers.includes("python") ? { text: asPythonFunction(`${body}\n`), ...at } : undefined;
      statements.push({
        kind: "function",
        name: isAnonymous ? undefined : intern(name),
        body: `${body}\n`,
        python,
        fakeroot: modifiers.includes("fakeroot"),
        ...at,
      });
      next = end + 1;
    } else if (defined) {
      while (next < lines.length && /^($|[\s#])/.test(lines[next] ?? "")) next++;
      statements.push({
        kind: "def",
        name: intern(defined),
        python: { text: `${lines.slice(at.line - 1, next).join("\n")}\n`, ...at },
        ...at,
      });
    } else statements.push(parseLine(text, at));
  }
  return statements;
}

/** The body of a Python task, a handler or anonymous Python, as a `def`. */
export function asPythonFunction(body: string): string {
  return `def _(d, e=None):\n${body}`;
}

function parseLine(text: string, at: Position): Statement {
  const [, exported, name, flag, operator, quoted = ""] = ASSIGNMENT.exec(text) ?? [];
  if (name) {
    const quote = quoted.charAt(0);
    if (!/^["']/.test(quote) || quoted.length < 2 || !quoted.endsWith(quote) || quoted.split(quote).length === 4) {
      throw new RecipeSyntaxError(`The value of ${name} is not in one pair of quotes.`, {
        ...at,
        hint: "Close the quotes, end each line but the last with a backslash, and put a comment on a line of its own.",
      });
    }
    return {
      kind: "assign",
      name: intern(name),
      flag: flag && intern(flag),
      operator: intern(operator ?? "") as AssignmentOperator,
      value: quoted.slice(1, -1),
      exported: Boolean(exported),
      ...(NAMELESS.test(text) && { nameless: true }),
      ...at,
    };
  }
  const [, unset, unsetFlag] = UNSET.exec(text) ?? [];
  if (unset) return { kind: "unset", name: unset, flag: unsetFlag, ...at };

  const [, word, rest = ""] = /^(\w+)\s+(.+)$/.exec(text) ?? [];
  const keyword = DIRECTIVES.find((directive) => directive === word);
  if (keyword) return { kind: "directive", keyword, text: rest, ...at };
  throw new RecipeSyntaxError(
    `This line is not an assignment, a directive or a function: ${text.trim().slice(0, 100)}`,
    {
      ...at,
      hint: hintFor(text),
    },
  );
}

function hintFor(text: string): string {
  if (/^\s/.test(text)) return "A statement starts in the first column.";
  if (/^[^\s=]+\[@/.test(text)) return 'The name of a flag may hold "@", but may not start with it.';
  return 'An assignment looks like NAME = "value".';
}

function partlyCommented(at: Position): RecipeSyntaxError {
  return new RecipeSyntaxError("Of two lines that a backslash joins, only one is a comment.", {
    ...at,
    hint: "Comment out all of the lines or none, or move this one out.",
  });
}
