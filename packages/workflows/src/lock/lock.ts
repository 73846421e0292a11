import { releaseOf } from "@bb-fetch2/conventions";
import { FetchError, ParameterError, redact } from "@bb-fetch2/errors";
import { describe, download, flagName, isFloating, isVolatile, lacksChecksum } from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, NamedRevision, Operation } from "@bb-fetch2/fetcher-core/engine";
import { eachRecipe } from "../recipes/each-recipe";
import type { Recipe, RecipesOptions, Report } from "../recipes/types";

const HEADER = "# bb-fetch2 lock, format 1. Include this file. To move a pin on, delete its block and lock again.";

/** A source that the recipe left open, and the lines that pin it. */
export interface LockedSource {
  readonly url: string;
  /** The recipe's `PN`, if it has one. */
  readonly pn?: string;
  readonly lines: readonly string[];
}

/** The options of `lockRecipes`. */
export interface LockRecipesOptions extends RecipesOptions {
  /** The text of an earlier lock file. Its blocks are kept, except for the sources that are locked anew. */
  readonly previous?: string;
}

/** What `lockRecipes` found. */
export interface LockReport extends Report<LockedSource> {
  /** The lock file, in BitBake's syntax. */
  readonly text: string;
}

export async function lockRecipes(recipes: readonly Recipe[], options: LockRecipesOptions): Promise<LockReport> {
  const earlier = blocksOf(options.previous);
  const report = await eachRecipe(recipes, options, (run) => {
    run.d.setVar("BB_STRICT_CHECKSUM", "ignore");
    run.d.setVar("BB_SRCREV_POLICY", "clear");
    return run.operate("resolve-and-record", async (op) => {
      const sources = await run.eachSource(op, (source) => [source]);
      const open = sources.filter((source) => isFloating(source) || lacksChecksum(source) || isVolatile(source));
      return run.settle(
        open.map(({ given }) => given),
        open.map((source) => lock(op, source, sources)),
      );
    });
  });
  const fresh = report.sources.map(({ url, pn, lines }) => [`# ${pn ? `${pn}: ` : ""}${url}`, ...lines].join("\n"));
  // A recipe that includes its lock file has nothing left to lock, and must not lose its pins for that.
  const blocks = new Map([...earlier, ...fresh].map((block) => [block.split("\n")[0], block]));
  return { ...report, text: `${[HEADER, ...blocks.values()].join("\n\n")}\n` };
}

function blocksOf(text = ""): string[] {
  const [header, ...blocks] = text.trim().split(/(?:\r?\n){2,}/);
  if (!header || header.startsWith(HEADER.slice(0, HEADER.indexOf(".") + 1))) return blocks;
  throw new ParameterError("The file to be replaced is not a lock file of bb-fetch2.", {
    hint: "Choose another name.",
  });
}

/** The source is downloaded too, so that what the lock names is in the cache for a build offline. */
async function lock(op: Operation, source: DescribedSource, all: readonly DescribedSource[]): Promise<LockedSource[]> {
  if (isVolatile(source))
    throw cannotLock("Its URL asks for whatever is newest.", "Give it a fixed date, tag or label.");
  const [result] = await download(op, [source.given]);
  const pn = op.d.getVar("PN");
  const { revisions } = await describe(op, source.given);
  const release = releaseOf(op.d);
  if (release?.tagIsRevision && source.url.params.tag && isFloating(source)) {
    const reason = `Its revision floats in the URL's tag=, and ${release.name}'s BitBake refuses a SRCREV beside that.`;
    throw cannotLock(reason, `Remove tag= from the URL, and set SRCREV = "${revisions[0]?.revision}".`);
  }
  const lines = revisions.filter(({ floating }) => floating).map((revision) => revisionLine(revision, source, all, pn));
  if (lacksChecksum(source)) lines.push(checksumLine(source, result?.digests?.sha256 ?? "", pn));
  return [{ url: redact(source.given), ...(pn && { pn }), lines }];
}

function revisionLine(
  { name, revision }: NamedRevision,
  source: DescribedSource,
  all: readonly DescribedSource[],
  pn?: string,
): string {
  if (source.url.params.rev) {
    throw cannotLock("Its revision floats in the URL's rev=, which no variable overrides.", "Move it to SRCREV.");
  }
  const rival = all.find((other) => other.revisions.some((its) => its.name === name && its.revision !== revision));
  if (rival) throw cannotLock(`It shares one SRCREV with ${rival.given}.`, "Give each URL a ;name= of its own.");
  // SRCREV_default binds the URL that has no name, and leaves those that have one to their own variables.
  const variable =
    name === "default" && all.every((other) => other.revisions.every((its) => its.name === name))
      ? "SRCREV"
      : `SRCREV_${name}`;
  return `${variable}${pn ? `:pn-${pn}` : ""} = "${revision}"`;
}

/**
 * A flag takes no override, so one recipe's would reach every other. A URL's `sha256sum=` cannot be set from outside
 * either. So the flag refers to a variable, which is empty for all recipes but its own.
 */
function checksumLine(source: DescribedSource, sha256: string, pn: string | undefined): string {
  const flag = flagName(source.description.name ?? source.url.params.name, "sha256");
  if (!pn) return `SRC_URI[${flag}] = "${sha256}"`;
  const variable = `LOCKED_${flag.replace(/[^\w.+-]/g, "_")}`;
  return [`SRC_URI[${flag}] ?= "\${${variable}}"`, `${variable} ?= ""`, `${variable}:pn-${pn} = "${sha256}"`].join(
    "\n",
  );
}

function cannotLock(reason: string, hint: string): FetchError {
  return new FetchError(`It cannot be locked. ${reason}`, { code: "CANNOT_LOCK", hint });
}
