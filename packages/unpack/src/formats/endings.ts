export type Format = "tar" | "tar.7z" | "compressed" | "7z" | "zip" | "rpm" | "deb";

/** The first match decides. */
const ENDINGS: readonly (readonly [RegExp, Format])[] = [
  [/\.(tar|tgz|tbz2?|txz|tzst|tar\.(gz|Z|bz2|xz|lz|zst))$/, "tar"],
  [/\.tar\.7z$/, "tar.7z"],
  [/\.(gz|Z|z|bz2|xz|lz|zst)$/, "compressed"],
  [/\.7z$/, "7z"],
  [/\.(zip|jar)$/, "zip"],
  [/\.s?rpm$/, "rpm"],
  [/\.(deb|ipk)$/, "deb"],
];

export function formatOf(name: string): Format | undefined {
  return ENDINGS.find(([ending]) => ending.test(name))?.[1];
}

/**
 * Whether a file of this name is unpacked rather than copied. The endings are BitBake's.
 *
 * @example
 * isArchive("hello-2.1.tar.xz"); // true
 * isArchive("fix.patch"); // false
 */
export function isArchive(name: string): boolean {
  return formatOf(name) !== undefined;
}
