// Counts the outcomes of a comparison, and prints them grouped by cause.
import { inspect } from "node:util";

/** The share of a build that may be refused. */
const REFUSED_AT_MOST = 0.005;

export class Report {
  counts = { equal: 0, refused: 0, wrong: 0, missing: 0, extra: 0 };
  #groups = new Map();

  /** @param examples how many recipes are shown for each cause. */
  constructor(examples) {
    this.examples = examples;
  }

  /** Counts a recipe by the worst of its differences. */
  add(key, differences) {
    const faults = differences.map(faultOf);
    const outcome = ["wrong", "refused"].find((kind) => faults.some((fault) => fault.kind === kind)) ?? "equal";
    this.counts[outcome]++;
    for (const { kind, cause, detail } of faults) this.#note(kind, cause, key, detail);
  }

  /** Counts the keys that only one side has. */
  addSets(cause, ours, theirs) {
    const [mine, other] = [new Set(ours), new Set(theirs)];
    for (const [kind, keys] of [
      ["missing", [...other].filter((key) => !mine.has(key))],
      ["extra", [...mine].filter((key) => !other.has(key))],
    ]) {
      this.counts[kind] += keys.length;
      for (const key of keys) this.#note(kind, cause, key, "");
    }
  }

  get passed() {
    const { equal, refused, wrong, missing, extra } = this.counts;
    return equal > 0 && wrong + missing + extra === 0 && refused <= REFUSED_AT_MOST * (equal + refused);
  }

  print(title) {
    for (const [heading, recipes] of [...this.#groups].sort(([, a], [, b]) => b.size - a.size)) {
      console.log(`${heading} (${recipes.size})`);
      for (const [key, detail] of [...recipes].slice(0, this.examples)) console.log(`  ${key}${detail}`);
    }
    const counts = Object.entries(this.counts).map(([kind, count]) => `${count} ${kind}`);
    console.log(`${this.passed ? "PASS" : "FAIL"} ${title}: ${counts.join(", ")}`);
  }

  #note(kind, cause, key, detail) {
    const heading = `${kind.toUpperCase()} ${cause}`;
    if (!this.#groups.has(heading)) this.#groups.set(heading, new Map());
    if (!this.#groups.get(heading).has(key)) this.#groups.get(heading).set(key, detail);
  }
}

function faultOf({ what, ours, theirs, error }) {
  // A refusal is one only if it says where.
  if (error?.code === "UNSUPPORTED_RECIPE" && error.file && error.line > 0) {
    return { kind: "refused", cause: error.reason, detail: ` (${what})` };
  }
  // The layer brings a fetcher of its own, in Python.
  if (error?.code === "UNKNOWN_SCHEME") return { kind: "refused", cause: error.reason, detail: ` (${what})` };
  if (error) {
    const cause = `${what}: ${error.code ?? error.name}`;
    return { kind: "wrong", cause, detail: `\n    ${error.code ? error.message : error.stack}` };
  }
  const [mine, other] = withoutShared(ours, theirs).map((value) =>
    inspect(value, { breakLength: Infinity, compact: true }),
  );
  const cause = what.replace(/ \S+:\/\/\S*/, " a URL").replace(/^(\w+):.*/, "$1:<package>");
  return { kind: "wrong", cause, detail: `: ${what}\n    ours:    ${mine}\n    BitBake: ${other}` };
}

/** Of two lists, the items that the other lacks, unless they differ in order alone. */
function withoutShared(ours, theirs) {
  if (!Array.isArray(ours) || !Array.isArray(theirs)) return [ours, theirs];
  const own = [ours.filter((item) => !theirs.includes(item)), theirs.filter((item) => !ours.includes(item))];
  return own.flat().length > 0 ? own : [ours, theirs];
}
