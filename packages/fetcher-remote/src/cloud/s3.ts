import type { Context } from "@bb-fetch2/fetcher-core";
import { request } from "@bb-fetch2/fetcher-wget";
import aws4 from "aws4";
import { awsAccount } from "./aws-account";
import { escapeKey, remembered } from "./object";
import type { ObjectRequest } from "./object";

export async function s3Request(bucket: string, key: string, context: Context): Promise<ObjectRequest> {
  const { keys, endpoint, region: configured } = await awsAccount(context);
  const bucketUrl = (region: string): string => {
    if (endpoint) return `${endpoint.replace(/\/+$/, "")}/${bucket}`;
    const host = `s3.${region}.amazonaws.com${region.startsWith("cn-") ? ".cn" : ""}`;
    // Amazon's certificate covers no bucket with a dot in its name.
    return bucket.includes(".") ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
  };
  // A signature must name the bucket's own region, which S3 tells to anybody who asks.
  const region = await remembered(context, `s3 region ${bucketUrl(configured)}`, async () => {
    const reply = await request(bucketUrl(configured), context, { method: "HEAD", authorize: () => ({}) });
    reply.discard();
    return /^[\w-]+$/.exec(reply.header("x-amz-bucket-region") ?? "")?.[0] ?? configured;
  });

  const authorize = (method: string, { host, pathname, search }: URL): Record<string, string> => {
    if (!keys) return {};
    const headers = { "X-Amz-Content-Sha256": "UNSIGNED-PAYLOAD" };
    const signed = aws4.sign({ service: "s3", region, method, host, path: pathname + search, headers }, keys);
    return Object.fromEntries(
      Object.entries(signed.headers ?? {}).map(([name, value]) => [name.toLowerCase(), String(value)]),
    );
  };
  return {
    url: `${bucketUrl(region)}/${key.split("/").map(escapeKey).join("/")}`,
    options: { authorize, command: false },
  };
}
