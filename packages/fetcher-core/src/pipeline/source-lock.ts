import { companionOf } from "../dl-dir/stamp";
import type { Operation } from "../operation";
import type { Described } from "../sources/described";

/** Holds BitBake's lock on a source, or on another path that it uses, during `work`. */
export function withSourceLock<Result>(
  op: Operation,
  source: Described,
  work: () => Promise<Result>,
  path = source.localpath,
): Promise<Result> {
  const lockfile = companionOf(op.dlDir, path, ".lock");
  return op.locks.hold(lockfile, work, () => op.emit({ type: "waiting", url: source.given, lockfile }));
}
