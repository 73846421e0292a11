import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Context, HttpReply } from "@bb-fetch2/fetcher-core";
import aws4 from "aws4";
import { escapeKey, remembered } from "../cloud/object";
import type { ObjectRequest } from "../cloud/object";
import { awsAccount } from "./account";

const LARGEST_DOCUMENT = 1 << 20;
/** S3 sends these with a status that does not tell that another try may work. */
const PASSING = new Set(["RequestTimeout", "InternalError", "SlowDown", "IncompleteBody", "OperationAborted"]);
const BAD_LOGIN = /Token|InvalidAccessKeyId|SignatureDoesNotMatch/;

/** A signed request for an object. `problem` says why it is anonymous, where it was not meant to be. */
export interface S3Request extends ObjectRequest {
  readonly problem: FetchError | undefined;
  readonly isSigned: boolean;
  readonly explain: (error: unknown) => Promise<unknown>;
}

/** @param amazonHeaders any `x-amz-` headers, which have to be signed. */
export async function s3Request(
  bucket: string,
  key: string,
  context: Context,
  amazonHeaders: Readonly<Record<string, string>> = {},
): Promise<S3Request> {
  const { keys, problem, profile } = await awsAccount(context);
  const endpoint = profile.endpoint("s3");
  if (endpoint && !/^https?:\/\//i.test(endpoint)) {
    throw new FetchError("The address that is set for S3 does not start with https:// or http://.", {
      code: "BAD_PARAMETER",
      hint: "Correct AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL or the endpoint_url of the AWS profile.",
    });
  }
  const bucketUrl = (region: string): string => {
    if (endpoint) return `${endpoint.replace(/\/+$/, "")}/${bucket}`;
    const host = `s3.${region}.amazonaws.com${region.startsWith("cn-") ? ".cn" : ""}`;
    // Amazon's certificate covers no bucket with a dot in its name.
    return bucket.includes(".") ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
  };
  // The network policy goes by the bucket's name, as in BitBake.
  const route = { caFile: profile.caFile, skipNetworkCheck: true };
  // A signature must name the bucket's own region, which S3 tells to anybody who asks.
  const region = await remembered(context, `s3 region ${profile.region} ${bucketUrl(profile.region)}`, async () => {
    const reply = await context.http.request(bucketUrl(profile.region), {
      ...route,
      method: "HEAD",
      authorize: () => ({}),
    });
    reply.discard();
    const named = /^[\w-]+$/.exec(reply.header("x-amz-bucket-region") ?? "")?.[0];
    if (!named && reply.status >= 500 && reply.status !== 501) throw reply.error();
    return named ?? profile.region;
  });

  const authorize = (method: string, { host, pathname, search }: URL): Record<string, string> => {
    if (!keys) return amazonHeaders;
    const headers = { ...amazonHeaders, "X-Amz-Content-Sha256": "UNSIGNED-PAYLOAD" };
    const signed = aws4.sign({ service: "s3", region, method, host, path: pathname + search, headers }, keys);
    return Object.fromEntries(
      Object.entries(signed.headers ?? {}).map(([name, value]) => [name.toLowerCase(), String(value)]),
    );
  };
  const url = `${bucketUrl(region)}/${key.split("/").map(escapeKey).join("/")}`;
  const options = { ...route, authorize };
  const isSigned = keys !== undefined;

  /** The reply to a HEAD has no body, and a download drops it, so the reason for a refusal is asked for again. */
  async function explain(error: unknown): Promise<unknown> {
    if (!(error instanceof BBFetchException) || !["ACCESS_DENIED", "BAD_REPLY"].includes(error.code)) return error;
    if (problem) return problem;
    const reply = await context.http
      .request(url, { ...options, headers: { range: "bytes=0-0" } })
      .catch(() => undefined);
    if (reply && reply.status >= 300)
      return refusal(reply, await documentOf(reply), `read s3://${bucket}/${key}`, isSigned);
    reply?.discard();
    return error;
  }
  return { url, options, problem, isSigned, explain };
}

/** The XML that S3 answers with. */
export async function documentOf(reply: HttpReply): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of reply.body) {
    chunks.push(chunk);
    if ((size += chunk.length) > LARGEST_DOCUMENT) break;
  }
  return Buffer.concat(chunks).toString();
}

/** The text of the first element of that name. */
export function element(document: string, name: string): string | undefined {
  const entities: Record<string, string> = { quot: '"', "#34": '"', apos: "'", "#39": "'", lt: "<", gt: ">", amp: "&" };
  const text = new RegExp(`<${name}>([^<]*)</${name}>`).exec(document)?.[1];
  return text?.replace(/&(#?\w+);/g, (whole, entity: string) => entities[entity] ?? whole);
}

/** The error for a request that S3 did not carry out. `action` completes "Could not …". */
export function refusal(reply: HttpReply, document: string, action: string, isSigned: boolean): FetchError {
  const plain = reply.error();
  // The rest of the document repeats the request, with its key and token.
  const [code = "", message] = [element(document, "Code"), element(document, "Message")];
  const said = [code, message].filter(Boolean).join(": ");
  const reason = `Could not ${action}. S3 answered ${plain.reason}${said && ` ${said}`}`;
  if (plain.transient || PASSING.has(code)) {
    return new FetchError(reason, { code: "SERVER_ERROR", transient: true, retryAfterMs: plain.retryAfterMs });
  }
  if (BAD_LOGIN.test(code)) {
    return new FetchError(reason, { code: "ACCESS_DENIED", hint: "Renew the AWS credentials, or correct them." });
  }
  if (code === "RequestTimeTooSkewed")
    return new FetchError(reason, { code: plain.code, hint: "Set this machine's clock." });
  if (code === "NoSuchBucket")
    return new FetchError(reason, { code: plain.code, hint: "Check the bucket's name, or create it." });
  if (reply.status !== 401 && reply.status !== 403)
    return new FetchError(reason, { code: plain.code, hint: plain.hint });
  const hint = isSigned
    ? "Check that these AWS credentials have s3:GetObject and s3:ListBucket on the bucket, and s3:PutObject to write. Without s3:ListBucket, S3 also answers this way for an object that does not exist."
    : "No AWS credentials were found. Set AWS_PROFILE, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.";
  return new FetchError(reason, { code: "ACCESS_DENIED", hint });
}
