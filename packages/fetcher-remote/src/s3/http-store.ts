import { createReadStream, createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { request } from "@bb-fetch2/fetcher-wget";
import type { Reply, RequestOptions } from "@bb-fetch2/fetcher-wget";
import { escapeKey } from "../cloud/object";
import { documentOf, element, refusal, s3Request } from "./request";
import { LOST_RACE } from "./store";
import type { Condition, Slice, Store, StoredObject } from "./store";

/** A bucket, reached with the built-in HTTP client. */
export class HttpStore implements Store {
  constructor(
    private readonly bucket: string,
    private readonly context: Context,
  ) {}

  async head(key: string): Promise<StoredObject | undefined> {
    const reply = await this.#send(key, "", { method: "HEAD" });
    reply.discard();
    if (reply.status === 200) return this.#described(key, reply);
    if (reply.status === 404) return undefined;
    const { explain } = await s3Request(this.bucket, key, this.context);
    const failure = await this.#refusal(reply, "", "look at", key);
    throw (await explain?.(failure)) ?? failure;
  }

  async get(key: string, file: string): Promise<StoredObject | undefined> {
    const reply = await this.#send(key, "", {});
    if (reply.status !== 200) {
      const document = await documentOf(reply);
      if (reply.status === 404 && element(document, "Code") !== "NoSuchBucket") return undefined;
      throw await this.#refusal(reply, document, "read", key);
    }
    try {
      const output = createWriteStream(file);
      await pipeline(reply.body, output);
      return this.#described(key, reply, output.bytesWritten);
    } finally {
      reply.discard();
    }
  }

  async put(key: string, slice: Slice, condition: Condition): Promise<boolean> {
    return this.#outcome(key, await this.#send(key, "", upload(slice, headersFor(condition))), condition);
  }

  async remove(key: string): Promise<void> {
    await this.#accepted(key, await this.#send(key, "", { method: "DELETE" }));
  }

  async startUpload(key: string): Promise<string> {
    const document = await this.#accepted(key, await this.#send(key, "?uploads", post("")));
    return element(document, "UploadId") ?? this.#lacks(key, "an upload id");
  }

  async putPart(key: string, id: string, part: number, slice: Slice): Promise<string> {
    const reply = await this.#send(key, `?partNumber=${part}&uploadId=${escapeKey(id)}`, upload(slice));
    await this.#accepted(key, reply);
    return reply.header("etag") ?? this.#lacks(key, "an ETag");
  }

  async completeUpload(key: string, id: string, etags: readonly string[], condition: Condition): Promise<boolean> {
    const parts = etags.map((etag, at) => `<Part><PartNumber>${at + 1}</PartNumber><ETag>${etag}</ETag></Part>`);
    const list = `<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`;
    const reply = await this.#send(key, `?uploadId=${escapeKey(id)}`, post(list, headersFor(condition)));
    return this.#outcome(key, reply, condition);
  }

  async abortUpload(key: string, id: string): Promise<void> {
    await this.#accepted(key, await this.#send(key, `?uploadId=${escapeKey(id)}`, { method: "DELETE" }));
  }

  async #send(key: string, query: string, options: RequestOptions): Promise<Reply> {
    const object = await s3Request(this.bucket, key, this.context);
    if (object.problem) throw object.problem;
    return request(object.url + query, object.context ?? this.context, { ...object.options, ...options });
  }

  async #outcome(key: string, reply: Reply, condition: Condition): Promise<boolean> {
    const document = await documentOf(reply);
    const isLost = reply.status === 412 || LOST_RACE.test(element(document, "Code") ?? "");
    if (isLost && condition !== "always") return false;
    await this.#accepted(key, reply, document);
    return true;
  }

  async #accepted(key: string, reply: Reply, read?: string): Promise<string> {
    const document = read ?? (await documentOf(reply));
    // S3 sends its 200 before it has joined the parts, so a failure can follow in the body.
    if (reply.status < 300 && !document.includes("<Error>")) return document;
    throw await this.#refusal(reply, document, "write", key);
  }

  async #refusal(reply: Reply, document: string, verb: string, key: string): Promise<FetchError> {
    const { isSigned } = await s3Request(this.bucket, key, this.context);
    return refusal(reply, document, `${verb} s3://${this.bucket}/${key}`, isSigned);
  }

  #described(key: string, reply: Reply, size = Number(reply.header("content-length"))): StoredObject {
    if (!Number.isInteger(size)) this.#lacks(key, "a size");
    return { size, version: reply.header("etag") ?? this.#lacks(key, "an ETag") };
  }

  #lacks(key: string, what: string): never {
    throw new FetchError(`The answer about s3://${this.bucket}/${key} came without ${what}.`, {
      code: "BAD_REPLY",
      hint: "Check that the endpoint is an S3 server.",
    });
  }
}

function headersFor(condition: Condition): Record<string, string> {
  if (condition === "always") return {};
  return condition === "absent" ? { "if-none-match": "*" } : { "if-match": condition.version };
}

/** With the MD5, the store refuses bytes that changed on the way, or in the file since they were hashed. */
function upload({ file, start, size, md5 }: Slice, headers: Record<string, string> = {}): RequestOptions {
  return {
    method: "PUT",
    headers: { ...headers, "content-length": String(size), "content-md5": md5.toString("base64") },
    body: () => (size ? createReadStream(file, { start, end: start + size - 1 }) : Readable.from([])),
  };
}

function post(text: string, headers: Record<string, string> = {}): RequestOptions {
  const body = Buffer.from(text);
  return {
    method: "POST",
    headers: { ...headers, "content-length": String(body.length) },
    body: () => Readable.from([body]),
  };
}
