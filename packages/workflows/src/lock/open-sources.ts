import { basename } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { FetchError } from "@bb-fetch2/errors";
import type { SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";
import { releaseOf } from "@bb-fetch2/releases";
import { placeholderOf } from "../recipes/placeholder";
import { groupBy } from "./group";
import { sourceOf, UNSET } from "./pin";

/** A floating revision or a missing checksum, and where its pin goes. */
export interface Opening {
  /** The name of the revision. A checksum has none. */
  readonly revision: string | undefined;
  /** All get the same value. A revision that is both in the URL and in `SRCREV` needs two. */
  readonly targets: readonly { readonly target: string; readonly was: string }[];
  /** The variable, or the flag in brackets, by which a plain assignment pins it, if one can. */
  readonly assignable: string | undefined;
}

/** The name of the recipe's file, unless the store was not read from one. */
export function recipeFileOf(d: DataStore): string | undefined {
  const file = d.getVar("FILE");
  return file?.endsWith(".bb") && "warnings" in d ? basename(file) : undefined;
}

/** The sources of one recipe, by what they would share if they were pinned. */
export class Neighbours {
  readonly #byFlag: ReadonlyMap<string, readonly SourceHandle[]>;
  readonly #byRevision: ReadonlyMap<string, readonly { readonly source: SourceHandle }[]>;
  /** Those with a revision that has no variable of its own. */
  readonly #onPlainSrcrev: readonly SourceHandle[];
  readonly #versioned: readonly SourceHandle[];

  constructor(
    all: readonly SourceHandle[],
    private readonly d: DataStore,
  ) {
    // With one entry for each source, a search for another ends at the second.
    const distinct = [...new Map(all.map((source) => [sourceOf(source.url.text), source])).values()];
    const files = distinct.filter(({ description }) => description.kind === "file");
    this.#versioned = distinct.filter(({ revisions }) => revisions.length > 0);
    const revisions = this.#versioned.flatMap((source) => source.revisions.map(({ name }) => ({ name, source })));
    this.#byFlag = groupBy(files, ({ checksumFlag }) => checksumFlag);
    this.#byRevision = groupBy(revisions, ({ name }) => name);
    this.#onPlainSrcrev = this.#versioned.filter((its) =>
      its.revisions.some(({ name }) => !this.#valueOf(`SRCREV_${name}`)),
    );
  }

  /**
   * What one of them leaves open.
   *
   * @throws FetchError with the code `CANNOT_LOCK`.
   */
  openingsOf(source: SourceHandle): Opening[] {
    const { d } = this;
    if (source.isVolatile)
      throw cannotLock("Its URL asks for whatever is newest.", "Give it a fixed date, tag or label.");
    const openings = [
      ...source.revisions.filter(({ floating }) => floating).map(({ name }) => this.#revisionOpening(name, source)),
      ...(source.checksum === "missing" ? [this.#checksumOpening(source)] : []),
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

  #revisionOpening(name: string, source: SourceHandle): Opening {
    const { d } = this;
    const { params } = source.url;
    const own = this.#valueOf(`SRCREV_${name}`);
    const written = own ?? this.#valueOf("SRCREV");
    const isFixedInUrl = params.rev || (params.tag && releaseOf(d)?.tagIsRevision);
    const isInUrl = isFixedInUrl || (params.tag && !written && recipeFileOf(d));
    const inUrl = isInUrl ? [{ target: ";rev", was: params.rev || params.tag || UNSET }] : [];
    const rival = this.#byRevision.get(name)?.find((other) => differ(other.source, source))?.source;
    const isSole = name === "default" && !this.#versioned.some((other) => differ(other, source));
    const assignable = isFixedInUrl || rival ? undefined : isSole ? "SRCREV" : `SRCREV_${name}`;
    if (isInUrl && !written) return { revision: name, targets: inUrl, assignable };

    if (rival) throw cannotLock(`It shares one SRCREV with ${rival.given}.`, "Give each URL a ;name= of its own.");
    // Classes read the plain SRCREV too, so that is the one to pin unless another revision would move with it.
    const isShared = params.name?.includes(",") || this.#onPlainSrcrev.some((other) => differ(other, source));
    const target = own || isShared ? `SRCREV_${name}` : "SRCREV";
    return { revision: name, targets: [...inUrl, { target, was: written ?? UNSET }], assignable };
  }

  #checksumOpening(source: SourceHandle): Opening {
    const flag = source.checksumFlag;
    const isShared = this.#byFlag.get(flag)?.some((other) => differ(other, source));
    const target = isShared ? `;${flag}` : `[${flag}]`;
    return { revision: undefined, targets: [{ target, was: UNSET }], assignable: isShared ? undefined : target };
  }

  #valueOf(variable: string): string | undefined {
    const value = this.d.getVar(variable)?.trim();
    return value && value !== "INVALID" ? value : undefined;
  }
}

function differ(one: SourceHandle, other: SourceHandle): boolean {
  return one !== other && sourceOf(one.url.text) !== sourceOf(other.url.text);
}

export function cannotLock(reason: string, hint: string, url?: string): FetchError {
  return new FetchError(`It cannot be locked. ${reason}`, { code: "CANNOT_LOCK", hint, url });
}
