import { FetchError } from "@bb-fetch2/errors";
import { statOf } from "../dl-dir/files";
import type { Operation } from "../operation";
import { describe } from "../sources/describe";
import type { Described } from "../sources/described";
import { SourceContext } from "./context";
import { findCachedRepository } from "./obtain-repository";

/**
 * The URLs that a downloaded source depends on. No lock is held meanwhile, so sources that need each other cannot
 * deadlock.
 *
 * @param ancestors the URLs that led to this source.
 */
export async function dependencyUrls(
  op: Operation,
  source: Described,
  ancestors: readonly string[],
): Promise<string[]> {
  const { fetcher, given, url } = source;
  if (!fetcher.dependencies) return [];
  const context = new SourceContext(op, given, url);
  const urls = await context.during(async () => [...((await fetcher.dependencies?.(source, context)) ?? [])]);
  const { nesting } = op.settings.limits;
  if (urls.length === 0 || ancestors.length < nesting) return urls;
  throw new FetchError(`Submodules or other dependencies are nested more than ${nesting} deep.`, {
    url: ancestors[0] ?? given,
    code: "LIMIT_EXCEEDED",
    hint: "If that is meant, raise the option limits.nesting.",
  });
}

/** A source, and then each source that it is known to depend on. One that is not downloaded shows none. */
export async function withKnownDependencies(
  op: Operation,
  source: Described,
  seen = new Set<string>(),
  ancestors: readonly string[] = [],
): Promise<Described[]> {
  const all = [source];
  if (!source.fetcher.dependencies || !(await isPresent(op, source))) return all;
  for (const url of await dependencyUrls(op, source, ancestors)) {
    if (seen.has(url)) continue;
    seen.add(url);
    await op.breathe();
    all.push(...(await withKnownDependencies(op, await describe(op, url, true), seen, [...ancestors, source.given])));
  }
  return all;
}

async function isPresent(op: Operation, source: Described): Promise<boolean> {
  return Boolean(
    source.description.kind === "repository" ? await findCachedRepository(op, source) : statOf(source.localpath),
  );
}
