import type { ClientContext, DownloadTarget } from "./context";
import type { Transfers } from "./transfers";
import type { HttpClient, HttpDownloadClient, Login } from "./types";

/** The URL of the source that a client works for. */
type Owner = Login & { readonly host: string };

/** Makes a client with a cookie jar of its own. */
export function createHttpClient(context: ClientContext, owner?: Owner): HttpClient {
  return clientOf(onFirstUse(context, owner));
}

/** Makes a client that can also deliver a file to `target`. */
export function createDownloadClient(
  context: ClientContext,
  target: DownloadTarget,
  owner?: Owner,
): HttpDownloadClient {
  const load = onFirstUse(context, owner);
  return { ...clientOf(load), download: async (url, options = {}) => (await load()).download(url, options, target) };
}

function clientOf(load: () => Promise<Transfers>): HttpClient {
  return {
    request: async (url, options = {}) => (await load()).request(url, options),
    text: async (url, options = {}) => (await load()).text(url, options),
    check: async (url, options = {}) => (await load()).check(url, options),
  };
}

/** A run from the cache never loads the code that transfers. */
function onFirstUse(context: ClientContext, owner: Owner | undefined): () => Promise<Transfers> {
  let transfers: Promise<Transfers> | undefined;
  return () => (transfers ??= import("./transfers").then((module) => new module.Transfers(context, owner)));
}
