import { isAbsolute, join } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import { BBFetchException, UnpackError } from "@bb-fetch2/errors";
import { releaseOf } from "@bb-fetch2/releases";
import { copy, resolveInside } from "@bb-fetch2/unpack";
import type { UnpackOptions } from "@bb-fetch2/unpack";
import { describe } from "../1-describe/describe";
import type { DescribedSource } from "../1-describe/described-source";
import { findByStamp, findCachedFile } from "../2-cache/cached-file";
import { dependencyUrls } from "../2-cache/dependencies";
import { withSourceLock } from "../2-cache/source-lock";
import type { UnpackContext } from "../contract/context";
import type { Source } from "../contract/source";
import { failureOf } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";
import { emptyFolder } from "./empty-folder";
import { extractOrCopy } from "./extract-or-copy";
import { relocate } from "./relocate";
import type { Tracer } from "./tracer";

export interface Destination {
  /** What `unpack` was given. Nothing is written outside it. */
  readonly root: string;
  /** Where this source goes: `root`, or a folder in it for a dependency. */
  readonly rootdir: string;
  readonly update: boolean;
  /** Set where only folders that an unpack made may be replaced: the time at which this call began to write. */
  readonly carefulSince: number | undefined;
  readonly tracer: Tracer | undefined;
}

/** Unpacks one source of the recipe, under its lock. */
export async function unpackSource(op: Operation, source: DescribedSource, destination: Destination): Promise<void> {
  const work = async (): Promise<void> => {
    await assertDownloaded(op, source);
    await destination.tracer?.start();
    await unpackWith(new UnpackingContext(op, source, destination, []), source);
    await destination.tracer?.finish();
  };
  await (source.description.kind === "local" ? work() : withSourceLock(op, source, work));
}

function unpackWith(context: UnpackingContext, source: DescribedSource): Promise<void> {
  const { fetcher } = source;
  return context.during(
    () => fetcher.unpack?.(source, context) ?? extractOrCopy(source, context, context.unpackOptions()),
  );
}

/** Another recipe may have put its own file under this name since the download. A repository's fetcher checks for itself. */
async function assertDownloaded(op: Operation, source: DescribedSource): Promise<void> {
  const { kind } = source.description;
  if (kind === "repository") return;
  const found =
    kind === "local" ? statOf(source.localpath) : (findByStamp(op, source) ?? (await findCachedFile(op, source)));
  if (found && !(found instanceof BBFetchException)) return;
  throw new UnpackError(
    found
      ? `${source.localpath} is not the file that this URL asks for. ${found.reason}`
      : `${source.localpath} does not exist.`,
    {
      url: source.given,
      code: "NOT_DOWNLOADED",
      hint: "Call download() first.",
    },
  );
}

class UnpackingContext extends SourceContext implements UnpackContext {
  readonly rootdir: string;
  readonly update: boolean;
  readonly sparesForeignWork: boolean;

  constructor(
    op: Operation,
    private readonly source: DescribedSource,
    private readonly destination: Destination,
    private readonly ancestors: readonly string[],
  ) {
    super(op, source.given, source.url);
    this.rootdir = destination.rootdir;
    this.update = destination.update;
    this.sparesForeignWork = destination.carefulSince !== undefined;
  }

  readonly resolve = (...path: string[]): string => {
    const from = path.findLastIndex((part) => isAbsolute(part));
    const { root } = this.destination;
    return resolveInside(
      root,
      from < 0 ? join(this.rootdir, ...path) : relocate(join(...path.slice(from)), root, this.d),
    );
  };

  readonly copy = (from: string, to: string): Promise<void> =>
    copy(from, to, { ...this.unpackOptions(), keepModes: releaseOf(this.d)?.copiesKeepModes });

  readonly emptyFolder = (folder: string, { madeByUnpack = false } = {}): Promise<void> =>
    emptyFolder(this.resolve(folder), {
      spare: [this.dlDir, this.source.localpath],
      onlyFilesSince: madeByUnpack ? undefined : this.destination.carefulSince,
    });

  readonly dependencies = async (): Promise<Source[]> => {
    const { op } = this;
    const sources: DescribedSource[] = [];
    for (const url of await dependencyUrls(op, this.source, this.ancestors)) {
      await op.yieldToEventLoop();
      const source = await describe(op, url, true);
      const check = (): Promise<void> => assertDownloaded(op, source);
      // A repository's lock is not taken: holding two could deadlock, and its objects are only ever added to.
      const needsLock = ["file", "snapshot"].includes(source.description.kind) && !findByStamp(op, source);
      await (needsLock ? withSourceLock(op, source, check) : check());
      sources.push(source);
    }
    return sources;
  };

  readonly unpackDependency = async (dependency: Source, rootdir: string): Promise<void> => {
    const source = dependency as DescribedSource;
    const destination = { ...this.destination, rootdir: this.resolve(rootdir) };
    const context = new UnpackingContext(this.op, source, destination, [...this.ancestors, this.given]);
    const { unpacksInto } = source.description;
    if (unpacksInto !== undefined) this.attribute(context.resolve(unpacksInto), source);
    await unpackWith(context, source).catch((error: unknown) =>
      Promise.reject(failureOf(source.given, error, UnpackError)),
    );
  };

  readonly attribute = (folder: string, dependency: Source): void =>
    this.destination.tracer?.attribute(this.resolve(folder), dependency.url.text);

  override unpackOptions(): UnpackOptions {
    const { root, tracer } = this.destination;
    const owner = this.ancestors.length > 0 ? this.given : undefined;
    return { root, onEntry: tracer && ((path) => tracer.wrote(path, owner)), ...super.unpackOptions() };
  }
}
