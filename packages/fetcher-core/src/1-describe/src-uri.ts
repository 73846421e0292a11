import type { DataStore } from "@bb-fetch2/datastore";

/** The URLs of `SRC_URI`. */
export function srcUriOf(d: DataStore): string[] {
  return (d.getVar("SRC_URI") ?? "").split(/\s+/).filter(Boolean);
}
