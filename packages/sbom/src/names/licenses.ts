import exceptionIds from "spdx-exceptions/index.json";
import deprecatedIds from "spdx-license-ids/deprecated.json";
import currentIds from "spdx-license-ids/index.json";

type AliasOf = (name: string) => string | undefined;

/** It says that the code is not open, and names no licence. */
export const CLOSED = "CLOSED";

const byLowerCase = (ids: readonly string[]): Map<string, string> => new Map(ids.map((id) => [id.toLowerCase(), id]));
const LICENSES = byLowerCase([...currentIds, ...deprecatedIds]);
const EXCEPTIONS = byLowerCase(exceptionIds);
const OPERATORS = new Map(Object.entries({ "&": "AND", AND: "AND", and: "AND", "|": "OR", OR: "OR", or: "OR" }));

/**
 * A value of `LICENSE` as an SPDX expression. It gives `undefined` if the operators and parentheses make no sense.
 *
 * @param aliasOf gives the layers' own SPDX name for a licence, from `SPDXLICENSEMAP`.
 */
export function spdxExpression(license: string, aliasOf: AliasOf): string | undefined {
  const tokens = license.match(/[&|()]|[^\s&|()]+(?:\s+(?:WITH|with)\s+[^\s&|()]+)?/g) ?? [];
  let [text, depth, wantsOperand] = ["", 0, true];
  for (const token of tokens) {
    const operator = OPERATORS.get(token);
    if (token === "WITH" || token === "with") return undefined;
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

/** An exception that SPDX does not list cannot follow `WITH` in 2.3, so the whole term is then a licence of its own. */
function termOf(written: string, aliasOf: AliasOf): string {
  const [, name = "", exception = ""] = /^(.+?)(?:\s+(?:WITH|with)\s+|-with-)(.*)$/.exec(written) ?? [];
  const addition = EXCEPTIONS.get(exception.toLowerCase());
  const isOneName = !/\s/.test(written) && written.startsWith("LicenseRef-");
  const whole = listed(written, aliasOf);
  if (whole || !addition || isOneName) return whole ?? referenceTo(written);
  return `${listed(name, aliasOf) ?? referenceTo(name)} WITH ${addition}`;
}

function listed(name: string, aliasOf: AliasOf): string | undefined {
  const idOf = (text: string): string | undefined => LICENSES.get((aliasOf(text) ?? text).toLowerCase());
  const id = idOf(name);
  const earliest = !id && name.endsWith("+") && idOf(name.slice(0, -1));
  if (!earliest) return id;
  if (/(\+|-or-later)$/.test(earliest)) return earliest;
  return earliest.endsWith("-only") ? earliest.replace(/only$/, "or-later") : `${earliest}+`;
}

function referenceTo(written: string): string {
  if (/^DocumentRef-[A-Za-z\d.-]+:LicenseRef-[A-Za-z\d.-]+$/.test(written)) return written;
  const own = written.replace(/^LicenseRef-(?=.)/, "").replace(/\+(?=$|\s|-with-)/, "-or-later");
  return `LicenseRef-${own.replace(/[^A-Za-z0-9.-]+/g, "-")}`;
}

/** A value of `LICENSE` as the model has it. `INVALID` is OpenEmbedded's default, for a recipe that states none. */
export function listedLicense(value: string | undefined, aliasOf: AliasOf): string | undefined {
  const license = value?.trim().replace(/\s+/g, " ");
  if (!license || license === "INVALID") return undefined;
  return license === CLOSED ? license : (spdxExpression(license, aliasOf) ?? license);
}

/** Whether a licence of the model may stand where a format wants an SPDX expression. */
export function isExpression(license: string): boolean {
  return spdxExpression(license, () => undefined) === license;
}
