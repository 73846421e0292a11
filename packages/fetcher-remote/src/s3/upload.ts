import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { BBFetchException } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { Condition, Slice, Store } from "./store";

const MOST_PARTS = 10_000;
const PARTS_AT_ONCE = 4;
const LONGEST_WAIT_MS = 30_000;

/** Runs `work` again after a passing failure. The pipeline does this for downloads, but a mirror is outside it. */
export async function withRetries<Result>({ settings, signal }: Context, work: () => Promise<Result>): Promise<Result> {
  for (let retry = 0; ; retry++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof BBFetchException) || !error.transient || retry >= settings.retries) throw error;
      const backoff = (settings.retryDelayMs * 2 ** retry * (1 + Math.random())) / 2;
      await sleep(Math.min(backoff + (error.retryAfterMs ?? 0), LONGEST_WAIT_MS), undefined, { signal });
    }
  }
}

/** Writes files to one store. Each function resolves to false where the condition does not hold. */
export class Uploader {
  constructor(
    private readonly store: Store,
    private readonly context: Context,
  ) {}

  async whole(key: string, file: string, condition: Condition): Promise<boolean> {
    const slice = await this.#slice(file, 0, (await stat(file)).size);
    return this.#commit(key, slice.md5.toString("hex"), condition, () => this.store.put(key, slice, condition));
  }

  async inParts(key: string, file: string, condition: Condition, leastPartSize: number): Promise<boolean> {
    const { store, context } = this;
    const { size } = await stat(file);
    const partSize = Math.max(leastPartSize, Math.ceil(size / MOST_PARTS));
    const waiting = Array.from({ length: Math.ceil(size / partSize) }, (_, at) => at);
    const etags: string[] = [];
    const digests: Buffer[] = [];
    const id = await withRetries(context, () => store.startUpload(key));
    const sendParts = async (): Promise<void> => {
      try {
        for (let at = waiting.shift(); at !== undefined; at = waiting.shift()) {
          const [part, start] = [at + 1, at * partSize];
          const slice = await this.#slice(file, start, Math.min(partSize, size - start));
          digests[at] = slice.md5;
          etags[at] = await withRetries(context, () => store.putPart(key, id, part, slice));
        }
      } finally {
        waiting.length = 0;
      }
    };

    let isWritten = false;
    try {
      for (const sender of await Promise.allSettled(Array.from({ length: PARTS_AT_ONCE }, sendParts))) {
        if (sender.status === "rejected") throw sender.reason;
      }
      const etag = `${createHash("md5").update(Buffer.concat(digests)).digest("hex")}-${digests.length}`;
      isWritten = await this.#commit(key, etag, condition, () => store.completeUpload(key, id, etags, condition));
      return isWritten;
    } finally {
      // Parts that are never joined are invisible, but are paid for.
      if (!isWritten) await store.abortUpload(key, id).catch(() => undefined);
    }
  }

  /**
   * A try whose answer was lost may have worked, and then the next one fails against our own object. Or the store has
   * refused it at once and hung up on the rest of the body, as it would do again. A look at the object tells both.
   */
  async #commit(key: string, etag: string, condition: Condition, write: () => Promise<boolean>): Promise<boolean> {
    let tries = 0;
    return withRetries(this.context, async () => {
      const found = tries++ > 0 ? await this.store.head(key).catch(() => undefined) : undefined;
      if (!found) return write();
      if (found.version.replaceAll('"', "") === etag) return true;
      const mayWrite = condition === "always" || (condition !== "absent" && condition.version === found.version);
      return mayWrite && write();
    });
  }

  async #slice(file: string, start: number, size: number): Promise<Slice> {
    const [md5, sha256] = [createHash("md5"), createHash("sha256")];
    const range = { start, end: start + size - 1, highWaterMark: 1 << 20, signal: this.context.signal };
    for await (const chunk of size > 0 ? createReadStream(file, range) : []) {
      md5.update(chunk as Buffer);
      sha256.update(chunk as Buffer);
    }
    return { file, start, size, md5: md5.digest(), sha256: sha256.digest() };
  }
}
