import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { FetchError } from "@bb-fetch2/errors";
import type { Context, WritableFolder } from "@bb-fetch2/fetcher-core";
import { request, statusFailure } from "@bb-fetch2/fetcher-wget";
import type { Reply, RequestOptions } from "@bb-fetch2/fetcher-wget";
import { decodeurl } from "@bb-fetch2/uri-parser";
import { s3Request } from "./s3";

/** S3's limit for one PUT. */
const LARGEST_PUT = 5 * 2 ** 30;

export function s3Folder(folderUrl: string, context: Context): WritableFolder {
  const { host: bucket, path } = decodeurl(folderUrl);
  const send = async (name: string, options: RequestOptions): Promise<Reply> => {
    const object = await s3Request(bucket, path.slice(1) + name, context);
    const reply = await request(object.url, context, { ...object.options, ...options });
    reply.discard();
    return reply;
  };

  return {
    async size(name) {
      const reply = await send(name, { method: "HEAD" });
      if (reply.status === 200) return Number(reply.header("content-length"));
      // Without the right to list a bucket, a missing object is a 403.
      if (reply.status === 404 || reply.status === 403) return undefined;
      throw statusFailure(reply);
    },

    async put(name, file) {
      const tool = context.command("s3", []);
      if (tool.length > 0) return context.run([...tool, "cp", file, `s3://${bucket}${path}${name}`]);
      const { size } = await stat(file);
      if (size > LARGEST_PUT) {
        throw new FetchError(`${name} is larger than the 5 GiB that S3 takes in one piece.`, {
          code: "LIMIT_EXCEEDED",
          hint: 'Set FETCHCMD_s3 = "aws s3", which uploads in parts.',
        });
      }
      const headers = { "content-length": String(size) };
      const reply = await send(name, { method: "PUT", headers, body: () => createReadStream(file) });
      if (reply.status !== 200) throw statusFailure(reply);
      return undefined;
    },
  };
}
