import { stat } from "node:fs/promises";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { decodeurl } from "@bb-fetch2/uri-parser";
import { apiCommand, CommandStore, NoApiError } from "./command-store";
import { keepsConditions } from "./conditions";
import { HttpStore } from "./http-store";
import { PlainCommand } from "./plain-command";
import type { Condition, Store, StoredObject } from "./store";
import { Uploader, withRetries } from "./upload";

/** S3's limit for one PUT. */
const LARGEST_PUT = 5 * 2 ** 30;
const PART_SIZE = 64 * 2 ** 20;

/** `lost`: another writer came first, and nothing was written. Look again, and decide anew. */
export type WriteOutcome = "written" | "lost";

/** A flat folder in a bucket, which several writers may share. Passing failures are retried. */
export class S3Folder {
  readonly #bucket: string;
  readonly #prefix: string;
  readonly #probes = new Map<boolean, Promise<boolean>>();
  #chosen: Promise<Store | PlainCommand> | undefined;

  /** @param partSize files above this size go up in parts of it. */
  constructor(
    url: string,
    private readonly context: Context,
    private readonly partSize = PART_SIZE,
  ) {
    const { host, path } = decodeurl(url.replace(/\/*(;|$)/, "/$1"));
    this.#bucket = host;
    this.#prefix = path.slice(1);
  }

  /** Resolves to `undefined` only where the store says that there is no such object. Any doubt is an error. */
  look(name: string): Promise<StoredObject | undefined> {
    return this.#retried("look at", name, async () => (await this.#store()).head(this.#prefix + name));
  }

  /** Writes the object to `file`, and resolves to the version that those bytes belong to. */
  download(name: string, file: string): Promise<StoredObject | undefined> {
    return this.#retried("read", name, async () => (await this.#store()).get(this.#prefix + name, file));
  }

  /** Adds an object, unless there is one of that name. */
  create(name: string, file: string): Promise<WriteOutcome> {
    return this.#naming("write", name, this.#write(name, file, "absent"));
  }

  /** Replaces an object, unless it has changed since `look` or `download` gave this version. */
  replace(name: string, file: string, version: string): Promise<WriteOutcome> {
    return this.#naming("write", name, this.#write(name, file, { version }));
  }

  /**
   * Says why the store cannot enforce the condition of a write of this size, or `undefined` where it can. Where it
   * cannot, `create` and `replace` look just before they write, which leaves a short time for another writer.
   */
  async whyUnguarded(size = 0): Promise<string | undefined> {
    const store = await this.#store();
    if (store instanceof PlainCommand) return "FETCHCMD_s3 is not the AWS CLI, so it cannot write conditionally.";
    if (await this.#naming("write", "", this.#keepsConditions(store, size > LARGEST_PUT))) return undefined;
    const subject = `The store of s3://${this.#bucket}${store instanceof CommandStore ? ", or FETCHCMD_s3," : ""}`;
    return `${subject} does not support conditional writes${size > LARGEST_PUT ? " of files over 5 GiB" : ""}.`;
  }

  async #write(name: string, file: string, wanted: Exclude<Condition, "always">): Promise<WriteOutcome> {
    const [store, key, { size }] = [await this.#store(), this.#prefix + name, await stat(file)];
    const condition = (await this.whyUnguarded(size)) ? "always" : wanted;
    if (condition === "always") {
      const expected = wanted === "absent" ? undefined : wanted.version;
      if ((await this.look(name))?.version !== expected) return "lost";
    }
    if (store instanceof PlainCommand)
      return withRetries(this.context, () => store.put(key, file)).then(() => "written");

    // Some stores keep the conditions of a single PUT, and ignore those of an upload in parts.
    const inParts =
      size > LARGEST_PUT ||
      (size > this.partSize && (condition === "always" || (await this.#keepsConditions(store, true))));
    const uploader = new Uploader(store, this.context);
    const writing = inParts
      ? uploader.inParts(key, file, condition, this.partSize)
      : uploader.whole(key, file, condition);
    return (await writing) ? "written" : "lost";
  }

  #keepsConditions(store: Store, inParts: boolean): Promise<boolean> {
    const known = this.#probes.get(inParts);
    if (known) return known;
    const probe = keepsConditions(store, this.#prefix, inParts, this.context);
    this.#probes.set(inParts, probe);
    probe.catch(() => this.#probes.delete(inParts));
    return probe;
  }

  #store(): Promise<Store | PlainCommand> {
    return (this.#chosen ??= this.#choose().catch((error: unknown) => {
      this.#chosen = undefined;
      throw error;
    }));
  }

  /** With `FETCHCMD_s3`, every request goes through that command, since its profile may be the only one with access. */
  async #choose(): Promise<Store | PlainCommand> {
    const command = this.context.command("s3", []);
    if (command.length === 0) return new HttpStore(this.#bucket, this.context);
    const api = apiCommand(command);
    const store = api && new CommandStore(this.#bucket, api, this.context);
    const understandsApi = await store?.head(`${this.#prefix}.bb-fetch2-probe`).then(
      () => true,
      (error: unknown) => !(error instanceof NoApiError),
    );
    return store && understandsApi ? store : new PlainCommand(this.#bucket, command, this.context);
  }

  #retried<Result>(verb: string, name: string, work: () => Promise<Result>): Promise<Result> {
    return this.#naming(verb, name, withRetries(this.context, work));
  }

  /** Every failure names the object that was wanted, also one of the network or of the probe. */
  async #naming<Result>(verb: string, name: string, work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw error;
      const url = `s3://${this.#bucket}/${this.#prefix}${name}`;
      const cause = error.reason.replace(/^Could not (look at|read|write) s3:.*?\. /, "");
      throw new FetchError(`Could not ${verb} ${url}. ${cause}`, {
        url,
        code: error.code,
        hint: error.hint,
        transient: error.transient,
      });
    }
  }
}
