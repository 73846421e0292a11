import type { DataStore } from "@bb-fetch2/datastore";
import type * as Workflows from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";
import { loadWorkflows } from "./load-workflows";

export type {
  Garbage,
  GarbageOptions,
  GarbageReport,
  KeptEntry,
  VerifiedEntry,
  VerifyOptions,
} from "@bb-fetch2/workflows";

/** Hashes the files of `DL_DIR` against their stamps and checks its clones. With `repair`, sets aside what is damaged. */
export async function verifyDlDir(
  d: DataStore,
  options: Workflows.VerifyOptions = {},
): Promise<Workflows.VerifiedEntry[]> {
  return (await loadWorkflows()).verifyDlDir(d, withBuiltinFetchers(options));
}

/** Lists what `DL_DIR` holds that is not needed, and with `delete` removes it under BitBake's locks. */
export async function collectGarbage(
  d: DataStore,
  options: Workflows.GarbageOptions,
): Promise<Workflows.GarbageReport> {
  return (await loadWorkflows()).collectGarbage(d, withBuiltinFetchers(options));
}
