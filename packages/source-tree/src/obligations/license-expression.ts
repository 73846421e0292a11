import { ParameterError } from "@bb-fetch2/errors";

/** Picks between the licences of the two sides of an "or". */
export type Choice = (left: string[], right: string[]) => string[];

/**
 * The licences that a value of `LICENSE` names, in BitBake's syntax or in SPDX's. An exception after `WITH` counts as
 * one. Without `choose`, both sides of an "or" are given.
 */
export function licensesIn(expression: string, choose: Choice = (left, right) => [...left, ...right]): string[] {
  const tokens = (expression.match(/[&|()]|[^\s&|()]+/g) ?? []).reverse();
  const takes = (pattern: RegExp): boolean => pattern.test(tokens.at(-1) ?? "") && Boolean(tokens.pop());
  const malformed = (): Error =>
    new ParameterError(`LICENSE is "${expression}", which cannot be understood.`, {
      hint: "Join licences with & or |, and close each parenthesis.",
    });

  function either(): string[] {
    let licenses = all();
    while (takes(/^(\||OR)$/)) licenses = choose(licenses, all());
    return licenses;
  }
  function all(): string[] {
    const licenses = one();
    // Licences that only stand side by side all apply.
    while (takes(/^(&|AND|WITH)$/) || !/^(\||OR|\)|)$/.test(tokens.at(-1) ?? "")) licenses.push(...one());
    return licenses;
  }
  function one(): string[] {
    const token = tokens.pop() ?? "";
    if (/^([&|)]|AND|OR|WITH|)$/.test(token)) throw malformed();
    if (token !== "(") return [token];
    const licenses = either();
    if (!takes(/^\)$/)) throw malformed();
    return licenses;
  }

  const licenses = tokens.length > 0 ? either() : [];
  if (tokens.length > 0) throw malformed();
  return licenses;
}
