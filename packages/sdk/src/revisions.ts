import type { DataStore } from "@bb-fetch2/datastore";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import { Fetch } from "./fetch";

/** `Fetch.getSrcrev` for all of `SRC_URI`. Use the method where a download must get the same floating revision. */
export async function getSrcrev(d: DataStore, options?: FetchOptions): Promise<string> {
  return new Fetch([], d, options).getSrcrev();
}

/** `Fetch.getPkgvString` for all of `SRC_URI`. */
export async function getPkgvString(d: DataStore, options?: FetchOptions): Promise<string> {
  return new Fetch([], d, options).getPkgvString();
}

/** `Fetch.getHashvalue` for all of `SRC_URI`. */
export async function getHashvalue(d: DataStore, options?: FetchOptions): Promise<string> {
  return new Fetch([], d, options).getHashvalue();
}
