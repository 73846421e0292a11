import type { BuildContents, ContentsAspect, CveStatement, ListedLayer, ListedRecipe, ListedSource } from "../model";
import { CLOSED } from "../names/licenses";
import { defined, groupBy, words } from "../plain";
import { patchUrlOf, ROOT } from "./cyclonedx";
import type { PedigreePatch, Property, Sbom, SbomComponent, Vulnerability } from "./cyclonedx-types";
import { TOOL } from "./document";

/** What the SBOMs of the first releases do not hold. They list a patch whether or not its conditions are met. */
const ONCE_LACKING: readonly ContentsAspect[] = ["cves", "patches", "packageLicenses", "networkTasks", "sourceDetails"];
const STATUSES = {
  resolved: "fixed",
  resolved_with_pedigree: "fixed",
  not_affected: "not-affected",
  false_positive: "not-affected",
  exploitable: "affected",
  in_triage: "unknown",
} as const;

/** Gives nothing for the document of another tool. */
export function readCycloneDx(sbom: Sbom): { model: number; contents: BuildContents } | undefined {
  if (!sbom.metadata?.tools?.components?.some(({ name }) => name === TOOL.name)) return undefined;
  const own = valuesOf(sbom.metadata.properties);
  const isEarly = own.model === undefined;
  const needs = new Map(sbom.dependencies.map(({ ref, dependsOn }) => [ref, dependsOn ?? []]));
  const said = (sbom.vulnerabilities ?? []).flatMap((one) => one.affects.map(({ ref }) => ({ ref, one })));
  const byRef = groupBy(said, ({ ref }) => ref);
  const recipes = sbom.components.map((component): ListedRecipe => {
    const id = component["bom-ref"] as string;
    const cves = byRef.get(id)?.map(({ one }) => statementOf(one)) ?? [];
    return { id, ...recipeOf(component, isEarly), cves, dependsOn: needs.get(id) ?? [] };
  });
  const contents = defined({
    targets: needs.get(ROOT) as string[],
    machine: own.machine,
    distro: own.distro,
    layers: layersOf(sbom.metadata.properties ?? []),
    recipes,
    gapCodes: own.gaps ? words(own.gaps) : undefined,
    unknown: isEarly ? ONCE_LACKING : aspectsOf(own.unknown),
  });
  return { model: Number(own.model ?? 1), contents };
}

function layersOf(properties: readonly Property[]): ListedLayer[] {
  const names = properties.filter(({ name }) => name === "bb-fetch2:layer").map(({ value }) => value);
  return names.map((name) => {
    const { remote, commit, modified } = valuesOf(properties, `layer:${name}:`);
    return defined({ name, remote, commit, modified: modified === undefined ? undefined : modified === "true" });
  });
}

function recipeOf(component: SbomComponent, isEarly: boolean): Omit<ListedRecipe, "id" | "cves" | "dependsOn"> {
  const own = valuesOf(component.properties);
  const [first] = component.licenses ?? [];
  const license = first && ("expression" in first ? first.expression : first.license.name);
  const patches = [...(component.pedigree?.patches ?? [])];
  const cpes = component.evidence?.identity.map(({ concludedValue }) => concludedValue);
  return {
    name: component.name,
    version: component.version ?? "",
    ...defined({
      epoch: own.epoch,
      isVersionIncomplete: flagOf(own["version-incomplete"]),
      undatedVersion: own["undated-version"],
      file: own.recipe,
      variant: own.variant,
      multiconfig: own.multiconfig,
      summary: component.description,
      homepage: component.externalReferences?.find(({ type }) => type === "website")?.url,
      isHostTool: flagOf(own["build-time"]),
      isLocalTree: flagOf(own["local-tree"]),
      license: own["closed-source"] || (isEarly && license === "LicenseRef-CLOSED") ? CLOSED : license,
      packageLicenses: valuesOf(component.properties, "license:"),
      purl: component.purl as string,
      cpes: cpes ?? words(component.cpe),
      sources: (component.components ?? []).map((source) => sourceOf(source, patches, isEarly)),
      networkTasks: words(own["network-tasks"]),
      unknown: aspectsOf(own.unknown),
    }),
  };
}

/** @param patches those that no earlier source has taken. */
function sourceOf(component: SbomComponent, patches: PedigreePatch[], isEarly: boolean): ListedSource {
  const { name, version, purl, hashes = [], properties } = component;
  const { revision, floating, patch: isPatch, ...rest } = valuesOf(properties);
  const parameters = Object.fromEntries(Object.entries(rest).filter(([key]) => !key.includes(":")));
  const [reference] = component.externalReferences ?? [];
  const isRepository = reference ? reference.type === "vcs" : Boolean(revision ?? floating ?? parameters.scheme);
  const url = reference?.url;
  const at = isPatch || isEarly ? patches.findIndex(({ diff }) => diff.url === patchUrlOf({ url, name })) : -1;
  const [patch] = at < 0 ? [] : patches.splice(at, 1);
  const checksums = Object.fromEntries(hashes.map(({ alg, content }) => [alg.replace("-", "").toLowerCase(), content]));
  return defined<ListedSource>({
    kind: isRepository ? "repository" : purl ? "file" : "local",
    name,
    version,
    purl,
    url,
    checksums: { ...checksums, ...valuesOf(properties, "checksum:") },
    revision,
    floating: flagOf(floating),
    parameters,
    patch: patch && { isBackport: patch.type === "backport", cves: patch.resolves?.map(({ id }) => id) ?? [] },
  });
}

function statementOf({ id, analysis, properties }: Vulnerability): CveStatement {
  const own = valuesOf(properties);
  const reason = own["no-reason"] ? undefined : analysis.detail;
  return defined({
    id,
    status: STATUSES[analysis.state],
    detail: own.status ?? analysis.state,
    reason,
    justification: own.justification,
  });
}

function valuesOf(properties: readonly Property[] = [], prefix = ""): Record<string, string> {
  const start = `bb-fetch2:${prefix}`;
  const own = properties.filter(({ name }) => name.startsWith(start));
  return Object.fromEntries(own.map(({ name, value }) => [name.slice(start.length), value]));
}

const flagOf = (value: string | undefined): true | undefined => (value === "true" ? true : undefined);
const aspectsOf = (value: string | undefined): ContentsAspect[] | undefined =>
  value ? (words(value) as ContentsAspect[]) : undefined;
