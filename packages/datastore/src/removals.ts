import type { Resolved } from "./variables";

/** An expanded value without the words of its `:remove` operations. The spaces around them stay. */
export function withoutRemovals(value: string, resolved: Resolved, expand: (text: string) => string): string {
  const unwanted = new Set(removalsOf(resolved, expand).flat());
  return value.replace(/\S+/g, (word) => (unwanted.has(word) ? "" : word));
}

/** The words of each `:remove`. That of an override counts for the whole value once it hits a word of the override. */
function removalsOf({ removals, variant }: Resolved, expand: (text: string) => string): string[][] {
  const words = (text: string): string[] => expand(text).match(/\S+/g) ?? [];
  if (!variant) return removals.map(words);
  const present = new Set(words(variant.text));
  return [...removals.map(words), ...removalsOf(variant, expand).filter((list) => list.some((is) => present.has(is)))];
}
