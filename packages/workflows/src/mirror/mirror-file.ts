import { constants, linkSync, realpathSync, writeFileSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import {
  bestEffort,
  creating,
  hashFile,
  isWithin,
  keyOf,
  privatePath,
  readRecord,
  remove,
  Scratch,
} from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { FetchError, redact } from "@bb-fetch2/errors";
import type { StoredFile, WritableFolder } from "@bb-fetch2/fetcher-core";
import type { SourceHandle, Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { nameEndingIn } from "../inventory/set-aside";
import type { MirrorAddress } from "./address";
import type { MirroredSource } from "./types";

/** Each lost write means that another writer's went through, so this many are a sign of a store that misbehaves. */
const MOST_TRIES = 50;
const KEPT_VERDICTS = 200;

/** The mirror, and what one run has learnt of it. */
export interface OpenMirror {
  readonly address: MirrorAddress;
  readonly folder: WritableFolder;
  /** By name and version. */
  readonly digests: Map<string, Digests>;
  /** Each stands for a sound tarball and a source that it lacks. */
  readonly lacking: Set<string>;
}

/** A copy of a mirror's file on this machine. */
export interface Copy extends StoredFile {
  readonly path: string;
  readonly sha256: string;
}

/** One name on the mirror, as one source wants it. What is there is known by its content alone. */
export class MirrorFile {
  readonly #record: string;
  readonly #scratch: Scratch;

  private constructor(
    readonly op: Pipeline,
    private readonly mirror: OpenMirror,
    readonly source: SourceHandle,
    readonly name: string,
  ) {
    this.#record = privatePath(op.dlDir, "mirror", keyOf(mirror.address.url + name));
    this.#scratch = new Scratch({ dlDir: op.dlDir, localpath: this.#record });
  }

  /** Runs `work` while no other source of this `DL_DIR` works on the name. Other machines may still write it. */
  static use<Result>(
    op: Pipeline,
    mirror: OpenMirror,
    source: SourceHandle,
    name: string,
    work: (file: MirrorFile) => Promise<Result>,
  ): Promise<Result> {
    const file = new MirrorFile(op, mirror, source, name);
    return op.withLock(`${file.#record}.lock`, async () => {
      await Scratch.sweep(op.dlDir, file.#record);
      return work(file).finally(() => file.#scratch.dispose());
    });
  }

  get url(): string {
    const { folder, url } = this.mirror.address;
    return folder ? join(folder, this.name) : redact(url + this.name);
  }

  scratch(): Promise<string> {
    return this.#scratch.make();
  }

  look(): Promise<StoredFile | undefined> {
    return this.mirror.folder.look(this.name);
  }

  async download(): Promise<Copy | undefined> {
    const path = join(await this.scratch(), "theirs");
    const stored = await this.mirror.folder.download(this.name, path);
    if (!stored) return undefined;
    const digests = await this.source.digestsOf(path);
    this.#learn(stored, digests);
    return { ...stored, path, sha256: digests.sha256 ?? "" };
  }

  /** The digests that are known without a download. In a folder that is all of them, since the file is read each run. */
  async digestsAtHand(stored: StoredFile): Promise<Digests> {
    const { address, digests } = this.mirror;
    const known = digests.get(`${this.name} ${stored.version}`) ?? {};
    if (address.folder) {
      return this.#learn(stored, await this.source.digestsOf(this.url, known));
    }
    // A bucket gives an object a new version with each write, which no file system promises.
    const record = readRecord(this.#record);
    const recorded = record?.version === stored.version ? (record.digests as Digests) : {};
    return { ...recorded, ...known, ...(stored.sha256 && { sha256: stored.sha256 }) };
  }

  /** Whether a tarball with these very bytes has been found sound before, and to hold this source. */
  isKnownToServe(sha256: string | undefined): boolean {
    return sha256 !== undefined && this.#verdicts().includes(this.#verdictOn(sha256));
  }

  noteThatItServes(sha256: string): void {
    this.#note({ verdicts: [...new Set([this.#verdictOn(sha256), ...this.#verdicts()])].slice(0, KEPT_VERDICTS) });
  }

  /** Whether this run has found a tarball with these very bytes to be sound, and to lack this source. */
  isKnownToLack(sha256: string): boolean {
    return this.mirror.lacking.has(this.#verdictOn(sha256));
  }

  noteThatItLacks(sha256: string): void {
    this.mirror.lacking.add(this.#verdictOn(sha256));
  }

  /** Resolves to `undefined` if another writer came first. */
  async write(path: string, size: number, over: StoredFile | undefined): Promise<MirroredSource | undefined> {
    const { folder, address } = this.mirror;
    const unguarded = await folder.whyUnguarded?.(size);
    if (unguarded) {
      const advice = "Do not let two runs write this mirror at once: one could overwrite what the other has added.";
      this.op.warn(address.url, "MIRROR_UNGUARDED", `${unguarded} ${advice}`);
    }
    const outcome = await (over ? folder.replace(this.name, path, over.version) : folder.create(this.name, path));
    return outcome === "written" ? this.result(over?.size ? "updated" : "added", size) : undefined;
  }

  /** A link into `DL_DIR` serves only until the cache is cleaned, so a copy of its file takes its place. */
  async replaceLinkIntoCache(): Promise<MirroredSource | undefined> {
    const { folder } = this.mirror.address;
    const leadsInto = (other: string): boolean => isWithin(realpathSync(other), realpathSync(this.url));
    if (!folder || leadsInto(folder) || !leadsInto(this.op.dlDir)) return undefined;
    const copy = await this.download();
    return copy && this.write(copy.path, copy.size, copy);
  }

  /** Keeps what is about to be replaced under a name that holds its checksum, and resolves to that name. */
  async keep(copy: Copy, label: string): Promise<string> {
    const name = nameEndingIn(this.name, `_${label}_${copy.sha256}`);
    if ((await this.mirror.folder.create(name, copy.path)) === "written") return name;
    const there = join(await this.scratch(), "kept");
    await this.mirror.folder.download(name, there);
    if ((await hashFile(there, ["sha256"], this.op.signal)).sha256 === copy.sha256) return name;
    throw new FetchError(`${this.url} cannot be kept as ${name}: the mirror has another file of that name.`, {
      code: "NAME_CLASH",
      hint: "Move that file out of the mirror.",
    });
  }

  /** Gives a file of the cache a second name, under which it stays as it is while fetches replace the first. */
  async stage(path: string): Promise<string> {
    const staged = join(await this.scratch(), "ours");
    try {
      linkSync(realpathSync(path), staged);
    } catch {
      await copyFile(path, staged, constants.COPYFILE_FICLONE);
    }
    return staged;
  }

  /** Repeats `attempt` for as long as other writers come first. */
  async untilSettled(attempt: () => Promise<MirroredSource | undefined>): Promise<MirroredSource> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const result = await attempt();
      if (result) return result;
      await this.#scratch.dispose();
    }
    throw new FetchError(`${this.url} changed each of the ${MOST_TRIES} times that it was about to be written.`, {
      code: "IN_USE",
      hint: "Run it again when fewer jobs write this mirror.",
    });
  }

  result(action: MirroredSource["action"], bytes: number): MirroredSource {
    return { url: redact(this.source.given), name: this.name, bytes, action };
  }

  #learn({ version }: StoredFile, digests: Digests): Digests {
    this.mirror.digests.set(`${this.name} ${version}`, digests);
    if (!this.mirror.address.folder) this.#note({ version, digests });
    return digests;
  }

  #verdictOn(sha256: string): string {
    const { url, revision, revisions } = this.source;
    return keyOf(JSON.stringify([sha256, url.text, revision, revisions.map((each) => each.revision)]));
  }

  #verdicts(): unknown[] {
    const verdicts = readRecord(this.#record)?.verdicts;
    return Array.isArray(verdicts) ? verdicts : [];
  }

  #note(change: Record<string, unknown>): void {
    const text = JSON.stringify({ ...readRecord(this.#record), ...change });
    bestEffort(() => {
      remove(this.#record);
      creating(this.#record, () => writeFileSync(this.#record, text));
    });
  }
}
