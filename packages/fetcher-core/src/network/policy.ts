import { toBoolean } from "@bb-fetch2/datastore";
import type { DataStore } from "@bb-fetch2/datastore";
import { NetworkAccess, UntrustedUrl } from "@bb-fetch2/errors";
import type { Place } from "@bb-fetch2/errors";
import { URI } from "@bb-fetch2/uri-parser";

interface Objection {
  readonly type: typeof NetworkAccess | typeof UntrustedUrl;
  readonly reason: string;
  readonly hint: string;
}

/** `BB_NO_NETWORK`, `BB_FETCH_PREMIRRORONLY` and `BB_ALLOWED_NETWORKS`. */
export class NetworkPolicy {
  readonly #offline: boolean;
  readonly premirrorsOnly: boolean;
  readonly #allowed: readonly string[];

  constructor(d: DataStore) {
    const recipe = d.getVar("PN");
    const allowed = (recipe && d.getVarFlag("BB_ALLOWED_NETWORKS", recipe)) || d.getVar("BB_ALLOWED_NETWORKS") || "";
    this.#allowed = allowed.toLowerCase().split(/\s+/).filter(Boolean);
    this.#offline = toBoolean(d.getVar("BB_NO_NETWORK"), "BB_NO_NETWORK");
    this.premirrorsOnly = toBoolean(d.getVar("BB_FETCH_PREMIRRORONLY"), "BB_FETCH_PREMIRRORONLY");
  }

  /** With the network off nothing is contacted, so every host is trusted, as in BitBake. */
  trusts(url: string): boolean {
    if (this.#offline || this.#allowed.length === 0) return true;
    const { hostname } = new URI(url);
    const matches = (entry: string): boolean =>
      entry === hostname || (entry.startsWith("*.") && `.${hostname}`.endsWith(entry.slice(1)));
    return hostname === "" || this.#allowed.some(matches);
  }

  /** Why a URL on the network may not be contacted. `place` is given during a download. */
  objection(url: string, place?: Place): Objection | undefined {
    if (this.#offline) {
      const hint = "Put the source in DL_DIR or on a file:// premirror, or unset BB_NO_NETWORK.";
      return { type: NetworkAccess, reason: "BB_NO_NETWORK forbids the network.", hint };
    }
    if (this.premirrorsOnly && (place === "upstream" || place === "mirror")) {
      const hint = "Put the source on one of the PREMIRRORS, or unset BB_FETCH_PREMIRRORONLY.";
      return { type: NetworkAccess, reason: "BB_FETCH_PREMIRRORONLY allows only PREMIRRORS.", hint };
    }
    if (this.trusts(url)) return undefined;
    const { hostname } = new URI(url);
    const hint = `Add ${hostname} to BB_ALLOWED_NETWORKS, or mirror the source on a host that is in it.`;
    return { type: UntrustedUrl, reason: `The host ${hostname} is not in BB_ALLOWED_NETWORKS.`, hint };
  }

  /** The same as an error. */
  refusal(url: string, place?: Place): NetworkAccess | UntrustedUrl | undefined {
    const objection = this.objection(url, place);
    return objection && new objection.type(objection.reason, { url, hint: objection.hint });
  }

  check(url: string, place?: Place): void {
    const refusal = this.refusal(url, place);
    if (refusal) throw refusal;
  }
}

/** Whether `BB_ALLOWED_NETWORKS`, or its flag for the recipe's `PN`, lets a URL be used. */
export function trustedNetwork(d: DataStore, url: string): boolean {
  return new NetworkPolicy(d).trusts(url);
}
