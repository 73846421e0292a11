// SPDX 2.3 as JSON. The format is at https://spdx.github.io/spdx-spec/v2.3/.
import type { BuildContents, ListedRecipe, ListedSource } from "../model";
import { pruned } from "../plain";
import { standardChecksums, TOOL } from "./document";
import type { Header } from "./document";
import * as fields from "./spdx-fields";
import { buildNotes, recipeNote } from "./spdx-notes";

const [DOCUMENT, ROOT, NOASSERTION] = ["SPDXRef-DOCUMENT", "SPDXRef-Build", "NOASSERTION"];
const CREATOR = `Tool: ${TOOL.name}-${TOOL.version}`;

export function spdx2Of(contents: BuildContents, { title, timestamp, supplier, uuid }: Header): object {
  const annotationOf = (comment: string): object => ({
    annotationType: "OTHER",
    annotator: CREATOR,
    annotationDate: timestamp,
    comment,
  });
  const organization = supplier && `Organization: ${supplier}`;
  const hostTools = new Set(contents.recipes.filter(({ isHostTool }) => isHostTool).map(({ id }) => id));
  const needs = (from: string, id: string): object =>
    hostTools.has(id) ? relationship(refOf(id), "BUILD_TOOL_OF", from) : relationship(from, "DEPENDS_ON", refOf(id));

  const root = { SPDXID: ROOT, name: title, supplier: organization, comment: fields.configurationOf(contents) };
  const packages: object[] = [
    pruned({ ...root, primaryPackagePurpose: "FIRMWARE", downloadLocation: NOASSERTION, filesAnalyzed: false }),
  ];
  const files: object[] = [];
  const relationships = [relationship(DOCUMENT, "DESCRIBES", ROOT), ...contents.targets.map((id) => needs(ROOT, id))];
  for (const recipe of contents.recipes) {
    const [ref, main] = [refOf(recipe.id), fields.mainSourceOf(recipe)];
    packages.push({ ...recipePackage(recipe, main), annotations: [annotationOf(recipeNote(recipe))] });
    relationships.push(...recipe.dependsOn.map((id) => needs(ref, id)));
    for (const [index, source] of recipe.sources.entries()) {
      if (!fields.isListedApart(source, recipe)) continue;
      const SPDXID = `SPDXRef-${fields.sourceElementName(recipe.id, index)}`;
      // A file must have a SHA-1, which a folder lacks.
      if (source.kind === "local" && source.checksums.sha1) {
        files.push({ SPDXID, fileName: `./${source.name}`, checksums: checksumsOf(source) });
      } else packages.push(sourcePackage(SPDXID, source));
      // Syft and Grype pass over a package that another is generated from.
      const kind = source.kind === "local" ? "GENERATED_FROM" : "CONTAINS";
      relationships.push(source.patch ? relationship(SPDXID, "PATCH_APPLIED", ref) : relationship(ref, kind, SPDXID));
    }
  }
  return pruned({
    spdxVersion: "SPDX-2.3",
    dataLicense: "CC0-1.0",
    SPDXID: DOCUMENT,
    name: title,
    documentNamespace: `urn:uuid:${uuid}`,
    creationInfo: { created: timestamp, creators: organization ? [CREATOR, organization] : [CREATOR] },
    packages,
    files,
    hasExtractedLicensingInfos: fields.licenseRefsOf(contents.recipes).map((licenseId) => ({
      licenseId,
      name: licenseId.replace("LicenseRef-", ""),
      extractedText: fields.UNLISTED_LICENSE,
    })),
    relationships,
    annotations: buildNotes(contents).map(annotationOf),
  });
}

function recipePackage(recipe: ListedRecipe, main: ListedSource | undefined): object {
  const cpes = recipe.cpes.map((cpe) => ({
    referenceCategory: "SECURITY",
    referenceType: "cpe23Type",
    referenceLocator: cpe,
  }));
  return pruned({
    SPDXID: refOf(recipe.id),
    name: recipe.name,
    versionInfo: recipe.version,
    primaryPackagePurpose: recipe.isHostTool ? "APPLICATION" : "LIBRARY",
    summary: recipe.summary,
    comment: fields.remarksOf(recipe),
    homepage: recipe.homepage,
    downloadLocation: fields.downloadLocationOf(main) ?? NOASSERTION,
    filesAnalyzed: false,
    checksums: main && checksumsOf(main),
    licenseConcluded: NOASSERTION,
    licenseDeclared: fields.declaredLicenseOf(recipe) ?? NOASSERTION,
    licenseComments: fields.licenseCommentOf(recipe),
    externalRefs: [purlReference(recipe.purl), ...cpes],
  });
}

function sourcePackage(SPDXID: string, source: ListedSource): object {
  return pruned({
    SPDXID,
    name: source.name,
    versionInfo: source.version,
    primaryPackagePurpose: "SOURCE",
    downloadLocation: fields.downloadLocationOf(source) ?? NOASSERTION,
    filesAnalyzed: false,
    checksums: checksumsOf(source),
    externalRefs: source.purl ? [purlReference(source.purl)] : [],
  });
}

const refOf = (id: string): string => `SPDXRef-${fields.elementName(id)}`;

function checksumsOf({ checksums }: ListedSource): object[] {
  return standardChecksums(checksums).map(([digest, checksumValue]) => ({
    algorithm: digest.toUpperCase(),
    checksumValue,
  }));
}

function purlReference(purl: string): object {
  return { referenceCategory: "PACKAGE-MANAGER", referenceType: "purl", referenceLocator: purl };
}

function relationship(spdxElementId: string, relationshipType: string, relatedSpdxElement: string): object {
  return { spdxElementId, relationshipType, relatedSpdxElement };
}
