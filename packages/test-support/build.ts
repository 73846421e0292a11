// A very small distribution of our own, which the real BitBake can read too. Write %{X} for ${X}.
import { tempDir, writeTree } from "bb-fetch2/testing";

const BITBAKE_CONF = `
PN = "%{@bb.parse.vars_from_file(d.getVar('FILE', False), d)[0] or 'none'}"
PV = "%{@bb.parse.vars_from_file(d.getVar('FILE', False), d)[1] or '1.0'}"
PR = "r0"
BPN = "%{@bb.parse.vars_from_file(d.getVar('FILE', False), d)[0] or 'none'}"
PACKAGES = "%{PN}"
CLASSOVERRIDE ?= "class-target"
OVERRIDES = "pn-%{PN}:%{CLASSOVERRIDE}"
TMPDIR = "%{TOPDIR}/tmp"
CACHE = "%{TMPDIR}/cache"
PERSISTENT_DIR = "%{TMPDIR}/cache"
STAMP = "%{TMPDIR}/stamps/%{BB_CURRENT_MC}/%{PN}-%{PV}"
T = "%{TMPDIR}/work/%{BB_CURRENT_MC}/%{PN}-%{PV}"
B = "%{T}"
DL_DIR ?= "%{TOPDIR}/downloads"
THISDIR = "%{@os.path.dirname(d.getVar('FILE'))}"
FILESPATH = "%{THISDIR}/files"
AUTOREV = "AUTOINC"
BB_NUMBER_PARSE_THREADS = "1"
include conf/local.conf
include conf/multiconfig/%{BB_CURRENT_MC}.conf
`;

const BASE_CLASS = `
addtask fetch
addtask compile after do_fetch
addtask package after do_compile
addtask build after do_package
do_compile[deptask] = "do_compile"
do_build[recrdeptask] = "do_package"
python do_fetch() {
    bb.fetch2.Fetch((d.getVar("SRC_URI") or "").split(), d).download()
}
python () {
    if d.getVar("SKIP"):
        raise bb.parse.SkipRecipe(d.getVar("SKIP"))
}
`;

function layerConf(name, priority, release) {
  return `BBPATH .= ":%{LAYERDIR}"
BBFILES += "%{LAYERDIR}/*.bb %{LAYERDIR}/*.bbappend"
BBFILE_COLLECTIONS += "${name}"
BBFILE_PATTERN_${name} = "^%{LAYERDIR}/"
BBFILE_PATTERN_IGNORE_EMPTY_${name} = "1"
BBFILE_PRIORITY_${name} = "${priority}"
LAYERSERIES_CORENAMES = "${release}"
LAYERSERIES_COMPAT_${name} = "${release}"
`;
}

/**
 * Writes a build folder with the layers `meta` and, of higher priority, `upper`. A file whose name starts with neither
 * of them nor `conf/` goes into `meta`. A list of lines may stand for a file's text.
 */
export function writeBuild(files, { conf = [], release = "scarthgap" } = {}) {
  const placed = Object.entries(files).map(([name, text]) => [
    /^(upper|conf)\//.test(name) ? name : `meta/${name}`,
    text,
  ]);
  const all = {
    "conf/bblayers.conf": 'BBPATH = "%{TOPDIR}"\nBBLAYERS = "%{TOPDIR}/meta %{TOPDIR}/upper"',
    "conf/local.conf": conf,
    "meta/conf/layer.conf": layerConf("meta", 5, release),
    "meta/conf/bitbake.conf": BITBAKE_CONF,
    "meta/classes/base.bbclass": BASE_CLASS,
    "meta/classes/native.bbclass": 'CLASSOVERRIDE = "class-native"',
    "upper/conf/layer.conf": layerConf("upper", 10, release),
    ...Object.fromEntries(placed),
  };
  const textOf = (text) => `${[text].flat().join("\n").replaceAll("%{", "${")}\n`;
  return writeTree(tempDir(), Object.fromEntries(Object.entries(all).map(([name, text]) => [name, textOf(text)])));
}

/** Such as `zlib_1.3`, `native:zlib_1.3`, `upper/zlib_1.3` or `mc:board:zlib_1.3`. */
export function shortName({ multiconfig, variant, path }) {
  const file = /(upper\/)?[^/]*(?=\.bb$)/.exec(path)[0];
  return [multiconfig && `mc:${multiconfig}`, variant, file].filter(Boolean).join(":");
}
