import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import type { FetchOptions } from "../contract/options";
import type { Settings } from "../contract/settings";

export function settingsOf(options: FetchOptions, d: DataStore): Settings {
  const { limits = {} } = options;
  for (const [name, value] of Object.entries(limits)) wholeNumber(`limits.${name}`, value as number | undefined, 0);
  return {
    concurrency:
      wholeNumber("concurrency", options.concurrency, 1) ??
      wholeNumber("BB_NUMBER_THREADS", d.getVar("BB_NUMBER_THREADS")?.trim() || undefined, 1) ??
      32,
    connectionsPerHost: wholeNumber("connectionsPerHost", options.connectionsPerHost, 1) ?? 16,
    retries: wholeNumber("retries", options.retries, 0) ?? 3,
    retryDelayMs: wholeNumber("retryDelayMs", options.retryDelayMs, 0) ?? 250,
    idleTimeoutMs: wholeNumber("idleTimeoutMs", options.idleTimeoutMs, 1) ?? 60_000,
    headers: options.headers,
    limits: { ...limits, redirects: limits.redirects ?? 20, nesting: limits.nesting ?? 32 },
  };
}

function wholeNumber(name: string, value: number | string | undefined, least: number): number | undefined {
  if (value === undefined) return undefined;
  const number = Number(value);
  if (number >= least && Math.floor(number) === number) return number;
  throw new ParameterError(`${name} is "${value}".`, { hint: `Set it to a whole number, ${least} or more.` });
}
