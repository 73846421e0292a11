import type { DataStore } from "@bb-fetch2/datastore";
import type { CveStatement } from "../model";
import { defined, order, words } from "../plain";
import type { CveRules } from "./cve-rules";

type Status = CveStatement["status"];

const STATUSES = new Map<string | undefined, Status>([
  ["Patched", "fixed"],
  ["Ignored", "not-affected"],
  ["Unknown", "unknown"],
]);
/** The usual meanings, for layers that have no `CVE_CHECK_STATUSMAP` at all. */
const WITHOUT_MAP: readonly (readonly [RegExp, Status])[] = [
  [/^(patched|backported-patch|cpe-stable-backport|fixed-version)$/, "fixed"],
  [/^(ignored|cpe-incorrect|disputed|not-applicable-(config|platform)|upstream-wontfix)$/, "not-affected"],
];
/** Such as a CVE or a GHSA, and unlike the flag `doc`. */
const ID = /^[A-Za-z]+-[\w-]+$/;

/**
 * @param patched the ids that the recipe's patches name.
 * @param products the entries of `CVE_PRODUCT`. The classes give no status to a recipe that has none.
 * @param publishable makes a recipe's text fit for a published file.
 */
export function cveStatementsOf(
  d: DataStore,
  rules: CveRules,
  patched: readonly string[],
  products: readonly string[],
  publishable: (text: string) => string | undefined,
): CveStatement[] {
  const statements = new Map<string, CveStatement>();
  for (const id of patched) statements.set(id, { id, status: "fixed", detail: "fix-file-included" });
  const hasMap = rules.hasStatus && d.getVarFlag("CVE_CHECK_STATUSMAP", "patched") !== undefined;
  for (const [id, text] of products.length > 0 ? statusesOf(d, rules) : []) {
    if (!text || !ID.test(id)) continue;
    const [, detail = "", rest = ""] = /^([^:]*):?([^]*)$/.exec(text) ?? [];
    const [, vendor = "*", product = "*", reason = rest] =
      (rules.statusIsFinal && /^\s*cpe\s*:([^:]*):([^:]*):?([^]*)$/.exec(rest)) || [];
    if (!products.some((entry) => isAbout(entry, vendor.trim(), product.trim()))) continue;
    const mapped = rules.hasStatus ? d.getVarFlag("CVE_CHECK_STATUSMAP", detail) : undefined;
    const usual = hasMap || mapped ? undefined : WITHOUT_MAP.find(([pattern]) => pattern.test(detail))?.[1];
    const status = STATUSES.get(mapped) ?? usual ?? "affected";
    if (status === "affected" && !rules.statusIsFinal && statements.has(id)) continue;
    const justification = status === "not-affected" ? d.getVarFlag("CVE_CHECK_VEX_JUSTIFICATION", detail) : undefined;
    const word = /^[\w-]+$/.test(detail) ? detail : "unpatched";
    const said = publishable(word === detail ? reason : text);
    statements.set(id, defined({ id, status, detail: word, reason: said, justification }));
  }
  return [...statements.values()].sort((a, b) => order(a.id, b.id));
}

/** A group comes before `CVE_CHECK_IGNORE`, and that before a flag. An inherited class has folded both in already. */
function statusesOf(d: DataStore, { hasStatus }: CveRules): Map<string, string | undefined> {
  const ids = hasStatus ? Object.keys(d.getVarFlags("CVE_STATUS")) : [];
  const statuses = new Map(ids.map((id) => [id, d.getVarFlag("CVE_STATUS", id)]));
  if (hasStatus && d.getVar("CVE_STATUS_EXTENDED")) return statuses;
  for (const id of words(d.getVar("CVE_CHECK_IGNORE"))) statuses.set(id, "ignored");
  for (const group of hasStatus ? words(d.getVar("CVE_STATUS_GROUPS")) : []) {
    for (const id of words(d.getVar(group))) statuses.set(id, d.getVarFlag(group, "status"));
  }
  return statuses;
}

function isAbout(entry: string, vendor: string, product: string): boolean {
  const [, ownVendor = "*", ownProduct] = /^(?:([^:]*):)?(.*)$/.exec(entry) ?? [];
  return (vendor === "*" || vendor === ownVendor) && (product === "*" || product === ownProduct);
}
