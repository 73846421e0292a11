import type { Node } from "./parse";

// JavaScript's own matcher cannot be stopped, and a pattern such as (a+)+b can take it years. This one counts steps.

/** Is told of the work as it is done, and may throw to end it. */
export interface Budget {
  spend(steps: number): void;
}

export interface State {
  readonly text: string;
  readonly budget: Budget;
  /** Where each group starts and ends, or -1. */
  readonly spans: number[];
  /** Whether the whole match may end here. */
  readonly accepts: (end: number) => boolean;
}

/** Whether the rest of the pattern matches from here. */
export type Step = (state: State, at: number) => boolean;

/** The step that matches a whole pattern, and fills in the spans. */
export function compilePattern(root: Node): Step {
  return compile(root, (state, at) => state.accepts(at) && (state.spans[1] = at) >= 0);
}

function testOf({ source, ignoresCase }: Node & { kind: "set" }): (code: number) => boolean {
  const wanted = source.startsWith("\\u{") && !ignoresCase ? parseInt(source.slice(3), 16) : undefined;
  if (wanted !== undefined) return (code) => code === wanted;
  let native: RegExp | undefined;
  const known: boolean[] = [];
  const test = (code: number): boolean =>
    (native ??= new RegExp(`^(?:${source})`, ignoresCase ? "iu" : "u")).test(String.fromCharCode(code));
  return (code) => code >= 0 && (known[code] ??= test(code));
}

function compile(node: Node, next: Step): Step {
  switch (node.kind) {
    case "set": {
      const test = testOf(node);
      return (state, at) => {
        state.budget.spend(0.125);
        return test(state.text.charCodeAt(at)) && next(state, at + 1);
      };
    }
    case "anchor": {
      const native = new RegExp(node.source, "uy");
      return (state, at) => {
        state.budget.spend(0.5);
        native.lastIndex = at;
        return native.test(state.text) && next(state, at);
      };
    }
    case "sequence":
      return node.parts.reduceRight((rest, part) => compile(part, rest), next);
    case "choice": {
      const ways = node.parts.map((part) => compile(part, next));
      if (ways.length === 1) return ways[0] ?? next;
      return (state, at) => {
        state.budget.spend(ways.length / 4);
        return ways.some((way) => way(state, at));
      };
    }
    case "group":
      return mark(node.index * 2, compile(node.inner, mark(node.index * 2 + 1, next)));
    case "reference":
      return (state, at) => {
        const [start = -1, end = -1] = state.spans.slice(node.index * 2);
        state.budget.spend(1 + Math.max(end - start, 0) / 16);
        return end >= 0 && state.text.startsWith(state.text.slice(start, end), at) && next(state, at + end - start);
      };
    case "look": {
      const [inner, back] = [compile(node.inner, () => true), node.isBehind ? widthOf(node.inner) : 0];
      return (state, at) => {
        state.budget.spend(1 + state.spans.length / 16);
        const before = [...state.spans];
        if ((at >= back && inner(state, at - back)) !== node.isNegated && next(state, at)) return true;
        state.spans.splice(0, Infinity, ...before);
        return false;
      };
    }
    case "repeat":
      return node.inner.kind === "set" ? repeatCharacter(node, testOf(node.inner), next) : repeat(node, next);
  }
}

function mark(index: number, next: Step): Step {
  return (state, at) => {
    const before = state.spans[index] ?? -1;
    state.spans[index] = at;
    if (next(state, at)) return true;
    state.spans[index] = before;
    return false;
  };
}

type Repeat = Node & { kind: "repeat" };

/** The common case, which needs no recursion. */
function repeatCharacter({ least, most, isLazy }: Repeat, test: (code: number) => boolean, next: Step): Step {
  return (state, at) => {
    let count = 0;
    while (count < (isLazy ? least : most) && test(state.text.charCodeAt(at + count))) count++;
    state.budget.spend((1 + count) / 8);
    for (; count >= least && count <= most; count += isLazy ? 1 : -1) {
      state.budget.spend(0.125);
      if (next(state, at + count)) return true;
      if (isLazy && !test(state.text.charCodeAt(at + count))) break;
    }
    return false;
  };
}

function repeat({ least, most, isLazy, inner }: Repeat, next: Step): Step {
  let [count, lastStart] = [0, -1];
  const within = (state: State, at: number, step: Step, newCount: number, newStart: number): boolean => {
    const [oldCount, oldStart] = [count, lastStart];
    [count, lastStart] = [newCount, newStart];
    const matches = step(state, at);
    [count, lastStart] = [oldCount, oldStart];
    return matches;
  };
  const decide: Step = (state, at) => {
    state.budget.spend(0.5);
    if (count < least) return within(state, at, body, count + 1, lastStart);
    // A round that matched nothing is the last.
    const again = (): boolean => count < most && at !== lastStart && within(state, at, body, count + 1, at);
    return isLazy ? next(state, at) || again() : again() || next(state, at);
  };
  const body = compile(inner, decide);
  return (state, at) => within(state, at, decide, 0, -1);
}

/** Python wants what a look-behind matches to have one length. */
function widthOf(node: Node): number {
  if (node.kind === "set" || node.kind === "anchor" || node.kind === "look") return Number(node.kind === "set");
  if (node.kind === "group") return widthOf(node.inner);
  if (node.kind === "repeat" && node.least === node.most) return node.least * widthOf(node.inner);
  const widths = "parts" in node ? node.parts.map(widthOf) : [];
  if (node.kind === "sequence") return widths.reduce((sum, width) => sum + width, 0);
  if (new Set(widths).size !== 1) throw new SyntaxError("A look-behind must have one length");
  return widths[0] ?? 0;
}
