import type { Expression, Item } from "./ast";
import type { Source, Span } from "./source";

const TOKEN = / *([A-Za-z_]\w*|'[ -&(-[\]-~]*'|"[ !#-[\]-~]*"|[.,=()[\]])/y;
const KEYWORD =
  /^(and|as|assert|async|await|break|case|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|match|nonlocal|not|or|pass|print|raise|return|try|type|while|with|yield|True|False|None)$/;
const CONSTANTS = new Map<string, boolean | null>([
  ["True", true],
  ["False", false],
  ["None", null],
]);
const DEEPEST = 8;

/**
 * Reads a call whose arguments are names, plain strings, and lists and calls of those, and gives `undefined` for any
 * other text. Each recipe brings a few of its own, such as `helper(["/its/folder"], d)`, and the full parser takes
 * twenty times as long for one.
 */
export function parseSimpleCall(source: Source): Expression | undefined {
  const { text } = source;
  // The token ahead, where it starts and ends, and where the one before it ends.
  let token = "";
  let [from, to, end] = [0, 0, 0];

  function advance(): string {
    const taken = token;
    TOKEN.lastIndex = end = to;
    token = TOKEN.exec(text)?.[1] ?? "";
    if (token) to = TOKEN.lastIndex;
    from = to - token.length;
    return taken;
  }
  const since = (start: number): Span => ({ source, from: start, to: end });
  const takes = (wanted: string): boolean => token === wanted && Boolean(advance());
  const name = (): string | undefined => (/^\w/.test(token) && !KEYWORD.test(token) ? advance() : undefined);

  function items(closer: string, depth: number): Item[] | undefined {
    const found: Item[] = [];
    while (!takes(closer)) {
      if (found.length > 0 && !takes(",")) return undefined;
      const first = expression(depth + 1);
      const keyword = closer === ")" && first?.kind === "name" && takes("=") ? first.name : undefined;
      const value = keyword ? expression(depth + 1) : first;
      if (!value) return undefined;
      found.push(keyword ? { value, keyword } : { value });
    }
    return found;
  }

  function expression(depth: number): Expression | undefined {
    const start = from;
    if (depth > DEEPEST) return undefined;
    if (/^['"]/.test(token)) return { kind: "constant", value: advance().slice(1, -1) };
    if (CONSTANTS.has(token)) return { kind: "constant", value: CONSTANTS.get(advance()) ?? null };
    if (takes("[")) {
      const listed = items("]", depth);
      return listed && { kind: "display", type: "list", items: listed, at: since(start) };
    }
    const first = name();
    let value: Expression | undefined = first ? { kind: "name", name: first, at: since(start) } : undefined;
    while (value && (token === "." || token === "(")) {
      if (advance() === ".") {
        const attribute = name();
        value = attribute ? { kind: "attribute", object: value, name: attribute, at: since(start) } : undefined;
      } else {
        const given = items(")", depth);
        value = given && { kind: "call", callee: value, items: given, at: since(start) };
      }
    }
    return value;
  }

  advance();
  const whole = from === 0 ? expression(0) : undefined;
  return whole?.kind === "call" && end === text.length ? whole : undefined;
}
