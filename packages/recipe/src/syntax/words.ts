/** The items of a space-separated list, such as a variable's value. */
export function words(text: string | null | undefined): string[] {
  return text?.match(/\S+/g) ?? [];
}

/** `RDEPENDS` for `RDEPENDS:zlib:append`. */
export function withoutOverrides(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(0, colon);
}

/**
 * The items of a list of paths. BitBake splits such a list at every space, and so loses a layer in `My work/`. Here
 * the spaces within the folders that we know of do not count.
 */
export function pathWords(text: string | undefined, folders: readonly string[]): string[] {
  const spaced = folders.filter((folder) => /\s/.test(folder)).sort((a, b) => b.length - a.length);
  if (spaced.length === 0) return words(text);
  const literals = spaced.map((folder) => folder.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return text?.match(new RegExp(`(?:${literals.join("|")}|\\S)+`, "g")) ?? [];
}
