import { listContents, openBuildFolder } from "bb-fetch2";
import { writeBuild } from "@bb-fetch2/test-support/build";

export const [SUM, COMMIT] = ["a".repeat(64), "1".repeat(40)];

const STATUS_MAP = {
  Patched: ["patched", "fixed-version"],
  Ignored: ["ignored", "disputed", "cpe-incorrect", "not-applicable-config", "upstream-wontfix"],
  Unpatched: ["unpatched"],
  Unknown: ["unknown"],
};
export const CONF = Object.entries(STATUS_MAP).flatMap(([status, details]) =>
  details.map((detail) => `CVE_CHECK_STATUSMAP[${detail}] = "${status}"`),
);

/** A build that has something for each member of the model. */
export const PRODUCT = {
  "image.bb": ["deltask fetch", 'RDEPENDS = "app"', 'CVE_PRODUCT = ""'],
  "app_2.1.bb": [
    'SUMMARY = "An application"',
    'HOMEPAGE = "https://example.org/app"',
    'PACKAGES = "app app-doc"',
    'LICENSE = "GPL-2.0-only & (MIT | Acme_EULA)"',
    'LICENSE:%{PN}-doc = "CC-BY-4.0"',
    'CVE_PRODUCT = "acme:app app++"',
    'DEPENDS = "lib libc++ blob tool-native"',
    'SRC_URI = "https://example.org/app-2.1.tar.gz file://fix.patch file://own.patch file://etc crate://crates.io/glob/0.3.1"',
    `SRC_URI[sha256sum] = "${SUM}"`,
    `SRC_URI[glob-0.3.1.sha256sum] = "${"b".repeat(64)}"`,
    'CVE_STATUS[CVE-2024-2001] = "not-applicable-config: The server is not built."',
    'CVE_STATUS[CVE-2024-2002] = "fixed-version"',
    'CVE_STATUS[CVE-2024-2003] = "unpatched: No fix yet."',
    'CVE_STATUS[CVE-2024-2004] = "unknown"',
    'CVE_STATUS[CVE-2024-2005] = "cpe-incorrect: Another app."',
  ],
  "files/fix.patch": ["Upstream-Status: Backport [https://example.org/1]", "CVE: CVE-2024-1001"],
  "files/own.patch": "Upstream-Status: Pending",
  "files/etc/app.conf": "conf",
  "lib_git.bb": [
    'PV = "1.0+git"',
    'PE = "2"',
    'LICENSE = "MIT"',
    'SRC_URI = "git://example.org/lib.git;protocol=https;branch=main"',
    `SRCREV = "${COMMIT}"`,
  ],
  "libc++_18.bb": 'LICENSE = "Apache-2.0-with-LLVM-exception"',
  "blob_1.bb": ['LICENSE = "CLOSED"', 'do_compile[network] = "1"'],
  "tool_3.bb": [
    'BBCLASSEXTEND = "native"',
    'LICENSE = "Zlib"',
    `SRC_URI = "https://example.org/tool-3.tgz;sha256sum=${SUM}"`,
  ],
};

export function buildOf(files, { conf = [], release = "wrynose" } = {}) {
  return writeBuild(files, { conf: [...CONF, ...conf], release });
}

export async function graphOf(dir) {
  return (await openBuildFolder(dir)).graph(["image"]);
}

export async function contentsOf(files, options = {}) {
  return listContents(await graphOf(buildOf(files, options)), options);
}
