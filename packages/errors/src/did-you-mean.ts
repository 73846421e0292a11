import leven from "leven";

const SHOWN = 3;

/** The known names that a mistyped one is near to, nearest first. */
export function nearNames(typed: string, known: Iterable<string>): string[] {
  const farthest = typed.length <= 3 ? 1 : Math.max(2, Math.floor(typed.length / 5));
  const sorted = (name: string): string => [...name].sort().join("");
  const distanceTo = (name: string): number => {
    const distance = leven(typed.toLowerCase(), name.toLowerCase());
    // Two swapped letters are one slip of the hand.
    return distance === 2 && sorted(name) === sorted(typed) ? 1 : distance;
  };
  const near = [...new Set(known)]
    .filter((name) => name !== typed && Math.abs(name.length - typed.length) <= farthest)
    .map((name) => ({ name, distance: distanceTo(name) }))
    .filter(({ distance }) => distance <= farthest);
  const nearest = Math.min(...near.map(({ distance }) => distance));
  return near.flatMap(({ name, distance }) => (distance === nearest ? [name] : [])).slice(0, SHOWN);
}

/** Such as `Did you mean zlib? `, to stand before a hint. Empty where no known name is near. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const names = nearNames(typed, known);
  return names.length > 0 ? `Did you mean ${names.join(" or ")}? ` : "";
}
