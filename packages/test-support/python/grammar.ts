/**
 * Makes seeded texts from rules. A rule lists its choices, apart by two spaces or by a line. In a choice, `<name>`
 * stands for another rule. The deeper it is, the likelier a choice that names no rule.
 */
export function grammar(rules, seed, { depth = 3, confuse = [] } = {}) {
  let state = seed >>> 0;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (list) => list[below(list.length)];
  const HOLE = new RegExp(`<(${Object.keys(rules).join("|")})>`, "g");
  const table = Object.fromEntries(
    Object.entries(rules).map(([name, text]) => {
      const all = text.trim().split(/ *\n *| {2,}/);
      return [name, { all, leaves: all.filter((choice) => choice.search(HOLE) < 0) }];
    }),
  );
  const fill = (text, left) =>
    text.replace(HOLE, (_, name) => {
      // Now and then a value of the wrong type, since errors must agree too.
      const { all, leaves } = table[confuse.includes(name) && below(14) === 0 ? pick(confuse) : name];
      const ends = leaves.length > 0 && below(depth) >= left;
      return fill(pick(ends ? leaves : all), leaves.length > 0 ? left - 1 : left);
    });
  return (text) => fill(text, depth);
}
