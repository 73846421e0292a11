import { isExpression } from "../names/licenses";

/** The same for two licences that differ only in the order or the grouping of their terms. */
export function licenseKey(license: string | undefined): string {
  if (license === undefined || !isExpression(license)) return license ?? "";
  // Early SBOMs have an exception within the name of a licence that SPDX does not list.
  const tokens = license.replace(/[ -]with[ -]/gi, "-with-").match(/[()]|[^\s()]+/g) ?? [];
  return keyOf(listOf(tokens, "OR"));
}

type Term = string | { readonly operator: string; readonly terms: readonly Term[] };

/** Takes its tokens from the front. `AND` binds before `OR`. */
function listOf(tokens: string[], operator: "AND" | "OR"): Term {
  const terms = new Map<string, Term>();
  do {
    const term = operator === "OR" ? listOf(tokens, "AND") : operandOf(tokens);
    const flat = typeof term === "object" && term.operator === operator ? term.terms : [term];
    for (const one of flat) terms.set(keyOf(one), one);
  } while (tokens[0] === operator && tokens.shift());
  const [first = "", ...rest] = terms.values();
  return rest.length === 0 ? first : { operator, terms: [first, ...rest] };
}

function operandOf(tokens: string[]): Term {
  const token = tokens.shift() ?? "";
  if (token !== "(") return token.toLowerCase();
  const inner = listOf(tokens, "OR");
  tokens.shift();
  return inner;
}

function keyOf(term: Term): string {
  return typeof term === "string" ? term : `${term.operator}(${term.terms.map(keyOf).sort().join(" ")})`;
}
