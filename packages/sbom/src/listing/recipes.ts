import { basename, dirname } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, redact } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { FetchEvent, FetchOptions } from "@bb-fetch2/fetcher-core";
import type { GraphRecipe } from "@bb-fetch2/targets";
import type { ContentsAspect, ListedRecipe, ListedSource } from "../model";
import { cpesOf } from "../names/cpe";
import { listedLicense } from "../names/licenses";
import { purlOf } from "../names/purl";
import { publicUrl } from "../names/urls";
import { defined, order, words } from "../plain";
import { cveVariable } from "./cve-names";
import { cveRulesOf } from "./cve-rules";
import { cveStatementsOf } from "./cves";
import type { LocalFiles } from "./local-files";
import { patchesOf } from "./patches";
import type { Patches } from "./patches";
import { listLocalSource, listRemoteSource, warningsOf } from "./sources";

/** The values of `CLASSOVERRIDE` of what runs on the build host. What goes into an SDK is shipped, and is not among them. */
const HOST_CLASSES = ["class-native", "class-cross", "class-crosssdk"];
/** A recipe lists packages of these kinds mostly as its dependencies. */
const VENDORED = /^pkg:(cargo|golang|npm)\//;
const START_OF_1970 = { DATE: "19700101", TIME: "000000", DATETIME: "19700101000000" };

/** What the listing of one recipe works with. */
export interface Listing {
  readonly options: FetchOptions & { readonly onEvent: (event: FetchEvent) => void };
  readonly files: LocalFiles;
  /** The innermost first. */
  readonly layerFolders: readonly string[];
}

type Entry = Omit<ListedRecipe, "id" | "dependsOn">;
type Project = { readonly name: string; readonly version: string };

/** A download that belongs to no recipe, which only the build host needs. */
export async function listHostDownload(d: DataStore, listing: Listing): Promise<Entry> {
  const project = { name: d.getVar("PN") ?? "", version: d.getVar("PV") ?? "" };
  const sources = await sourcesOf(d, project, new Map(), listing);
  const purl = mainSourceOf(sources, project)?.purl ?? purlOf({ type: "generic", ...project });
  return { ...project, isHostTool: true, packageLicenses: {}, purl, cpes: [], sources, cves: [], networkTasks: [] };
}

export async function listRecipe(d: DataStore, recipe: GraphRecipe, listing: Listing): Promise<Entry> {
  const isVersionIncomplete = recipe.version.endsWith("…");
  const version = isVersionIncomplete ? recipe.version.replace(/^\d+:|…$/g, "") : (d.getVar("PV") ?? "");
  const project = { name: d.getVar("BPN") || recipe.name, version };
  const products = cveVariable(d, "CVE_PRODUCT") ?? project.name;
  const licenseOf = (name: string): string | undefined =>
    listedLicense(d.getVar(name), (license) => d.getVarFlag("SPDXLICENSEMAP", license));

  // Such text often holds PV, of which a floating revision leaves a part unknown. The list is whole without it.
  const prose = (name: string): string => unlessRefused(() => d.getVar(name)) ?? "";
  const localFolders = [prose("TOPDIR"), dirname(recipe.path)].filter(Boolean);
  const publishable = (text: string): string | undefined =>
    localFolders.some((folder) => text.includes(folder)) ? undefined : redact(text.replace(/\s+/g, " ").trim());

  const unknown: ContentsAspect[] = [];
  /** The sources and the licence are still worth having, so this is marked and warned of, and stops nothing. */
  async function attempt<Value>(
    aspect: ContentsAspect,
    read: () => Value | Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw error;
      unknown.push(aspect);
      const message = `The SBOM marks "${aspect}" as unknown for this recipe. ${error.message}`;
      listing.options.onEvent({ type: "warning", url: basename(recipe.path), code: "NOT_CHECKED", message });
      return undefined;
    }
  }

  const isLocalTree = isUnderExternalsrc(d);
  // No task patches a local tree. A recipe that fetches nothing may still share the patched source of another.
  const listed = (): Promise<Patches> => patchesOf(d, listing.options.fetchers, listing.files, listing.layerFolders);
  const patches: Patches = (isLocalTree ? undefined : await attempt("patches", listed)) ?? new Map();
  const sources = recipe.isFetched ? await sourcesOf(d, project, patches, listing) : [];
  const patched = [...patches.values()].flatMap(({ cves }) => cves);
  const cves = await attempt("cves", () => cveStatementsOf(d, cveRulesOf(d), patched, words(products), publishable));
  const packageLicenses = await attempt("packageLicenses", () => {
    const packages = unlessRefused(() => words(d.getVar("PACKAGES"))) ?? recipe.packages ?? [];
    const licenses = packages.toSorted(order).map((name) => [name, licenseOf(`LICENSE:${name}`)] as const);
    return defined(Object.fromEntries(licenses)) as Record<string, string>;
  });
  const isHostTool = HOST_CLASSES.includes(d.getVar("CLASSOVERRIDE") ?? "") || recipe.name.endsWith("-native");
  return {
    name: recipe.name,
    version,
    ...defined<Omit<Entry, "name" | "version">>({
      epoch: d.getVar("PE"),
      isVersionIncomplete: isVersionIncomplete || undefined,
      undatedVersion: isVersionIncomplete ? undefined : undatedVersionOf(d, version),
      file: basename(recipe.path),
      variant: recipe.variant,
      multiconfig: recipe.multiconfig,
      summary: publishable(prose("SUMMARY")),
      homepage: publicUrl(prose("HOMEPAGE").trim()),
      isHostTool: isHostTool || undefined,
      isLocalTree: isLocalTree || undefined,
      license: licenseOf("LICENSE"),
      packageLicenses: packageLicenses ?? {},
      purl: (!isLocalTree && mainSourceOf(sources, project)?.purl) || purlOf({ type: "generic", ...project }),
      cpes: cpesOf(products, (!isVersionIncomplete && cveVariable(d, "CVE_VERSION")) || version),
      sources,
      cves: cves ?? [],
      networkTasks: (recipe.networkTasks ?? []).toSorted(order),
      unknown: unknown.length > 0 ? unknown : undefined,
    }),
  };
}

/** Submodules are left to their parent's commit, so that the list does not depend on what is downloaded. */
async function sourcesOf(
  d: DataStore,
  project: Project,
  patches: Patches,
  { options, files }: Listing,
): Promise<ListedSource[]> {
  const urls = [...new Set(words(d.getVar("SRC_URI")))];
  const described = urls.length > 0 ? await new Fetch(urls, d, options).describe() : [];
  const sources: ListedSource[] = [];
  for (const source of described.flatMap((one) => [one, ...one.dependencies])) {
    const listed = source.kind === "local" ? await listLocalSource(source, files) : listRemoteSource(source, project);
    const url = redact(source.given);
    if (described.includes(source)) {
      for (const warning of warningsOf(source, listed)) options.onEvent({ type: "warning", url, ...warning });
    }
    const patch = patches.get(url);
    sources.push(patch ? { ...listed, patch } : listed);
  }
  return sources;
}

function mainSourceOf(sources: readonly ListedSource[], project: Project): ListedSource | undefined {
  return sources.find(
    ({ purl, patch, name }) => purl && !patch && (!VENDORED.test(purl) || basename(name) === project.name),
  );
}

/** Such a `PV` differs between any two reads, so `diff` needs one that does not. */
function undatedVersionOf(d: DataStore, version: string): string | undefined {
  if (!/\d{4}/.test(version)) return undefined;
  const copy = d.createCopy();
  for (const [name, value] of Object.entries(START_OF_1970)) copy.setVar(name, value);
  const undated = unlessRefused(() => copy.getVar("PV"));
  return undated === version ? undefined : undated;
}

/** The variable does nothing without the class, which a recipe may inherit by itself, and then shows by what it sets. */
function isUnderExternalsrc(d: DataStore): boolean {
  if (!unlessRefused(() => d.getVar("EXTERNALSRC"))) return false;
  return words(d.getVar("INHERIT")).includes("externalsrc") || d.getVar("EXTERNALSRC_SYMLINKS", false) !== undefined;
}

function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BBFetchException) return undefined;
    throw error;
  }
}
