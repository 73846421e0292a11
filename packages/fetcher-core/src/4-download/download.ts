import { hasChecksum } from "../1-describe/checksums";
import { describe } from "../1-describe/describe";
import type { DescribedSource } from "../1-describe/described-source";
import { nameClash } from "../2-cache/cached-file";
import { dependencyUrls } from "../2-cache/dependencies";
import { originOf } from "../2-cache/origins";
import { allOrFailure, failureOf } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { obtainFile } from "./obtain-file";
import { obtainLocal } from "./obtain-local";
import { obtainRepository } from "./obtain-repository";
import type { DownloadResult, Obtained } from "./result";

/** Downloads all URLs and what they depend on. One that fails stops no other. */
export function download(op: Operation, urls: readonly string[]): Promise<DownloadResult[]> {
  return allOrFailure(downloadEach(op, urls));
}

/** Like `download`, with a promise for each URL. */
export function downloadEach(op: Operation, urls: readonly string[]): Promise<DownloadResult>[] {
  // A bad rule is an error even where the cache would have served everything.
  op.rules("PREMIRRORS");
  op.rules("MIRRORS");
  const run = new DownloadRun(op);
  return urls.map((url) => run.withDependencies(url, []));
}

interface Downloaded {
  readonly result: DownloadResult;
  readonly needs: readonly string[];
}

class DownloadRun {
  readonly #downloads = new Map<string, Promise<Downloaded>>();
  readonly #claims = new Map<string, DescribedSource>();
  readonly #expanded = new Set<string>();

  constructor(private readonly op: Operation) {}

  async withDependencies(url: string, ancestors: readonly string[]): Promise<DownloadResult> {
    const key = `${ancestors.length > 0} ${url}`;
    const downloading = this.#downloads.get(key) ?? this.op.queue(() => this.#one(url, ancestors));
    this.#downloads.set(key, downloading);
    const { result, needs } = await downloading;
    // A source that is reached again has its dependencies listed where it was first reached. That also ends a cycle.
    if (needs.length === 0 || this.#expanded.has(key)) return result;
    this.#expanded.add(key);
    const dependencies = await allOrFailure(needs.map((need) => this.withDependencies(need, [...ancestors, url])));
    return { ...result, dependencies };
  }

  async #one(url: string, ancestors: readonly string[]): Promise<Downloaded> {
    const { op } = this;
    op.emit({ type: "start", url });
    try {
      const source = await describe(op, url, ancestors.length > 0);
      this.#claimName(source);
      const obtained = await obtain(op, source);
      const needs = await dependencyUrls(op, source, ancestors);
      op.emit({ type: "done", url, place: obtained.place, localpath: obtained.localpath });
      return {
        result: { url, ...obtained, ...(source.revision !== undefined && { revision: source.revision }) },
        needs,
      };
    } catch (thrown) {
      op.signal.throwIfAborted();
      const error = failureOf(url, thrown);
      op.emit({ type: "failed", url, error });
      throw error;
    }
  }

  /** One path cannot hold two files at once. Where neither has a checksum, their bytes are compared later. */
  #claimName(source: DescribedSource): void {
    if (source.description.kind !== "file") return;
    const other = this.#claims.get(source.localpath) ?? source;
    this.#claims.set(source.localpath, other);
    const agree = Object.entries(source.checksums).some(([name, hex]) => other.checksums[name] === hex);
    if (agree || originOf(source) === originOf(other) || !(hasChecksum(source) || hasChecksum(other))) return;
    throw nameClash(source, other.given);
  }
}

function obtain(op: Operation, source: DescribedSource): Promise<Obtained> {
  const { kind } = source.description;
  if (kind === "local") return obtainLocal(op, source);
  return kind === "repository" ? obtainRepository(op, source) : obtainFile(op, source);
}
