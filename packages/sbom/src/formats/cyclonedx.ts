import type { BuildContents, CveStatement, ListedRecipe, ListedSource } from "../model";
import { CLOSED, isExpression } from "../names/licenses";
import { escaped } from "../names/urls";
import { pruned } from "../plain";
import type {
  ExternalReference,
  Hash,
  PedigreePatch,
  Property,
  Sbom,
  SbomComponent,
  Vulnerability,
} from "./cyclonedx-types";
import { MODEL_VERSION, sharedStatements, standardChecksums, TOOL } from "./document";
import type { Header, SharedStatement } from "./document";

/** No recipe can have this name. */
export const ROOT = "build:targets";

const STATES = {
  fixed: "resolved",
  "not-affected": "not_affected",
  affected: "exploitable",
  unknown: "in_triage",
} as const;
/** CycloneDX has finer words for some ways of not being affected. */
const NOT_AFFECTED = new Map<string, Partial<Vulnerability["analysis"]>>([
  ["cpe-incorrect", { state: "false_positive" }],
  ["not-applicable-config", { justification: "requires_configuration" }],
  ["not-applicable-platform", { justification: "requires_environment" }],
  ["upstream-wontfix", { response: ["will_not_fix"] }],
]);

export function cycloneDxOf(contents: BuildContents, { title, timestamp, supplier, uuid }: Header): Sbom {
  const { machine, distro, layers, recipes, targets } = contents;
  const ofLayers = layers.flatMap(({ name, remote, commit, modified }) => [
    ...propertiesOf({ layer: name }),
    ...propertiesOf({ remote, commit, modified: modified?.toString() }, `layer:${name}:`),
  ]);
  const own = {
    model: String(MODEL_VERSION),
    machine,
    distro,
    gaps: contents.gapCodes?.join(" "),
    unknown: contents.unknown?.join(" "),
  };
  const vulnerabilities = sharedStatements(recipes, hasPatchFor).map(vulnerabilityOf);
  return {
    bomFormat: "CycloneDX",
    specVersion: "1.6",
    serialNumber: `urn:uuid:${uuid}`,
    version: 1,
    metadata: {
      timestamp,
      lifecycles: [{ phase: "pre-build" }],
      tools: { components: [{ type: "application", ...TOOL }] },
      // Trivy refuses a document whose root is firmware.
      component: { type: "application", "bom-ref": ROOT, name: title },
      ...(supplier && { supplier: { name: supplier } }),
      properties: [...propertiesOf(own), ...ofLayers],
    },
    components: recipes.map(recipeComponent),
    dependencies: [{ ref: ROOT, dependsOn: targets }, ...recipes.map(({ id, dependsOn }) => ({ ref: id, dependsOn }))],
    ...(vulnerabilities.length > 0 && { vulnerabilities }),
  };
}

/** How the pedigree names a patch. */
export function patchUrlOf({ url, name }: Pick<ListedSource, "url" | "name">): string {
  return url ?? escaped(name);
}

function recipeComponent(recipe: ListedRecipe): SbomComponent {
  const { id, isHostTool, license, cpes, homepage, sources } = recipe;
  const patches = sources.flatMap(pedigreePatchOf);
  const main = sources.find(({ purl, patch }) => purl === recipe.purl && !patch);
  const isAsserted = license !== undefined && license !== CLOSED;
  return pruned<SbomComponent>({
    type: isHostTool ? "application" : "library",
    "bom-ref": id,
    name: recipe.name,
    version: recipe.version,
    description: recipe.summary,
    scope: isHostTool ? "excluded" : "required",
    licenses: isAsserted ? [isExpression(license) ? { expression: license } : { license: { name: license } }] : [],
    cpe: cpes[0],
    purl: recipe.purl,
    pedigree: patches.length > 0 ? { patches } : undefined,
    externalReferences: [
      ...(homepage ? [{ type: "website" as const, url: homepage }] : []),
      ...(main ? referencesOf(main) : []),
    ],
    evidence: cpes.length > 1 ? { identity: cpes.map((cpe) => ({ field: "cpe", concludedValue: cpe })) } : undefined,
    properties: [
      ...propertiesOf({
        "build-time": isHostTool,
        recipe: recipe.file,
        variant: recipe.variant,
        multiconfig: recipe.multiconfig,
        epoch: recipe.epoch,
        "version-incomplete": recipe.isVersionIncomplete,
        "undated-version": recipe.undatedVersion,
        "local-tree": recipe.isLocalTree,
        "closed-source": license === CLOSED,
        "network-tasks": recipe.networkTasks.join(" "),
        unknown: recipe.unknown?.join(" "),
      }),
      ...propertiesOf(recipe.packageLicenses, "license:"),
      ...cpes.slice(1).map((value) => ({ name: "syft:cpe23", value })),
    ],
    components: sources.map((source, index) => sourceComponent(source, `${id}#source-${index + 1}`, isHostTool)),
  });
}

function sourceComponent(source: ListedSource, ref: string, isHostTool: true | undefined): SbomComponent {
  const { kind, name, version, purl, revision, floating } = source;
  const standard = standardChecksums(source.checksums).map(([digest]) => digest);
  const others = Object.entries(source.checksums).filter(([digest]) => !standard.includes(digest));
  return pruned<SbomComponent>({
    type: kind === "repository" || (purl && !purl.startsWith("pkg:generic/")) ? "library" : "file",
    "bom-ref": ref,
    name,
    version,
    // A component without a scope counts as required.
    scope: isHostTool && "excluded",
    hashes: hashesOf(source),
    purl,
    pedigree: revision === undefined ? undefined : { commits: [{ uid: revision }] },
    externalReferences: referencesOf(source),
    properties: [
      ...propertiesOf({ ...source.parameters, revision, floating, patch: source.patch !== undefined }),
      ...propertiesOf(Object.fromEntries(others), "checksum:"),
    ],
  });
}

function pedigreePatchOf(source: ListedSource): PedigreePatch[] {
  if (!source.patch) return [];
  const { isBackport, cves } = source.patch;
  const resolves = cves.map((id) => ({ type: "security" as const, id }));
  return [pruned({ type: isBackport ? "backport" : "unofficial", diff: { url: patchUrlOf(source) }, resolves })];
}

function referencesOf(source: ListedSource): ExternalReference[] {
  const type = source.kind === "file" ? "source-distribution" : "vcs";
  return source.url ? [pruned({ type, url: source.url, hashes: hashesOf(source) })] : [];
}

function hashesOf({ checksums }: ListedSource): Hash[] {
  return standardChecksums(checksums).map(([digest, content]) => ({
    alg: digest.toUpperCase().replace("SHA", "SHA-"),
    content,
  }));
}

function vulnerabilityOf({ statement, recipes }: SharedStatement): Vulnerability {
  const { id, status, detail, reason, justification } = statement;
  const isPatched = recipes.every((recipe) => hasPatchFor(recipe, statement));
  const usual = detail === "fix-file-included" ? "A patch of the recipe fixes it." : detail;
  return {
    id,
    ...(id.startsWith("CVE-") && { source: { name: "NVD", url: `https://nvd.nist.gov/vuln/detail/${id}` } }),
    analysis: {
      state: isPatched ? "resolved_with_pedigree" : STATES[status],
      ...(status === "not-affected" && NOT_AFFECTED.get(detail)),
      detail: reason ?? usual,
    },
    affects: recipes.map((recipe) => ({ ref: recipe.id })),
    properties: propertiesOf({ status: detail, "no-reason": reason === undefined, justification }),
  };
}

function hasPatchFor({ sources }: ListedRecipe, { id, status }: CveStatement): boolean {
  return status === "fixed" && sources.some(({ patch }) => patch?.cves.includes(id));
}

/** Our own properties, without those that have no value. */
function propertiesOf(values: Readonly<Record<string, string | boolean | undefined>>, prefix = ""): Property[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value ? [{ name: `bb-fetch2:${prefix}${name}`, value: String(value) }] : [],
  );
}
