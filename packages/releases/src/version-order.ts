/** The kinds of piece in a version, from the one that sorts first. A version that has ended counts as a number. */
const TILDE = 0;
const NUMBER = 1;
const WORD = 2;
const SEPARATOR = 3;

type Piece = readonly [kind: number, value: bigint | string];
const END: Piece = [NUMBER, -1n];

/** Orders two versions as BitBake does: negative if `a` is older, positive if it is newer, else 0. */
export function compareVersions(a: string, b: string): number {
  const left = pieces(a);
  const right = pieces(b);
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const [leftKind, leftValue] = left[at] ?? END;
    const [rightKind, rightValue] = right[at] ?? END;
    if (leftKind !== rightKind) return Math.sign(leftKind - rightKind);
    if (leftValue !== rightValue) return leftValue < rightValue ? -1 : 1;
  }
  return 0;
}

function pieces(version: string): Piece[] {
  return (version.match(/\d+|[a-zA-Z]+|[^]/g) ?? []).map((text) => {
    if (/\d/.test(text)) return [NUMBER, BigInt(text)];
    if (/[a-zA-Z]/.test(text)) return [WORD, text];
    return [text === "~" ? TILDE : SEPARATOR, text];
  });
}
