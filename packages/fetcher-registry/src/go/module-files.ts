import { UnpackError } from "@bb-fetch2/errors";

/** A file or a symbolic link of a commit. */
export interface TreeFile {
  readonly name: string;
  readonly size: number;
  readonly isLink: boolean;
}

const MIB = 2 ** 20;
const LARGEST_MODULE = 500 * MIB;
const LARGEST_GO_MOD_OR_LICENSE = 16 * MIB;
const ALLOWED_NAME = /^[\p{L}0-9!#$%&()+,\-.=@[\]^_{}~ ]*[\p{L}0-9!#$%&()+,\-=@[\]^_{}~ ]$/u;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|$)/i;

/**
 * The files that go in a module's zip, of those in its folder, by the rules of the Go Modules Reference.
 *
 * @throws UnpackError where Go would refuse to make the zip.
 */
export function moduleFiles<File extends TreeFile>(files: readonly File[], goMod: string): File[] {
  const otherModules = new Set(
    files
      .filter(({ name, isLink }) => !isLink && /\/go\.mod$/i.test(name))
      .map(({ name }) => name.slice(0, -"/go.mod".length)),
  );
  const isVendored = isFromGo124(goMod) ? isVendoredSince124 : isVendoredBefore124;
  const own = files.filter(
    ({ name }) =>
      name !== ".hg_archival.txt" && !isVendored(name) && !prefixesOf(name).some((path) => otherModules.has(path)),
  );
  checkNames(own);
  const kept = own.filter(({ isLink }) => !isLink);
  checkSizes(kept);
  return kept;
}

/** The `go` line of the module decides, and not the version of the Go that builds it. */
function isFromGo124(goMod: string): boolean {
  const [, major, minor] = /^[ \t]*go[ \t]+v?(\d+)\.(\d+)/m.exec(goMod) ?? [];
  return Number(major) > 1 || (major === "1" && Number(minor) >= 24);
}

function isVendoredSince124(name: string): boolean {
  return name === "vendor/modules.txt" || /(^|\/)vendor\/.*\//s.test(name);
}

/** Go looked for the package's folder from the ninth byte of the whole name on. Checksums have kept that mistake alive. */
function isVendoredBefore124(name: string): boolean {
  if (name.startsWith("vendor/")) return name.includes("/", "vendor/".length);
  return name.includes("/vendor/") && Buffer.from(name).includes("/", "/vendor/".length);
}

/** `a`, `a/b` and `a/b/c` for `a/b/c`. */
function prefixesOf(name: string): string[] {
  const parts = name.split("/");
  return parts.map((_, at) => parts.slice(0, at + 1).join("/"));
}

function checkNames(files: readonly TreeFile[]): void {
  const byFolded = new Map<string, string>();
  for (const { name } of files) {
    if (name.split("/").some((part) => !ALLOWED_NAME.test(part) || WINDOWS_DEVICE.test(part))) {
      throw refusal(`Go does not allow the file name ${JSON.stringify(name)}`);
    }
    if (name !== "go.mod" && name.toLowerCase() === "go.mod") throw refusal(`${name} has to be in lower case`);
    for (const path of prefixesOf(name)) {
      const other = byFolded.get(folded(path)) ?? path;
      if (other !== path) throw refusal(`${JSON.stringify(other)} and ${JSON.stringify(path)} differ only in case`);
      byFolded.set(folded(path), path);
    }
  }
}

/** Unicode's simple folding, in which a letter stays one letter. */
function folded(path: string): string {
  return path.toLowerCase().replace(/[^\0-\x7fı]/gu, (letter) => {
    const upper = letter.toUpperCase();
    return upper.length === letter.length ? upper.toLowerCase() : letter;
  });
}

function checkSizes(files: readonly TreeFile[]): void {
  const large = files.find(
    ({ name, size }) => (name === "go.mod" || name === "LICENSE") && size > LARGEST_GO_MOD_OR_LICENSE,
  );
  if (large) throw refusal(`its ${large.name} is larger than 16 MiB`);
  if (files.reduce((sum, { size }) => sum + size, 0) > LARGEST_MODULE) throw refusal("it is larger than 500 MiB");
}

function refusal(why: string): UnpackError {
  return new UnpackError(`This commit cannot be a Go module: ${why}.`, {
    hint: "The go command refuses it too. Check srcrev= and subdir=, or fetch the repository with git://.",
  });
}
