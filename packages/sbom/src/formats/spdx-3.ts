// SPDX 3.0.1 as JSON-LD. The format is at https://spdx.github.io/spdx-spec/v3.0.1/.
import type { BuildContents, CveStatement, ListedRecipe, ListedSource } from "../model";
import { groupBy, pruned } from "../plain";
import { justificationOf, NO_ACTION, sharedStatements, standardChecksums, statusText, TOOL } from "./document";
import type { Header } from "./document";
import * as fields from "./spdx-fields";
import { buildNotes, recipeNote } from "./spdx-notes";

const CREATION = "_:creation";

/** The elements of one document. */
class Elements {
  readonly all: { readonly spdxId: string }[] = [];

  constructor(private readonly namespace: string) {}

  idOf(name: string): string {
    return `${this.namespace}#${name}`;
  }

  /** Gives its id. */
  add(type: string, members: object, name = `Element-${this.all.length + 1}`): string {
    const spdxId = this.idOf(name);
    this.all.push({ ...pruned({ type, spdxId, creationInfo: CREATION, ...members }) });
    return spdxId;
  }

  relate(from: string, relationshipType: string, to: readonly string[], scope?: string): void {
    if (to.length > 0)
      this.add(scope ? "LifecycleScopedRelationship" : "Relationship", { from, relationshipType, to, scope });
  }

  annotate(subject: string, statement: string): void {
    this.add("Annotation", { annotationType: "other", subject, statement });
  }
}

export function spdx3Of(contents: BuildContents, { title, timestamp, supplier, uuid }: Header): object {
  const elements = new Elements(`urn:uuid:${uuid}`);
  const idOf = (id: string): string => elements.idOf(fields.elementName(id));
  const tool = elements.add("Tool", { name: `${TOOL.name}-${TOOL.version}` }, "Tool");
  const creator = elements.add(supplier ? "Organization" : "SoftwareAgent", { name: supplier ?? TOOL.name }, "Creator");
  const build = { name: title, software_primaryPurpose: "firmware", comment: fields.configurationOf(contents) };
  const root = elements.add("software_Package", { ...build, suppliedBy: supplier && creator }, "Build");
  for (const note of buildNotes(contents)) elements.annotate(root, note);

  const hostTools = new Set(contents.recipes.filter(({ isHostTool }) => isHostTool).map(({ id }) => id));
  for (const [from, needed] of [
    [root, contents.targets] as const,
    ...contents.recipes.map(({ id, dependsOn }) => [idOf(id), dependsOn] as const),
  ]) {
    elements.relate(from, "dependsOn", needed.filter((id) => !hostTools.has(id)).map(idOf));
    elements.relate(from, "usesTool", needed.filter((id) => hostTools.has(id)).map(idOf), "build");
  }
  for (const recipe of contents.recipes) addRecipe(elements, recipe);
  addLicenses(elements, contents.recipes);
  for (const [id, shared] of groupBy(sharedStatements(contents.recipes), ({ statement }) => statement.id)) {
    const externalIdentifier = [identifier(id.startsWith("CVE-") ? "cve" : "securityOther", id)];
    const from = elements.add("security_Vulnerability", { name: id, externalIdentifier }, `Vulnerability-${id}`);
    for (const { statement, recipes } of shared) {
      const to = recipes.map((recipe) => idOf(recipe.id));
      const [kind, members] = assessmentOf(statement);
      elements.add(`security_Vex${kind}VulnAssessmentRelationship`, {
        from,
        to,
        ...members,
        security_statusNotes: statusText(statement),
      });
      for (const product of to) elements.relate(product, "hasAssociatedVulnerability", [from]);
    }
  }

  const element = elements.all.map(({ spdxId }) => spdxId);
  const sbom = elements.add(
    "software_Sbom",
    { name: title, software_sbomType: ["source"], rootElement: [root], element },
    "Sbom",
  );
  const profileConformance = ["core", "software", "security", "simpleLicensing"];
  elements.add(
    "SpdxDocument",
    { name: title, profileConformance, rootElement: [sbom], element: [sbom, ...element] },
    "Document",
  );
  const creation = { specVersion: "3.0.1", created: timestamp, createdBy: [creator], createdUsing: [tool] };
  return {
    "@context": "https://spdx.org/rdf/3.0.1/spdx-context.jsonld",
    "@graph": [{ type: "CreationInfo", "@id": CREATION, ...creation }, ...elements.all],
  };
}

function addRecipe(elements: Elements, recipe: ListedRecipe): void {
  const main = fields.mainSourceOf(recipe);
  const members = {
    ...(main && sourceMembers(main)),
    name: recipe.name,
    summary: recipe.summary,
    comment: [fields.remarksOf(recipe), fields.licenseCommentOf(recipe)].filter(Boolean).join("\n"),
    software_packageVersion: recipe.version,
    software_primaryPurpose: recipe.isHostTool ? "application" : "library",
    software_homePage: recipe.homepage,
    software_packageUrl: recipe.purl,
    externalIdentifier: recipe.cpes.map((cpe) => identifier("cpe23", cpe)),
  };
  const id = elements.add("software_Package", members, fields.elementName(recipe.id));
  elements.annotate(id, recipeNote(recipe));
  const patches: string[] = [];
  for (const [index, source] of recipe.sources.entries()) {
    if (!fields.isListedApart(source, recipe)) continue;
    const type = source.kind === "local" ? "software_File" : "software_Package";
    const added = elements.add(type, sourceMembers(source), fields.sourceElementName(recipe.id, index));
    if (source.patch) patches.push(added);
    else elements.relate(added, "generates", [id]);
  }
  elements.relate(id, "patchedBy", patches);
}

function sourceMembers(source: ListedSource): object {
  return {
    name: source.name,
    software_primaryPurpose: source.patch ? "patch" : "source",
    software_fileKind: source.checksums.tree && "directory",
    software_packageVersion: source.version,
    software_packageUrl: source.purl,
    software_downloadLocation: fields.downloadLocationOf(source),
    verifiedUsing: standardChecksums(source.checksums).map(([algorithm, hashValue]) => ({
      type: "Hash",
      algorithm,
      hashValue,
    })),
  };
}

function addLicenses(elements: Elements, recipes: readonly ListedRecipe[]): void {
  for (const name of fields.licenseRefsOf(recipes)) {
    elements.add(
      "simplelicensing_SimpleLicensingText",
      { name, simplelicensing_licenseText: fields.UNLISTED_LICENSE },
      name,
    );
  }
  for (const [expression, having] of groupBy(recipes, (recipe) => fields.declaredLicenseOf(recipe) ?? "")) {
    if (!expression) continue;
    const custom = fields
      .licenseRefsOf([having[0]])
      .map((key) => ({ type: "DictionaryEntry", key, value: elements.idOf(key) }));
    const members = { simplelicensing_licenseExpression: expression, simplelicensing_customIdToUri: custom };
    const license = elements.add("simplelicensing_LicenseExpression", members);
    for (const { id } of having)
      elements.relate(elements.idOf(fields.elementName(id)), "hasDeclaredLicense", [license]);
  }
}

function assessmentOf(statement: CveStatement): [kind: string, members: object] {
  switch (statement.status) {
    case "fixed":
      return ["Fixed", { relationshipType: "fixedIn" }];
    case "affected":
      return ["Affected", { relationshipType: "affects", security_actionStatement: NO_ACTION }];
    case "unknown":
      return ["UnderInvestigation", { relationshipType: "underInvestigationFor" }];
    case "not-affected":
      return [
        "NotAffected",
        {
          relationshipType: "doesNotAffect",
          security_justificationType: justificationOf(statement),
          security_impactStatement: statusText(statement),
        },
      ];
  }
}

function identifier(externalIdentifierType: string, value: string): object {
  return { type: "ExternalIdentifier", externalIdentifierType, identifier: value };
}
