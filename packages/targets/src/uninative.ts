import { isAbsolute, join, relative } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import type { MetadataStore, OpenedLayers } from "@bb-fetch2/recipe";
import { words } from "./summary/summary";

/** A download that belongs to no recipe, in the shape of one. `fetchRecipes` and its kin take it as it is. */
export interface HostDownload {
  readonly name: string;
  readonly load: () => Promise<MetadataStore>;
}

const NAME = "uninative";
const MARK = "host-download";

/** The C library for native tools that a build with the class `uninative` downloads before its first task. */
export function uninativeOf(layers: OpenedLayers, multiconfigs: readonly (string | undefined)[]): HostDownload[] {
  const stores = multiconfigs.map((multiconfig) => layers.configuration({ multiconfig })).filter(usesUninative);
  const byUrl = new Map(stores.map(asRecipe).map((d) => [d.getVar("SRC_URI"), d]));
  return [...byUrl.values()].map((d) => ({ name: NAME, load: () => Promise.resolve(d.createCopy()) }));
}

/** Whether a store is that of a `HostDownload`, and so says nothing of what the recipes need. */
export function isHostDownload(d: DataStore): boolean {
  return d.getVarFlag("SRC_URI", MARK, false) === "1";
}

/** The class may be inherited through another one, and then shows only by what it sets. */
function usesUninative(d: MetadataStore): boolean {
  return words(d.getVar("INHERIT")).includes(NAME) || d.getVar("UNINATIVE_LOADER", false) !== undefined;
}

function asRecipe(d: MetadataStore): MetadataStore {
  const value = (name: string): string => d.getVar(name) ?? "";
  const [folderUrl, tarball, arch] = [value("UNINATIVE_URL"), value("UNINATIVE_TARBALL"), value("BUILD_ARCH")];
  const checksum = d.getVarFlag("UNINATIVE_CHECKSUM", arch);
  if (!checksum || !tarball || !folderUrl.includes("://")) {
    throw new ParameterError(`The build uses uninative, but does not say where its tarball for ${arch} is.`, {
      hint: `Set UNINATIVE_URL and UNINATIVE_CHECKSUM[${arch}], or remove uninative from INHERIT.`,
    });
  }
  let folder = relative(value("DL_DIR"), value("UNINATIVE_DLDIR") || join(value("DL_DIR"), NAME));
  if (folder.startsWith("..") || isAbsolute(folder)) {
    d.setVar("DL_DIR", value("UNINATIVE_DLDIR"));
    folder = "";
  }
  const url = folderUrl + tarball;
  // A premirror that is a copy of a DL_DIR has the tarball in a folder, where BitBake looks for it too.
  const rules = words(value("PREMIRRORS").replaceAll("\\n", " "));
  const nested = rules.flatMap((mirror, at) =>
    at % 2 === 1 && rules[at - 1]?.startsWith("http")
      ? [url, `${mirror.replace(/\/$/, "")}/${NAME}/${checksum}/${tarball}`]
      : [],
  );
  d.setVar("PREMIRRORS", [...rules, ...nested].join(" "));
  d.setVar("PN", NAME);
  d.setVar("PV", value("UNINATIVE_VERSION"));
  d.setVar("SRC_URI", `${url};sha256sum=${checksum};downloadfilename=${join(folder, checksum, tarball)}`);
  d.setVarFlag("SRC_URI", MARK, "1");
  return d;
}
