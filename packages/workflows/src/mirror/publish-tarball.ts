import { join } from "node:path";
import { hashFile, statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import { contentDamage, gzipDamage } from "../inventory/damage";
import { withEntryLocks } from "../inventory/inventory";
import { setAsideAsDamaged } from "../inventory/set-aside";
import { REPAIR_HINT, setAsideError } from "./damaged-in-cache";
import type { Copy, MirrorFile } from "./mirror-file";
import { joinTarballs, judgeTarball } from "./scratch-cache";
import type { TarballState } from "./scratch-cache";
import type { MirroredSource } from "./types";

/** What the mirror has under the name, if that does not serve the source. */
interface Lacking {
  readonly copy?: Copy;
  /** `useless`: it is empty, or not even gzip can read it, so it serves nobody. */
  readonly state?: Exclude<TarballState, "serves"> | "useless";
  /** A better form of the same tarball, which needs nothing from the cache. */
  readonly repacked?: string;
}

/** Puts a repository on the mirror. The tarball that is there is only ever replaced by one that holds all of it. */
export class TarballPublisher {
  constructor(private readonly file: MirrorFile) {}

  async find(): Promise<MirroredSource | undefined> {
    const theirs = await this.#theirs();
    return "action" in theirs ? theirs : undefined;
  }

  publish(): Promise<MirroredSource> {
    return this.file.untilSettled(() => this.#attempt());
  }

  async #attempt(): Promise<MirroredSource | undefined> {
    const { file } = this;
    const theirs = await this.#theirs();
    if ("action" in theirs) return theirs;
    const { copy, state, repacked } = theirs;
    if (typeof state === "object") throw this.#partlyDamaged(state.damage);

    const mustJoin = copy && state === "lacks the revision";
    const path = mustJoin ? await this.#joined(copy, repacked) : await this.#ours();
    const kept = copy?.size && state === "useless" ? await file.keep(copy, "damaged") : undefined;
    const result = await file.write(path, statOf(path)?.size ?? 0, copy);
    if (!result) return undefined;
    file.noteThatItServes((await hashFile(path, ["sha256"], file.op.signal)).sha256 ?? "");
    if (kept) {
      const what = `${file.url} was damaged or cut short. It has been replaced, and is kept as ${kept}.`;
      file.op.warn(file.source.given, "DAMAGED_TARBALL", `${what} Mirror again any other revision that it held.`);
    }
    return result;
  }

  async #theirs(): Promise<MirroredSource | Lacking> {
    const { file } = this;
    const stored = await file.look();
    if (!stored) return {};
    const known = stored.size > 0 ? await file.digestsAtHand(stored) : {};
    if (file.isKnownToServe(known.sha256)) return file.result("present", stored.size);

    const copy = await file.download();
    if (!copy) return {};
    if (file.isKnownToServe(copy.sha256)) return file.result("present", copy.size);
    if (file.isKnownToLack(copy.sha256)) return { copy, state: "lacks the revision" };
    let repacked: string | undefined;
    const state = await this.#judge(copy.path, (path) => (repacked = path));
    // Another tool packed it with a login, or with the revision where BitBake would not look.
    if (repacked !== undefined) return { copy, state: "lacks the revision", repacked };
    if (state === "serves") {
      file.noteThatItServes(copy.sha256);
      return file.result("present", copy.size);
    }
    if (state === "lacks the revision") file.noteThatItLacks(copy.sha256);
    const isUseless =
      typeof state === "object" && (copy.size === 0 || (await gzipDamage(file.op, file.name, copy.path)));
    return { copy, state: isUseless ? "useless" : state };
  }

  async #judge(path: string, onRepacked?: (path: string) => void): Promise<TarballState> {
    const damage = await gzipDamage(this.file.op, this.file.name, path);
    return damage === undefined ? judgeTarball(this.file, path, onRepacked) : { damage };
  }

  /** The cache's tarball, once it is known to be sound and to hold the revision. */
  async #ours(isRepacked = false): Promise<string> {
    const { file } = this;
    const { op, source } = file;
    const path = join(op.dlDir, file.name);
    const staged = await source.withLock(() => file.stage(path));
    const state = await this.#judge(staged);
    if (state === "serves") return staged;
    if (typeof state === "object") throw await this.#setAside(path, state.damage);
    if (isRepacked) {
      throw new FetchError(`The tarball that the fetcher packs lacks revision ${source.revision ?? ""}.`, {
        code: "REVISION_NOT_FOUND",
      });
    }
    // A fetcher that goes by dates takes an old tarball for a new one after a cp -r.
    await source.withLock(async (context) => {
      await source.fetcher.repository?.restore(source, { name: file.name, path: staged }, context);
      await source.fetcher.repository?.finish?.(source, true, context);
    });
    return this.#ours(true);
  }

  /** A damaged clone is left alone: it may still serve a build, and be the only place that has its revision. */
  #setAside(path: string, damage: string): Promise<FetchError> {
    const { op, source } = this.file;
    const clone = source.localpath;
    return withEntryLocks(op, { path, kind: "tarball", clone }, async () => {
      const inClone = statOf(clone) && (await contentDamage(op, { path: clone, kind: "clone" }, source.fetcher.cache));
      if (!inClone) return setAsideError(path, damage, setAsideAsDamaged(op, path));
      return new FetchError(`The clone ${clone} is damaged. ${inClone}`, { code: "DAMAGED_CLONE", hint: REPAIR_HINT });
    });
  }

  async #joined(theirs: Copy, repacked: string | undefined): Promise<string> {
    const joined = repacked ?? (await joinTarballs(this.file, [theirs.path, await this.#ours()]));
    if (joined && (await this.#judge(joined)) === "serves") return joined;
    throw new FetchError(`${this.file.url} lacks the revision, and it cannot be added to that tarball.`, {
      code: "NAME_CLASH",
      hint: "If nothing else needs that tarball, move it away and mirror again.",
    });
  }

  #partlyDamaged(damage: string): FetchError {
    return new FetchError(
      `${this.file.url} is damaged. It is left as it is, since parts of it may still serve. ${damage}`,
      {
        code: "DAMAGED_TARBALL",
        hint: "Move it away, and mirror again all the recipes that it served.",
      },
    );
  }
}
