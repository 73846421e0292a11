import { statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import { describe } from "../1-describe/describe";
import type { DescribedSource } from "../1-describe/described-source";
import type { Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";
import { findCachedRepository } from "./cached-repository";

/**
 * The URLs that a downloaded source depends on. No lock is held meanwhile, so sources that need each other cannot
 * deadlock.
 *
 * @param ancestors the URLs that led to this source.
 */
export async function dependencyUrls(
  op: Operation,
  source: DescribedSource,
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
  source: DescribedSource,
  seen = new Set<string>(),
  ancestors: readonly string[] = [],
): Promise<DescribedSource[]> {
  const all = [source];
  if (!source.fetcher.dependencies || !(await isPresent(op, source))) return all;
  for (const url of await dependencyUrls(op, source, ancestors)) {
    if (seen.has(url)) continue;
    seen.add(url);
    await op.yieldToEventLoop();
    all.push(...(await withKnownDependencies(op, await describe(op, url, true), seen, [...ancestors, source.given])));
  }
  return all;
}

async function isPresent(op: Operation, source: DescribedSource): Promise<boolean> {
  return Boolean(
    source.description.kind === "repository" ? await findCachedRepository(op, source) : statOf(source.localpath),
  );
}
