import {
  BBFetchException,
  ChecksumError,
  FetchError,
  NetworkAccess,
  redact,
  UnpackError,
  UntrustedUrl,
} from "@bb-fetch2/errors";
import type { DescribedSource } from "../1-describe/described-source";
import { semicolonInQueryAdvice } from "../1-describe/source-url";
import { isUnreachable } from "../network/host";
import { attemptOf, isDiskFault, withDetails } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { withRetries } from "../operation/retries";
import { candidatesFor } from "./candidates";
import type { Candidate, RemotePlace } from "./candidates";

export interface PlaceWork<Value> {
  readonly order?: readonly RemotePlace[];
  /** `BB_FETCH_PREMIRRORONLY` binds downloads alone. */
  readonly isDownload: boolean;
  /** What was wrong with the cache's copy, if it had one. */
  readonly cacheFailure?: BBFetchException;
  readonly received?: (via: DescribedSource) => number;
  readonly run: (via: DescribedSource, candidate: Candidate, freeConnection: () => void) => Promise<Value>;
}

export interface Served<Value> {
  readonly value: Value;
  readonly place: RemotePlace;
  /** With its secrets masked. */
  readonly from: string;
}

interface Miss {
  readonly place: RemotePlace | "cache";
  readonly url: string;
  readonly error: BBFetchException;
}

/** Tries each place until one serves. Hosts that seem dead are passed over at first, and come last. */
export async function tryPlaces<Value>(
  op: Operation,
  source: DescribedSource,
  work: PlaceWork<Value>,
): Promise<Served<Value>> {
  const misses = new Map<Candidate | undefined, Miss>();
  if (work.cacheFailure) misses.set(undefined, { place: "cache", url: source.localpath, error: work.cacheFailure });
  const passedOver: Candidate[] = [];

  for (const lastResort of [false, true]) {
    for await (const candidate of lastResort ? passedOver : candidatesFor(op, source, work.order)) {
      const { place, url } = candidate;
      const outcome = await tryPlace(op, source, candidate, work, lastResort);
      if (!(outcome instanceof BBFetchException)) return { value: outcome.value, place, from: redact(url) };
      if (isDiskFault(outcome) || outcome.code === "NAME_CLASH") throw withDetails(outcome, { url: source.given });
      misses.set(candidate, { place, url, error: outcome });
      if (lastResort) continue;
      op.emit({ type: "miss", url: source.given, attempt: attemptOf(place, url, outcome) });
      if (outcome instanceof ChecksumError)
        op.warn(source.given, outcome.code, `The ${place} ${url} was not used. ${outcome.reason}`);
      if (isUnreachable(outcome)) passedOver.push(candidate);
    }
  }
  throw allPlacesFailed(source, [...misses.values()]);
}

/** Tries one place, if the network policy allows it. */
export async function tryPlace<Value>(
  op: Operation,
  source: DescribedSource,
  candidate: Candidate,
  { isDownload, received, run }: PlaceWork<Value>,
  lastResort: boolean,
): Promise<{ value: Value } | BBFetchException> {
  const { place, via } = candidate;
  if (via instanceof BBFetchException) return via;
  const refusal = via.usesNetwork ? op.policy.refusal(via.remote, isDownload ? place : undefined) : undefined;
  if (refusal) return refusal;
  const target = { source: source.given, place, url: via.url, remote: via.remote, usesNetwork: via.usesNetwork };
  return withRetries(op, target, { lastResort, received: received && (() => received(via)) }, (free) => {
    op.emit({ type: "attempt", url: source.given, place, from: redact(candidate.url) });
    return run(via, candidate, free);
  });
}

/** The error for a source that no place served. Its class and code are those of the miss that tells most. */
function allPlacesFailed(source: DescribedSource, misses: readonly Miss[]): BBFetchException {
  const upstream = misses.find(({ place }) => place === "upstream")?.error;
  const mismatch = [upstream, ...misses.map(({ error }) => error)].find((error) => error instanceof ChecksumError);
  const clash = misses.find(({ error }) => error.code === "NAME_CLASH")?.error;
  const refused = upstream instanceof NetworkAccess || upstream instanceof UntrustedUrl;
  const offered = misses.some(({ place, error }) => place !== "cache" && error instanceof ChecksumError);
  // Where the network is forbidden and a mirror was meant to do without it, the mirror's damage is the cause.
  const damage = misses.find(({ place, error }) => place !== "cache" && isBrokenTarball(source, error))?.error;
  const telling = clash ?? (refused && !offered ? (damage ?? upstream) : (mismatch ?? upstream));

  const hints = [
    telling?.hint,
    upstream?.hint,
    ...misses.filter(({ error }) => error.code === "MISSING_TOOL").map(({ error }) => error.hint),
  ];
  // Another place's hash must not be offered beside the one that was chosen.
  const hint =
    [...new Set([...hints, semicolonInQueryAdvice(source.url, source.fetcher)])].filter(Boolean).join("\n") ||
    undefined;
  const attempts = misses.map(({ place, url, error }) => attemptOf(place, url, error));
  const details = { url: source.given, code: telling?.code, hint, attempts, cause: telling?.cause };
  if (telling instanceof ChecksumError)
    return new ChecksumError("No copy of the file has the checksum that the recipe gives.", details);
  if (telling instanceof NetworkAccess)
    return new NetworkAccess(
      `The source is not in DL_DIR or on a mirror that may be used, and ${telling.reason}`,
      details,
    );
  if (telling instanceof UntrustedUrl)
    return new UntrustedUrl(`The source is not on any host that may be used. ${telling.reason}`, details);
  return new FetchError("The source could not be fetched. This is what was tried:", details);
}

function isBrokenTarball({ description }: DescribedSource, error: BBFetchException): boolean {
  const isBroken = error instanceof UnpackError || ["DAMAGED_TARBALL", "EMPTY_FILE", "HTML_PAGE"].includes(error.code);
  return description.kind === "repository" && isBroken;
}
