import type { Wanted } from "@bb-fetch2/recipe";
import { words } from "../summary/summary";
import type { Variables } from "../summary/summarize";
import { attempt } from "../summary/uncertainty";

// What `explain`, `why`, `sbom` and `diff` ask a recipe with the built-in fetchers. A name that is missing here costs time, and
// never changes an answer.

const OF_EVERY_RECIPE = words(`
  SRC_URI PN BPN BP PV PE CLASSOVERRIDE LICENSE SUMMARY HOMEPAGE CVE_PRODUCT CVE_VERSION TOPDIR DL_DIR PREMIRRORS MIRRORS
  BB_DEFAULT_TASK BB_VERSION BB_NUMBER_THREADS BB_NO_NETWORK BB_FETCH_PREMIRRORONLY BB_ALLOWED_NETWORKS
  INHERIT EXTERNALSRC PACKAGES CVE_CHECK_IGNORE CVE_STATUS_GROUPS CVE_STATUS_EXTENDED CVE_CHECK_SKIP_RECIPE
`);
/** A mirror rule can lead from any repository to one in git. */
const OF_REPOSITORIES = words(`
  GITDIR SVNDIR BB_GENERATE_MIRROR_TARBALLS BB_GIT_SHALLOW BB_GIT_SHALLOW_DEPTH BB_GIT_DEFAULT_DESTSUFFIX
`);
const OF_SHALLOW_CLONES = words("BB_GIT_SHALLOW_REVS BB_GIT_SHALLOW_EXTRA_REFS BB_GENERATE_SHALLOW_TARBALLS");
const OF_GO_MODULES = words("GO_MOD_PROXY GO_MOD_CACHE_DIR");
const FLAGS_OF = words("SRC_URI SPDXLICENSEMAP CVE_STATUS CVE_CHECK_STATUSMAP CVE_CHECK_VEX_JUSTIFICATION");
/** `--dl-dir` and `--offline` set the first two. The last is deleted to learn a source's names on master. */
const WRITABLE = words("DL_DIR BB_NO_NETWORK BB_VERSION");

export function wantedOf(d: Variables, pn: string): Wanted {
  const valueOf = (name: string): string => {
    const value = attempt(() => d.getVar(name), "");
    return typeof value === "string" ? value : "";
  };
  const urls = words(valueOf("SRC_URI"));
  const values = [...OF_EVERY_RECIPE, `BB_ALLOWED_NETWORKS[${pn}]`];
  for (const name of words(valueOf("PACKAGES"))) values.push(`LICENSE:${name}`);
  for (const group of words(valueOf("CVE_STATUS_GROUPS"))) values.push(group, `${group}[status]`);
  if (urls.some((url) => url.startsWith("file:"))) values.push("FILESPATH");
  if (urls.some((url) => url.startsWith("gomod"))) values.push(...OF_GO_MODULES);
  const repositories = urls.filter((url) => /^(git|svn)/.test(url));
  if (repositories.length > 0) {
    const isShallow = valueOf("BB_GIT_SHALLOW") === "1";
    values.push(...OF_REPOSITORIES, ...(isShallow ? OF_SHALLOW_CLONES : []), "SRCREV", `SRCREV:pn-${pn}`);
    for (const name of new Set(repositories.flatMap(namesOf))) {
      values.push(`SRCREV_${name}`, `SRCREV_${name}:pn-${pn}`, `BB_GIT_SHALLOW_DEPTH_${name}`);
      if (isShallow) values.push(`BB_GIT_SHALLOW_REVS_${name}`);
    }
  }
  return { values, flagsOf: FLAGS_OF, writable: WRITABLE };
}

function namesOf(url: string): string[] {
  return /;name=([^;]+)/.exec(url)?.[1]?.split(",") ?? ["default"];
}
