import type { DataStore } from "@bb-fetch2/datastore";
import type * as Workflows from "@bb-fetch2/workflows";
import { withBuiltinFetchers } from "./fetch";
import { loadWorkflows } from "./load-workflows";

export type {
  EmptyTrashOptions,
  Garbage,
  GarbageOptions,
  GarbageReport,
  KeptEntry,
  TrashedEntry,
  TrashOptions,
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

/** Lists what `DL_DIR` holds that is not needed, and with `trash` or `delete` removes it under BitBake's locks. */
export async function collectGarbage(
  d: DataStore,
  options: Workflows.GarbageOptions,
): Promise<Workflows.GarbageReport> {
  return (await loadWorkflows()).collectGarbage(d, withBuiltinFetchers(options));
}

/** Lists what `collectGarbage` has moved to the trash of `DL_DIR`, newest first. */
export async function listTrash(d: DataStore, options: Workflows.TrashOptions = {}): Promise<Workflows.TrashedEntry[]> {
  return (await loadWorkflows()).listTrash(d, options);
}

/** Puts entries of the trash back where they were, under BitBake's locks. It replaces nothing. */
export async function restoreTrash(
  d: DataStore,
  options: Workflows.TrashOptions = {},
): Promise<Workflows.TrashedEntry[]> {
  return (await loadWorkflows()).restoreTrash(d, options);
}

/** Deletes for good what has been in the trash for long enough, and resolves to that. */
export async function emptyTrash(
  d: DataStore,
  options: Workflows.EmptyTrashOptions,
): Promise<Workflows.TrashedEntry[]> {
  return (await loadWorkflows()).emptyTrash(d, options);
}
