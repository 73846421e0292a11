import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { state } from "@aws-sdk/core/client";
import { fromHttp, fromIni, fromInstanceMetadata, fromSSO, fromTokenFile } from "@aws-sdk/credential-providers";
import type { Context } from "@bb-fetch2/fetcher-core";
import { setting } from "../cloud/object";
import type { AwsProfile } from "./profile";

export interface AwsKeys {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

/** One way to get credentials that the user has set up. `name` completes "the credentials of …". */
export interface Provider {
  readonly name: string;
  readonly provide: () => Promise<AwsKeys>;
  /** The way out of a failure, where that is not to renew the credentials. */
  readonly hint?: string;
}

/** A request as AWS's clients hand it to their HTTP handler. */
interface AwsRequest {
  readonly method: string;
  readonly protocol: string;
  readonly hostname: string;
  readonly port?: number;
  readonly path: string;
  readonly query?: Record<string, string>;
  readonly headers: Record<string, string>;
  readonly body?: string | Uint8Array;
}

const CREDENTIAL_SETTINGS = /^(aws_access_key_id|role_arn|credential_process|sso_\w+|login_session)$/;
const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

// The build inlines these packages, so their notice that later versions need a newer Node does not concern our users.
state.warningEmitted = true;

/**
 * The provider that the profile or the variables call for. AWS's default chain is not used, because it reads only the
 * environment and not the datastore, and because it drops the error of a provider that is set up and fails.
 */
export function configuredProvider(profile: AwsProfile, context: Context): Provider | undefined {
  const section = profile.section();
  const init = { ...profile.files, profile: profile.name, logger: SILENT, ...clientsOf(profile, context) };
  const name = `the AWS profile "${profile.name}"`;
  if (!section && profile.isChosen) {
    const { configFilepath, filepath } = profile.files;
    return {
      name,
      provide: () => Promise.reject(new Error(`It is in neither ${configFilepath} nor ${filepath}.`)),
      hint: 'Correct AWS_PROFILE or AWS_DEFAULT_PROFILE, or create the profile with "aws configure".',
    };
  }
  if (Object.keys(section ?? {}).some((key) => CREDENTIAL_SETTINGS.test(key))) {
    // fromIni would look for single sign-on settings in the default files alone.
    const isSso = section?.sso_account_id && !section.role_arn && !section.aws_access_key_id;
    return { name, provide: isSso ? fromSSO(init) : fromIni(init) };
  }
  const webIdentityTokenFile = setting(context, "AWS_WEB_IDENTITY_TOKEN_FILE");
  if (webIdentityTokenFile) {
    const role = {
      roleArn: setting(context, "AWS_ROLE_ARN"),
      roleSessionName: setting(context, "AWS_ROLE_SESSION_NAME"),
    };
    return { name: "AWS_WEB_IDENTITY_TOKEN_FILE", provide: fromTokenFile({ ...init, ...role, webIdentityTokenFile }) };
  }
  const container = {
    awsContainerCredentialsRelativeUri: setting(context, "AWS_CONTAINER_CREDENTIALS_RELATIVE_URI"),
    awsContainerCredentialsFullUri: setting(context, "AWS_CONTAINER_CREDENTIALS_FULL_URI"),
    awsContainerAuthorizationToken: setting(context, "AWS_CONTAINER_AUTHORIZATION_TOKEN"),
    awsContainerAuthorizationTokenFile: setting(context, "AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE"),
  };
  if (!container.awsContainerCredentialsRelativeUri && !container.awsContainerCredentialsFullUri) return undefined;
  return { name: "this container", provide: () => fromHttp({ ...container, logger: SILENT })() };
}

/** The role of the EC2 instance. On any other machine the question just times out. */
export async function instanceKeys(context: Context): Promise<AwsKeys | undefined> {
  const isOn = (value = "false"): boolean => value.toLowerCase() === "false";
  const name = "AWS_EC2_METADATA_DISABLED";
  if (!isOn(context.d.getVar(name) || undefined) || !isOn(context.env[name] || undefined)) return undefined;
  return fromInstanceMetadata({ timeout: 1000, maxRetries: 0, logger: SILENT })().catch(() => undefined);
}

/** Sends the providers' own requests through our HTTP client, so that they get its proxies and certificates. */
function clientsOf(
  profile: AwsProfile,
  context: Context,
): Record<"clientConfig" | "parentClientConfig", Record<string, unknown>> {
  const handle = async (request: AwsRequest): Promise<object> => {
    const { method, protocol, hostname, port, path, query, headers, body } = request;
    const reply = await context.http.request(`${protocol}//${hostname}${port ? `:${port}` : ""}${path}`, {
      method,
      body,
      query: String(new URLSearchParams(query)).replaceAll("+", "%20") || undefined,
      authorize: () => headers,
      caFile: profile.caFile,
      skipNetworkCheck: true,
    });
    const type = { "content-type": reply.header("content-type") ?? "" };
    return { response: { statusCode: reply.status, headers: type, body: Readable.from([await buffer(reply.body)]) } };
  };
  const requestHandler = { handle };
  // One endpoint would serve every client that a provider makes, so it is given only where all of them are for STS.
  const own = profile.section();
  const usesSso = own?.sso_account_id ?? profile.section(own?.source_profile)?.sso_account_id;
  const endpoint = usesSso || own?.login_session ? undefined : profile.endpoint("sts");
  return { clientConfig: { requestHandler, endpoint }, parentClientConfig: { requestHandler, region: profile.region } };
}
