/**
 * The engine's one copy of a text. A piece that was cut from a source file is compared letter by letter at each look-up
 * in a map, and this copy by its address.
 */
export function intern(text: string): string {
  if (text.length < 2 || text.length > 64) return text;
  const holder = Object.create(null) as Record<string, boolean>;
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
