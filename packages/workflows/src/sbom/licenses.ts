import exceptionIds from "spdx-exceptions/index.json";
import deprecatedIds from "spdx-license-ids/deprecated.json";
import currentIds from "spdx-license-ids/index.json";

const byLowerCase = (ids: readonly string[]): Map<string, string> => new Map(ids.map((id) => [id.toLowerCase(), id]));
const LICENSES = byLowerCase([...currentIds, ...deprecatedIds]);
const EXCEPTIONS = byLowerCase(exceptionIds);
const OPERATORS = new Map(Object.entries({ "&": "AND", AND: "AND", "|": "OR", OR: "OR" }));

/**
 * A value of `LICENSE` as an SPDX expression. It gives `undefined` if the operators and parentheses make no sense.
 *
 * @param aliasOf gives the layers' own SPDX name for a licence, from `SPDXLICENSEMAP`.
 */
export function spdxExpression(license: string, aliasOf: (name: string) => string | undefined): string | undefined {
  const tokens = license.match(/[&|()]|[^\s&|()]+(?:\s+WITH\s+[^\s&|()]+)?/g) ?? [];
  let [text, depth, wantsOperand] = ["", 0, true];
  for (const token of tokens) {
    const operator = OPERATORS.get(token);
    if (operator || token === ")") {
      if (wantsOperand || (token === ")" && --depth < 0)) return undefined;
      text += operator ? ` ${operator} ` : ")";
    } else {
      // Licences that only stand side by side all apply.
      if (!wantsOperand) text += " AND ";
      if (token === "(") depth++;
      text += token === "(" ? "(" : termOf(token, aliasOf);
    }
    wantsOperand = operator !== undefined || token === "(";
  }
  return wantsOperand || depth > 0 ? undefined : text;
}

function termOf(written: string, aliasOf: (name: string) => string | undefined): string {
  const idOf = (name: string): string | undefined => LICENSES.get((aliasOf(name) ?? name).toLowerCase());
  const [, name = "", exception = ""] = /^(.*?)(?:\s+WITH\s+|-with-)(.*)$/.exec(written) ?? [];
  const [id, base, addition] = [idOf(written), name && idOf(name), EXCEPTIONS.get(exception.toLowerCase())];
  if (id) return id;
  if (base && addition) return `${base} WITH ${addition}`;
  const earliest = written.endsWith("+") && idOf(written.slice(0, -1));
  if (earliest && !/(\+|-only|-or-later)$/.test(earliest)) return `${earliest}+`;
  const own = written.replace(/^LicenseRef-(?=.)/, "").replace(/\+$/, "-or-later");
  return `LicenseRef-${own.replace(/[^A-Za-z0-9.-]+/g, "-")}`;
}
