import { stampOrLockOf } from "@bb-fetch2/dl-dir";
import type { DescribedSource } from "../1-describe/described-source";
import type { Operation } from "../operation/operation";

/** Holds BitBake's lock on a source, or on another path that it uses, during `work`. */
export function withSourceLock<Result>(
  op: Operation,
  source: DescribedSource,
  work: () => Promise<Result>,
  path = source.localpath,
): Promise<Result> {
  const lockfile = stampOrLockOf(op.dlDir, path, ".lock");
  return op.locks.hold(lockfile, work, () => op.emit({ type: "waiting", url: source.given, lockfile }));
}
