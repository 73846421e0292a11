import { mkdir, realpath } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { isWithin } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import { warmUp } from "@bb-fetch2/unpack";
import type { DescribedSource } from "../1-describe/described-source";
import { forEachSource } from "../1-describe/each-source";
import { failureOf } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { relocate } from "./relocate";
import { Tracer } from "./tracer";
import { unpackSource } from "./unpack-source";

interface Running {
  readonly folders: readonly string[];
  readonly done: Promise<void>;
}

/** Unpacks with the result of URL order: a source starts only once no earlier one can still write where it will. */
export async function unpackAll(
  op: Operation,
  rootdir: string,
  urls: readonly string[],
  update: boolean,
  keepForeignFolders = false,
): Promise<void> {
  const root = resolve(rootdir);
  const sources = await forEachSource(op, urls, (source) => (update ? updatable(source) : source));
  await warmUp(
    sources.filter(({ description }) => description.kind !== "repository").map(({ localpath }) => localpath),
  );
  await mkdir(root, { recursive: true }).catch((error: unknown) => Promise.reject(failureOf(root, error, UnpackError)));
  // The kernel's clock for files lags Date by up to a tick.
  const carefulSince = keepForeignFolders ? Date.now() - 10 : undefined;
  const report = op.session.options.unpackTracer;
  const running = new Set<Running>();
  const failures: (BBFetchException | undefined)[] = [];

  async function waitForOthersIn(folders: readonly string[]): Promise<void> {
    const overlap = (a: string): boolean => folders.some((b) => isWithin(a, b) || isWithin(b, a));
    for (const other of running)
      if (other.folders.some(overlap) || running.size >= op.settings.concurrency) await other.done;
  }

  try {
    for (const [index, source] of sources.entries()) {
      await op.yieldToEventLoop();
      const folder = relocate(resolve(root, source.description.unpacksInto ?? "."), root, op.d);
      const folders = [report ? root : folder];
      await waitForOthersIn(folders);
      // An earlier source may have left a link that makes two folders one.
      if (folder !== root) await waitForOthersIn([...folders, (folders[1] = await realFolder(folder))]);
      if (failures.length > 0) break;

      const tracer = report && new Tracer(root, folder, source, report);
      const done = unpackSource(op, source, { root, rootdir: root, update, carefulSince, tracer })
        .then(() => op.emit({ type: "unpacked", url: source.given, rootdir: root }))
        .catch((error: unknown) => void (failures[index] = failureOf(source.given, error, UnpackError)))
        .finally(() => running.delete(entry));
      const entry: Running = { folders, done };
      running.add(entry);
    }
  } finally {
    await Promise.all([...running].map(({ done }) => done));
  }
  const first = failures.find(Boolean);
  if (first) throw first;
}

function updatable(source: DescribedSource): DescribedSource {
  if (source.fetcher.canUpdate) return source;
  throw new UnpackError(`A ${source.url.scheme}:// source cannot be updated in place.`, {
    code: "UPDATE_UNSUPPORTED",
    hint: "Pass unpackUpdate only the git:// URLs, and unpack the others.",
  });
}

function realFolder(path: string): Promise<string> {
  return realpath(path).catch(async () => join(await realFolder(dirname(path)), basename(path)));
}
