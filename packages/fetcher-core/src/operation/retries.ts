import { setTimeout as sleep } from "node:timers/promises";
import type { BBFetchException, Place } from "@bb-fetch2/errors";
import { URI } from "@bb-fetch2/uri-parser";
import type { SourceUrl } from "../contract/source";
import { retryDelay } from "../network/backoff";
import { isUnreachable } from "../network/host";
import type { Host } from "../network/host";
import { asFetchError, attemptOf } from "./failures";
import type { Operation } from "./operation";

/** A server, or a folder, that is asked about a source. */
export interface Target {
  /** The URL of the source that is wanted. */
  readonly source: string;
  readonly place: Place;
  readonly url: SourceUrl;
  readonly remote: string;
  readonly usesNetwork: boolean;
}

export interface RetryOptions {
  /** No other place is left, so a host that seems dead gets its retries. */
  readonly lastResort: boolean;
  /** How many bytes have come so far. A try that added to them is not counted as a retry. */
  readonly received?: () => number;
}

/** `freeConnection` lets the next source have the host while this one finishes what needs no network. */
type Work<Value> = (freeConnection: () => void) => Promise<Value>;

/** Bounds the retries that cost nothing because each brought new bytes. */
const MOST_RESUMES = 100;

/** Runs `work` against one place, within its host's cap and with retries. Resolves to the failure where it fails. */
export async function withRetries<Value>(
  op: Operation,
  target: Target,
  { lastResort, received }: RetryOptions,
  work: Work<Value>,
): Promise<{ value: Value } | BBFetchException> {
  const host = target.usesNetwork ? op.connections.host(hostKey(target), op.settings.connectionsPerHost) : undefined;
  const answersBefore = host?.answers;
  const knownFailure = (): BBFetchException | undefined => (lastResort ? host?.reasonToSkip : host?.reasonToTryLast);
  let mostReceived = 0;

  for (let retries = 0, resumes = 0; ;) {
    const outcome = await once(op, host, knownFailure, work);
    if ("value" in outcome) return outcome;
    const { error } = outcome;
    if (isUnreachable(error) && knownFailure()) return error;

    const bytes = received?.() ?? 0;
    const advanced = bytes > mostReceived && resumes++ < MOST_RESUMES;
    mostReceived = Math.max(mostReceived, bytes);
    // A port that was never open is shut on purpose, not restarting.
    const passing = error.transient && (error.code !== "CONNECTION_REFUSED" || Boolean(host?.answers));
    const delayMs = retryDelay(retries, op.settings.retryDelayMs, Math.random(), error.retryAfterMs);
    if (!passing || delayMs === undefined || retries >= op.settings.retries) {
      if (isUnreachable(error) && host?.answers === answersBefore) host?.giveUp();
      return error;
    }
    if (!advanced) retries++;
    op.emit({ type: "retry", url: target.source, attempt: attemptOf(target.place, target.url.text, error), delayMs });
    await sleep(delayMs, undefined, { signal: op.signal });
  }
}

function once<Value>(
  op: Operation,
  host: Host | undefined,
  knownFailure: () => BBFetchException | undefined,
  work: Work<Value>,
): Promise<{ value: Value } | { error: BBFetchException }> {
  const attempt = async (freeConnection: () => void): Promise<{ value: Value } | { error: BBFetchException }> => {
    op.signal.throwIfAborted();
    // Asked only now, since the host may have been found dead while this waited for a connection.
    const known = knownFailure();
    if (known) return { error: known };
    try {
      const value = await work(freeConnection);
      host?.record();
      return { value };
    } catch (thrown) {
      op.signal.throwIfAborted();
      const error = asFetchError(thrown);
      host?.record(error);
      return { error };
    }
  };
  return host ? host.withConnection(attempt) : attempt(() => undefined);
}

/** The transport is part of it: a host may refuse git's own port and serve https. */
function hostKey({ url, remote }: Target): string {
  const { scheme, hostport } = remote === url.text ? { scheme: url.scheme, hostport: url.host } : new URI(remote);
  return `${url.params.protocol ?? scheme}://${hostport}`;
}
