import type { Source } from "./source";

const TOKEN =
  /#.*|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\\\n|[()[\]{}]|\n(?=[^\s#])/g;
const CONTINUATION = /^(else|elif|except|finally)\b/;
const LITERAL = /=\s*(None|True|False|-?\d+|"[^"]*"|'[^']*'|\[\]|\(\)|\{\})(?=\s*[,)])/g;

/** One top-level statement of a module. */
export interface Piece {
  readonly source: Source;
  /** The name of a function whose definition has no effect and reads nothing, so that it can wait until it is used. */
  readonly defines: string | undefined;
}

/** Cuts a module into its statements without parsing it. Parsing is slow, and most of a module is never called. */
export function splitModule(module: Source): Piece[] {
  const { text } = module;
  const pieces: Piece[] = [];
  let [start, lastLine, line, depth] = [0, 0, module.line, 0];
  const cut = (end: number): void => {
    const piece = text.slice(start, end);
    const [, name, parameters = ""] = /^def\s+(\w+)\s*(\([^]*?\))\s*(?:->.*)?:/.exec(piece) ?? [];
    const defines = parameters.replace(LITERAL, "").includes("=") ? undefined : name;
    pieces.push({ source: { ...module, text: piece, line }, defines });
    [start, line] = [end, line + piece.split("\n").length - 1];
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (token === "\n" && depth === 0) {
      if (text[lastLine] !== "@" && !CONTINUATION.test(text.slice(index + 1, index + 10))) cut(index + 1);
      lastLine = index + 1;
    }
  }
  cut(text.length);
  return pieces;
}
