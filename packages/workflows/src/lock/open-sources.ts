import { basename } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { FetchError } from "@bb-fetch2/errors";
import { flagName, isVolatile, lacksChecksum } from "@bb-fetch2/fetcher-core/engine";
import type { DescribedSource, NamedRevision } from "@bb-fetch2/fetcher-core/engine";
import { releaseOf } from "@bb-fetch2/releases";
import { placeholderOf } from "../recipes/placeholder";
import { sourceOf, UNSET } from "./pin";

/** A floating revision or a missing checksum, and where its pin goes. */
export interface Opening {
  /** The name of the revision. A checksum has none. */
  readonly revision: string | undefined;
  /** All get the same value. A revision that is both in the URL and in `SRCREV` needs two. */
  readonly targets: readonly { readonly target: string; readonly was: string }[];
}

/** The name of the recipe's file, unless the store was not read from one. */
export function recipeFileOf(d: DataStore): string | undefined {
  const file = d.getVar("FILE");
  return file?.endsWith(".bb") && "warnings" in d ? basename(file) : undefined;
}

/**
 * What a source leaves open.
 *
 * @param all the sources of its recipe.
 * @throws FetchError with the code `CANNOT_LOCK`.
 */
export function openingsOf(source: DescribedSource, all: readonly DescribedSource[], d: DataStore): Opening[] {
  if (isVolatile(source))
    throw cannotLock("Its URL asks for whatever is newest.", "Give it a fixed date, tag or label.");
  const others = all.filter((other) => sourceOf(other.url.text) !== sourceOf(source.url.text));
  const openings = [
    ...source.revisions.filter(({ floating }) => floating).map((each) => revisionOpening(each, source, others, d)),
    ...(lacksChecksum(source) ? [checksumOpening(source, others)] : []),
  ];
  const isSkipped = "skipped" in d && d.skipped !== undefined;
  const placeholder = openings.length === 0 && !isSkipped && placeholderOf(source);
  if (placeholder) {
    const hint = "Remove a checksum from the recipe, or set a revision to ${AUTOREV}, and run lock again.";
    throw cannotLock(`The recipe pins it to "${placeholder}", which is only a placeholder.`, hint);
  }
  const parameter = openings.flatMap(({ targets }) => targets).find(({ target }) => target.startsWith(";"));
  if (!parameter || recipeFileOf(d)) return openings;
  throw parameter.target === ";rev"
    ? cannotLock("Its revision floats in the URL itself, which no variable overrides.", "Move it to SRCREV.")
    : cannotLock("It shares one checksum flag with another URL.", "Give each URL a ;name= of its own.");
}

function revisionOpening(
  { name }: NamedRevision,
  { url: { params } }: DescribedSource,
  others: readonly DescribedSource[],
  d: DataStore,
): Opening {
  const valueOf = (variable: string): string | undefined => {
    const value = d.getVar(variable)?.trim();
    return value && value !== "INVALID" ? value : undefined;
  };
  const [own, common] = [valueOf(`SRCREV_${name}`), valueOf("SRCREV")];
  const written = own ?? common;
  const isInUrl = params.rev || (params.tag && (releaseOf(d)?.tagIsRevision || (!written && recipeFileOf(d))));
  const inUrl = isInUrl ? [{ target: ";rev", was: params.rev || params.tag || UNSET }] : [];
  if (isInUrl && !written) return { revision: name, targets: inUrl };

  const rival = others.find((other) => other.revisions.some((its) => its.name === name));
  if (rival) throw cannotLock(`It shares one SRCREV with ${rival.given}.`, "Give each URL a ;name= of its own.");
  // Classes read the plain SRCREV too, so that is the one to pin unless another revision would move with it.
  const isShared =
    params.name?.includes(",") || others.some((other) => other.revisions.some((its) => !valueOf(`SRCREV_${its.name}`)));
  const target = own || isShared ? `SRCREV_${name}` : "SRCREV";
  return { revision: name, targets: [...inUrl, { target, was: written ?? UNSET }] };
}

function checksumOpening(source: DescribedSource, others: readonly DescribedSource[]): Opening {
  const flagOf = ({ description, url }: DescribedSource): string =>
    flagName(description.name ?? url.params.name, "sha256");
  const flag = flagOf(source);
  const isShared = others.some((other) => other.description.kind === "file" && flagOf(other) === flag);
  return { revision: undefined, targets: [{ target: isShared ? `;${flag}` : `[${flag}]`, was: UNSET }] };
}

export function cannotLock(reason: string, hint: string, url?: string): FetchError {
  return new FetchError(`It cannot be locked. ${reason}`, { code: "CANNOT_LOCK", hint, url });
}
