import { parseMetadata } from "../syntax/parse";

export const DEFAULTS_FILE = "<built-in defaults>";

/** Takes the place of `conf/bitbake.conf` where no layer has one. It gives sources the names that OpenEmbedded does. */
export const DEFAULTS = parseMetadata(
  `
PN = "\${@bb.parse.vars_from_file(d.getVar('FILE', False), d)[0] or 'defaultpkgname'}"
PV = "\${@bb.parse.vars_from_file(d.getVar('FILE', False), d)[1] or '1.0'}"
PR = "\${@bb.parse.vars_from_file(d.getVar('FILE', False), d)[2] or 'r0'}"
P = "\${PN}-\${PV}"
PF = "\${P}-\${PR}"
SPECIAL_PKGSUFFIX = "-native -cross -initial -intermediate -crosssdk -cross-canadian"
BPN = "\${@oe.utils.prune_suffix(d.getVar('PN'), d.getVar('SPECIAL_PKGSUFFIX').split(), d)}"
BP = "\${BPN}-\${PV}"
THISDIR = "\${@os.path.dirname(d.getVar('FILE'))}"
FILE_DIRNAME = "\${THISDIR}"
FILESPATH = "\${@oe.utils.base_set_filespath([FILE_DIRNAME + '/' + name for name in (BP, BPN, 'files')], d)}"
MACHINEOVERRIDES ?= "\${@d.getVar('MACHINE') or ''}"
DISTROOVERRIDES ?= "\${@d.getVar('DISTRO') or ''}"
CLASSOVERRIDE ?= "class-target"
FILESOVERRIDES = "\${MACHINEOVERRIDES}:\${DISTROOVERRIDES}"
OVERRIDES = "linux:pn-\${PN}:\${MACHINEOVERRIDES}:\${DISTROOVERRIDES}:\${CLASSOVERRIDE}:libc-glibc:forcevariable"
DL_DIR ?= "\${TOPDIR}/downloads"
SRC_URI = ""
SRCREV ??= "INVALID"
SRCPV = ""
AUTOREV = "AUTOINC"
APACHE_MIRROR = "https://archive.apache.org/dist"
CPAN_MIRROR = "https://cpan.metacpan.org"
GNOME_MIRROR = "https://download.gnome.org/sources/"
GNU_MIRROR = "https://ftpmirror.gnu.org/gnu"
GNUPG_MIRROR = "https://www.gnupg.org/ftp/gcrypt"
KERNELORG_MIRROR = "https://cdn.kernel.org/pub"
SAVANNAH_GNU_MIRROR = "https://download.savannah.gnu.org/releases"
SAVANNAH_NONGNU_MIRROR = "https://download.savannah.nongnu.org/releases"
SOURCEFORGE_MIRROR = "https://downloads.sourceforge.net"
XORG_MIRROR = "https://www.x.org/releases/"
include conf/site.conf
include conf/auto.conf
include conf/local.conf
include conf/machine/\${MACHINE}.conf
include conf/distro/\${DISTRO}.conf
`,
  DEFAULTS_FILE,
);
