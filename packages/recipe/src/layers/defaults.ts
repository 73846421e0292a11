import { parseMetadata } from "../syntax/parse";

export const DEFAULTS_FILE = "<built-in defaults>";

/** A recipe's file is named `<name>_<version>_<revision>.bb`, where any part but the first may be missing. */
const FROM_FILE_NAME = Object.entries({ PN: "defaultpkgname", PV: "1.0", PR: "r0" }).map(
  ([name, fallback], part) => `${name} = "\${@file_name_part(d, ${part}, '${fallback}')}"`,
);

/** `BPN` is `PN` without one of these. */
const CLASS_SUFFIXES = ["native", "cross", "initial", "intermediate", "crosssdk", "cross-canadian"];

const MIRRORS = Object.entries({
  APACHE: "archive.apache.org/dist",
  CPAN: "cpan.metacpan.org",
  GNOME: "download.gnome.org/sources/",
  GNU: "ftpmirror.gnu.org/gnu",
  GNUPG: "www.gnupg.org/ftp/gcrypt",
  KERNELORG: "cdn.kernel.org/pub",
  SAVANNAH_GNU: "download.savannah.gnu.org/releases",
  SAVANNAH_NONGNU: "download.savannah.nongnu.org/releases",
  SOURCEFORGE: "downloads.sourceforge.net",
  XORG: "www.x.org/releases/",
}).map(([site, address]) => `${site}_MIRROR = "https://${address}"`);

const PLAIN = Object.entries({
  P: "${PN}-${PV}",
  PF: "${P}-${PR}",
  BP: "${BPN}-${PV}",
  SPECIAL_PKGSUFFIX: CLASS_SUFFIXES.map((suffix) => `-${suffix}`).join(" "),
  BPN: "${@base_recipe_name(d)}",
  THISDIR: "${@os.path.dirname(FILE)}",
  FILE_DIRNAME: "${THISDIR}",
  FILESPATH: "${@oe.utils.base_set_filespath([FILE_DIRNAME + '/' + name for name in (BP, BPN, 'files')], d)}",
  FILESOVERRIDES: "${MACHINEOVERRIDES}:${DISTROOVERRIDES}",
  OVERRIDES: "linux:pn-${PN}:${MACHINEOVERRIDES}:${DISTROOVERRIDES}:${CLASSOVERRIDE}:libc-glibc:forcevariable",
  SRC_URI: "",
  SRCPV: "",
  AUTOREV: "AUTOINC",
}).map(([name, value]) => `${name} = "${value}"`);

const UNLESS_SET = Object.entries({
  MACHINEOVERRIDES: "${@d.getVar('MACHINE') or ''}",
  DISTROOVERRIDES: "${@d.getVar('DISTRO') or ''}",
  CLASSOVERRIDE: "class-target",
  DL_DIR: "${TOPDIR}/downloads",
}).map(([name, value]) => `${name} ?= "${value}"`);

/** The fetchers know this word for a revision that nobody has set. */
const NO_REVISION = `SRCREV ??= ${JSON.stringify("INVALID")}`;

const FUNCTIONS = `
def file_name_part(d, index, fallback):
    parts = bb.parse.vars_from_file(d.getVar("FILE", False), d)
    return parts[index] if parts[index] else fallback

def base_recipe_name(d):
    name = d.getVar("PN")
    for ending in d.getVar("SPECIAL_PKGSUFFIX").split():
        if name.endswith(ending):
            name = name[: -len(ending)]
    prefix = d.getVar("MLPREFIX") or ""
    return name[len(prefix) :] if name.startswith(prefix) else name
`;

const INCLUDES = [
  ...["site", "auto", "local", "multiconfig/${BB_CURRENT_MC}"],
  ...["machine/${MACHINE}", "distro/${DISTRO}"],
].map((name) => `include conf/${name}.conf`);

/** Takes the place of `conf/bitbake.conf` where no layer has one. It gives sources the names that OpenEmbedded does. */
export const DEFAULTS = parseMetadata(
  [FUNCTIONS, ...FROM_FILE_NAME, ...PLAIN, ...UNLESS_SET, NO_REVISION, ...MIRRORS, ...INCLUDES].join("\n"),
  DEFAULTS_FILE,
);
