import { randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { rm, stat, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { commandFailure } from "../store-command";
import { LOST_RACE } from "./store";
import type { Condition, Slice, Store, StoredObject } from "./store";

type Fields = Readonly<Record<string, unknown>>;

/** Thrown where the command turns out not to be the AWS CLI. */
export class NoApiError extends FetchError {}

/** `aws --profile w s3` has a sibling, `aws --profile w s3api`, which gives ETags and takes conditions. */
export function apiCommand(command: readonly string[]): string[] | undefined {
  const at = command.findLastIndex(
    (word, index) => word === "s3" && !/^--(profile|region)$/.test(command[index - 1] ?? ""),
  );
  return at > 0 ? command.with(at, "s3api") : undefined;
}

/** A bucket, reached with the AWS CLI and whatever profile or endpoint the user's command names. */
export class CommandStore implements Store {
  #folder: Promise<string> | undefined;

  constructor(
    private readonly bucket: string,
    private readonly command: readonly string[],
    private readonly context: Context,
  ) {}

  async head(key: string): Promise<StoredObject | undefined> {
    const fields = await this.#call("look at", key, ["head-object"], /^(404|NoSuchKey)$/);
    return fields && described(fields);
  }

  async get(key: string, file: string): Promise<StoredObject | undefined> {
    const fields = await this.#call("read", key, ["get-object", resolve(file)], /^(404|NoSuchKey)$/);
    return fields && described(fields);
  }

  async put(key: string, slice: Slice, condition: Condition): Promise<boolean> {
    const write = (body: string[]): Promise<Fields | undefined> => this.#write(key, ["put-object", ...body], condition);
    return (await this.#withBody(slice, write)) !== undefined;
  }

  async remove(key: string): Promise<void> {
    await this.#call("write", key, ["delete-object"]);
  }

  async startUpload(key: string): Promise<string> {
    return text(await this.#call("write", key, ["create-multipart-upload"]), "UploadId");
  }

  async putPart(key: string, id: string, part: number, slice: Slice): Promise<string> {
    const words = ["upload-part", `--upload-id=${id}`, `--part-number=${part}`];
    return text(await this.#withBody(slice, (body) => this.#call("write", key, [...words, ...body])), "ETag");
  }

  async completeUpload(key: string, id: string, etags: readonly string[], condition: Condition): Promise<boolean> {
    const list = await this.#scratchFile();
    await writeFile(list, JSON.stringify({ Parts: etags.map((ETag, at) => ({ ETag, PartNumber: at + 1 })) }));
    const words = ["complete-multipart-upload", `--upload-id=${id}`, `--multipart-upload=file://${list}`];
    return (await this.#write(key, words, condition)) !== undefined;
  }

  async abortUpload(key: string, id: string): Promise<void> {
    await this.#call("write", key, ["abort-multipart-upload", `--upload-id=${id}`]);
  }

  #write(key: string, words: string[], condition: Condition): Promise<Fields | undefined> {
    if (condition === "always") return this.#call("write", key, words);
    const option = condition === "absent" ? "--if-none-match=*" : `--if-match=${condition.version}`;
    return this.#call("write", key, [...words, option], LOST_RACE);
  }

  /** The command takes only whole files, so a part is copied out first. */
  async #withBody<Result>(
    { file, start, size, md5 }: Slice,
    send: (words: string[]) => Promise<Result>,
  ): Promise<Result> {
    const wordsFor = (path: string): string[] => [`--body=${resolve(path)}`, `--content-md5=${md5.toString("base64")}`];
    if ((await stat(file)).size === size) return send(wordsFor(file));
    const part = await this.#scratchFile();
    try {
      await pipeline(createReadStream(file, { start, end: start + size - 1 }), createWriteStream(part));
      return await send(wordsFor(part));
    } finally {
      await rm(part, { force: true });
    }
  }

  async #scratchFile(): Promise<string> {
    return join(await (this.#folder ??= this.context.scratch()), randomUUID());
  }

  /** Resolves to the JSON that the command prints, or to `undefined` where S3's error code is an `expected` one. */
  async #call(verb: string, key: string, words: string[], expected?: RegExp): Promise<Fields | undefined> {
    const command = [...this.command, ...words, `--bucket=${this.bucket}`, `--key=${key}`, "--output=json"];
    const env = { AWS_PAGER: "", AWS_CLI_AUTO_PROMPT: "off" };
    let output: string;
    try {
      output = (await this.context.run(command, { env })).stdout;
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw error;
      const code = /An error occurred \((\w+)\) when calling/.exec(error.reason)?.[1];
      if (code && expected?.test(code)) return undefined;
      const isUnderstood = code ?? error.code !== "TOOL_FAILED";
      const failure = commandFailure(error, `${verb} s3://${this.bucket}/${key}`);
      throw isUnderstood || failure.transient
        ? failure
        : new NoApiError(failure.reason, { code: failure.code, hint: failure.hint });
    }
    try {
      return { ...(JSON.parse(output.trim() || "{}") as Fields) };
    } catch {
      throw unreadable("JSON");
    }
  }
}

function described(fields: Fields): StoredObject {
  if (typeof fields.ContentLength !== "number") throw unreadable("ContentLength");
  return { size: fields.ContentLength, version: text(fields, "ETag") };
}

function text(fields: Fields | undefined, name: string): string {
  const value = fields?.[name];
  if (typeof value !== "string") throw unreadable(name);
  return value;
}

function unreadable(missing: string): NoApiError {
  return new NoApiError(`FETCHCMD_s3, run with s3api in place of s3, printed no ${missing}.`, { code: "TOOL_FAILED" });
}
