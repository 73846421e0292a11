import { basename } from "node:path";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import { allOrFailure, failureOf, isDiskFault } from "@bb-fetch2/fetcher-core/pipeline";
import type { SourceHandle, Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import type { RecipeRun } from "../recipes/each-recipe";
import { warnOfWhatMirrorLacks } from "./beyond-mirror";
import { SetAsideError } from "./damaged-in-cache";
import { MirrorFile } from "./mirror-file";
import type { OpenMirror } from "./mirror-file";
import { assertUnchanged, findFile, findLastCopy, isPinned, publishFile } from "./publish-file";
import { TarballPublisher } from "./publish-tarball";
import type { MirroredSource } from "./types";

/** Puts the sources of one recipe on the mirror. */
export class RecipeMirror {
  constructor(
    private readonly run: RecipeRun,
    /** Has the mirror as its first premirror. */
    private readonly op: Pipeline,
    private readonly mirror: OpenMirror,
    /** Which source, of any recipe, has each name. */
    private readonly claims: Map<string, SourceHandle>,
  ) {}

  /** Resolves to the source and to all that it depends on. */
  async add(url: string): Promise<MirroredSource[]> {
    const { op } = this;
    const source = await op.queue(() => op.describe(url));
    warnOfWhatMirrorLacks(op, source);
    const present = source.fetcher.dependencies ? undefined : await op.queue(() => this.#find(source));
    if (present) return [present];
    try {
      return await this.#downloadAndPublish(source);
    } catch (error) {
      const errors = error instanceof BBFetchException && error.errors.length > 0 ? error.errors : [error];
      const setAside = errors.filter((each) => each instanceof SetAsideError);
      if (setAside.length === 0) throw error;
      for (const { reason } of setAside) op.warn(url, "FILE_SET_ASIDE", reason);
      return this.#downloadAndPublish(source);
    }
  }

  /** Tells, without a download from upstream, that the mirror has the source already. */
  async #find(source: SourceHandle): Promise<MirroredSource | undefined> {
    if (source.description.kind === "repository") {
      const [name] = source.mirrorTarballs;
      return name ? this.#with(source, name, (file) => new TarballPublisher(file).find()) : undefined;
    }
    const name = this.#claim(source);
    return isPinned(source) ? this.#with(source, name, async (file) => findFile(file, await file.look())) : undefined;
  }

  async #downloadAndPublish(source: SourceHandle): Promise<MirroredSource[]> {
    const { op } = this;
    const isUnpinnedFile = source.description.kind === "file" && !isPinned(source);
    const lastCopy = isUnpinnedFile ? await this.#downloadUnpinned(source) : void (await op.download(source.given));
    if (lastCopy) return [lastCopy];
    const sources = await op.queue(() => source.withDependencies());
    const publish = (each: SourceHandle): Promise<MirroredSource> =>
      op.queue(() => this.#publish(each)).catch((error) => Promise.reject(failureOf(each.given, error)));
    return allOrFailure(sources.filter(({ description }) => description.kind !== "local").map(publish));
  }

  /** The mirror's own file cannot show that it is the right one, so this download goes past the mirror. */
  async #downloadUnpinned(source: SourceHandle): Promise<MirroredSource | undefined> {
    const { op } = this;
    await op.queue(() => assertUnchanged(op, source));
    try {
      await this.run.operate("resolve-and-record", (direct) => direct.download(source.given));
      return undefined;
    } catch (error) {
      if (!(error instanceof BBFetchException) || isDiskFault(error) || source.fetcher.dependencies) throw error;
      if (["NAME_CLASH", "CHECKSUM_MISSING"].includes(error.code)) throw error;
      const lastCopy = await op.queue(() => this.#with(source, basename(source.localpath), findLastCopy));
      if (!lastCopy) throw error;
      const cause = "The recipe gives no checksum, and the file cannot be downloaded to compare it";
      op.warn(source.given, "CHECKSUM_MISSING", `${cause}, so the mirror's ${lastCopy.name} is taken to be right.`);
      return lastCopy;
    }
  }

  #publish(source: SourceHandle): Promise<MirroredSource> {
    if (source.description.kind !== "repository") return this.#with(source, this.#claim(source), publishFile);
    const [path] = source.tarballsInDlDir();
    if (path) return this.#with(source, basename(path), (file) => new TarballPublisher(file).publish());
    throw new FetchError(`The ${source.url.scheme} fetcher makes no tarball for a mirror.`, { code: "NO_FILE" });
  }

  #with<Result extends MirroredSource | undefined>(
    source: SourceHandle,
    name: string,
    work: (file: MirrorFile) => Promise<Result>,
  ): Promise<Result | MirroredSource> {
    return MirrorFile.use(this.op, this.mirror, source, name, async (file) => {
      const result = await work(file);
      return (result?.action === "present" && (await file.replaceLinkIntoCache())) || result;
    });
  }

  /** A flat mirror has one place for each name, even for files that `DL_DIR` keeps in different folders. */
  #claim(source: SourceHandle): string {
    const name = basename(source.localpath);
    const other = this.claims.get(name) ?? source;
    this.claims.set(name, other);
    const shared = Object.keys(source.checksums).filter((digest) => digest in other.checksums);
    const agree = shared.every((digest) => source.checksums[digest] === other.checksums[digest]);
    if (shared.length > 0 ? agree : source.description.kind !== "file" || source.origin() === other.origin()) {
      return name;
    }
    throw new FetchError(`Its name on a mirror, ${name}, is also that of ${other.given}.`, {
      code: "NAME_CLASH",
      hint: "Add ;downloadfilename=<another name> to one of the two URLs. If they are one file, give both its checksum.",
    });
  }
}
