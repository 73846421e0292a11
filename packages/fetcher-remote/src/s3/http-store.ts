import { createReadStream, createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { FetchError } from "@bb-fetch2/errors";
import type { Context, HttpOptions, HttpReply } from "@bb-fetch2/fetcher-core";
import { escapeKey } from "../cloud/object";
import { documentOf, element, refusal, s3Request } from "./request";
import { LOST_RACE } from "./store";
import type { Condition, Slice, Store, StoredObject } from "./store";

/** A bucket, reached with the built-in HTTP client. */
export class HttpStore implements Store {
  #hasChecksums = true;

  constructor(
    private readonly bucket: string,
    private readonly context: Context,
  ) {}

  async head(key: string): Promise<StoredObject | undefined> {
    const reply = await this.#sendWithChecksum(key, { method: "HEAD" }, { "x-amz-checksum-mode": "ENABLED" });
    reply.discard();
    if (reply.status === 200) return this.#described(key, reply);
    if (reply.status === 404) return undefined;
    const { explain } = await s3Request(this.bucket, key, this.context);
    const failure = await this.#refusal(reply, "", "look at", key);
    throw await explain(failure);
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
    const checksum = { "x-amz-checksum-sha256": slice.sha256.toString("base64") };
    return this.#outcome(
      key,
      await this.#sendWithChecksum(key, upload(slice, headersFor(condition)), checksum),
      condition,
    );
  }

  async remove(key: string): Promise<void> {
    await this.#accepted(key, await this.#send(key, "", { method: "DELETE" }));
  }

  async startUpload(key: string): Promise<string> {
    const document = await this.#accepted(key, await this.#send(key, "?uploads", { method: "POST", body: "" }));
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
    const reply = await this.#send(key, `?uploadId=${escapeKey(id)}`, {
      method: "POST",
      body: list,
      headers: headersFor(condition),
    });
    return this.#outcome(key, reply, condition);
  }

  async abortUpload(key: string, id: string): Promise<void> {
    await this.#accepted(key, await this.#send(key, `?uploadId=${escapeKey(id)}`, { method: "DELETE" }));
  }

  async #send(
    key: string,
    query: string,
    options: HttpOptions,
    amazonHeaders?: Record<string, string>,
  ): Promise<HttpReply> {
    const object = await s3Request(this.bucket, key, this.context, amazonHeaders);
    if (object.problem) throw object.problem;
    return this.context.http.request(object.url + query, { ...object.options, ...options });
  }

  /** Not every store knows S3's checksums, and reading one may take a right that the login lacks. Then we do without. */
  async #sendWithChecksum(key: string, options: HttpOptions, header: Record<string, string>): Promise<HttpReply> {
    if (!this.#hasChecksums) return this.#send(key, "", options);
    const reply = await this.#send(key, "", options, header);
    if (![400, 403, 501].includes(reply.status)) return reply;
    reply.discard();
    const plain = await this.#send(key, "", options);
    if (plain.ok) this.#hasChecksums = false;
    return plain;
  }

  async #outcome(key: string, reply: HttpReply, condition: Condition): Promise<boolean> {
    const document = await documentOf(reply);
    const isLost = reply.status === 412 || LOST_RACE.test(element(document, "Code") ?? "");
    if (isLost && condition !== "always") return false;
    await this.#accepted(key, reply, document);
    return true;
  }

  async #accepted(key: string, reply: HttpReply, read?: string): Promise<string> {
    const document = read ?? (await documentOf(reply));
    // S3 sends its 200 before it has joined the parts, so a failure can follow in the body.
    if (reply.status < 300 && !document.includes("<Error>")) return document;
    throw await this.#refusal(reply, document, "write", key);
  }

  async #refusal(reply: HttpReply, document: string, verb: string, key: string): Promise<FetchError> {
    const { isSigned } = await s3Request(this.bucket, key, this.context);
    return refusal(reply, document, `${verb} s3://${this.bucket}/${key}`, isSigned);
  }

  #described(key: string, reply: HttpReply, size = Number(reply.header("content-length"))): StoredObject {
    if (!Number.isInteger(size)) this.#lacks(key, "a size");
    const version = reply.header("etag") ?? this.#lacks(key, "an ETag");
    // The checksum of an object that came in parts is one of their checksums. Its ETag ends in their number.
    const checksum = /-\d+"?$/.test(version)
      ? undefined
      : /^[\w+/]{43}=$/.exec(reply.header("x-amz-checksum-sha256") ?? "");
    return { size, version, ...(checksum && { sha256: Buffer.from(checksum[0], "base64").toString("hex") }) };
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
function upload({ file, start, size, md5 }: Slice, headers: Record<string, string> = {}): HttpOptions {
  return {
    method: "PUT",
    headers: { ...headers, "content-length": String(size), "content-md5": md5.toString("base64") },
    body: () => (size ? createReadStream(file, { start, end: start + size - 1 }) : Readable.from([])),
  };
}
