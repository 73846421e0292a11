// OpenVEX 0.2.0. The format is at https://github.com/openvex/spec.
import { BBFetchException } from "@bb-fetch2/errors";
import type { BuildContents, CveStatement, ListedRecipe } from "../model";
import { groupBy, pruned } from "../plain";
import { justificationOf, NO_ACTION, sharedStatements, statusText, TOOL } from "./document";
import type { Header } from "./document";

const STATUSES = {
  fixed: "fixed",
  "not-affected": "not_affected",
  affected: "affected",
  unknown: "under_investigation",
};
/** The most cautious first. */
const CAUTION: readonly CveStatement["status"][] = ["affected", "unknown", "fixed", "not-affected"];

export function openVexOf(contents: BuildContents, { timestamp, supplier, uuid }: Header): object {
  const products = [...groupBy(contents.recipes, ({ purl }) => purl).values()].map(productOf);
  const statements = sharedStatements(products).map(({ statement, recipes }) =>
    pruned({
      vulnerability: { name: statement.id },
      products: recipes.map(({ purl, cpes }) => ({ "@id": purl, identifiers: pruned({ purl, cpe23: cpes[0] }) })),
      status: STATUSES[statement.status],
      status_notes: statusText(statement),
      justification: justificationOf(statement)?.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      impact_statement: statement.status === "not-affected" ? statusText(statement) : undefined,
      action_statement: statement.status === "affected" ? NO_ACTION : undefined,
    }),
  );
  if (statements.length === 0) {
    throw new BBFetchException("The layers say nothing about any CVE of this build, and OpenVEX needs one statement.", {
      code: "NO_STATEMENTS",
      hint: "Give the scanner the SBOM alone.",
    });
  }
  return {
    "@context": "https://openvex.dev/ns/v0.2.0",
    "@id": `urn:uuid:${uuid}`,
    author: supplier ?? "Unknown",
    timestamp,
    version: 1,
    tooling: `${TOOL.name}-${TOOL.version}`,
    statements,
  };
}

/**
 * A scanner tells products apart by their purls, which the variants of a recipe share. A patch that only the native
 * variant has must not clear the one that ships, so a CVE is cleared only if all that may ship say so.
 */
function productOf(sharing: readonly [ListedRecipe, ...ListedRecipe[]]): ListedRecipe {
  const shipped = sharing.filter(({ isHostTool }) => !isHostTool);
  const judged = shipped.length > 0 ? shipped : sharing;
  const byId = groupBy(
    judged.flatMap(({ cves }) => cves),
    ({ id }) => id,
  );
  const cves = [...byId.values()].flatMap((said) => {
    const [first] = said.sort((a, b) => CAUTION.indexOf(a.status) - CAUTION.indexOf(b.status));
    return said.length === judged.length || first.status === "affected" || first.status === "unknown" ? [first] : [];
  });
  return { ...(shipped[0] ?? sharing[0]), cves };
}
