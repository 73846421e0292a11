import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import * as aws from "@aws-sdk/credential-providers";
import { messageOf } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { setting } from "../cloud/object";
import type { Section } from "./ini";
import type { AwsKeys, AwsProfile } from "./profile";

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

const logger = { debug() {}, info() {}, warn() {}, error() {} };
/** How the SDK and the portal speak of a token that is missing, too old or revoked. */
const LAPSED = /aws sso login|expired|Unauthorized|token not found/i;

/** Gets credentials from AWS's services, through its SDK. */
export class AwsServices {
  constructor(
    private readonly profile: AwsProfile,
    private readonly context: Context,
  ) {}

  assumeRole(masterCredentials: AwsKeys, role: Section): Promise<AwsKeys> {
    const params = {
      RoleArn: role.role_arn,
      RoleSessionName: role.role_session_name,
      ExternalId: role.external_id,
      DurationSeconds: Number(role.duration_seconds) || undefined,
    };
    return aws.fromTemporaryCredentials({ masterCredentials, params, logger, clientConfig: this.#stsClient() })();
  }

  webIdentity(role: { webIdentityTokenFile: string; roleArn: string; roleSessionName?: string }): Promise<AwsKeys> {
    return aws.fromTokenFile({ ...role, logger, clientConfig: this.#stsClient() })();
  }

  async singleSignOn(name: string, section: Section): Promise<AwsKeys> {
    return aws
      .fromSSO(await this.#loginSettings(section))()
      .catch((error: unknown) => {
        if (!LAPSED.test(messageOf(error))) throw error;
        throw new Error(`The single sign-on login of the profile "${name}" has expired, or was never made.`);
      });
  }

  async consoleLogin(section: Section): Promise<AwsKeys> {
    return aws.fromLoginCredentials(await this.#loginSettings(section))();
  }

  container(): Promise<AwsKeys> {
    const value = (name: string): string | undefined => setting(this.context, `AWS_CONTAINER_${name}`);
    return aws.fromHttp({
      awsContainerCredentialsRelativeUri: value("CREDENTIALS_RELATIVE_URI"),
      awsContainerCredentialsFullUri: value("CREDENTIALS_FULL_URI"),
      awsContainerAuthorizationToken: value("AUTHORIZATION_TOKEN"),
      awsContainerAuthorizationTokenFile: value("AUTHORIZATION_TOKEN_FILE"),
      logger,
    })();
  }

  instance(): Promise<AwsKeys | undefined> {
    return aws
      .fromInstanceMetadata({ timeout: 1000, maxRetries: 0, logger })()
      .catch(() => undefined);
  }

  /** The SDK takes these only from a file, so it gets one that it reads as the CLI would. None of them is secret. */
  async #loginSettings(section: Section): Promise<object> {
    const linesOf = (settings: Section = {}): string[] =>
      Object.entries(settings).flatMap(([key, value]) =>
        /^(sso_|login_|region$)/.test(key) ? `${key} = ${value}` : [],
      );
    const { sso_session: session } = section;
    const ofSession = session ? [`[sso-session ${session}]`, ...linesOf(this.profile.ssoSession(session))] : [];
    const file = join(await this.context.scratch(), "config");
    await writeFile(file, ["[default]", ...linesOf(section), ...ofSession].join("\n"));
    const client = { requestHandler: this.#requestHandler };
    const files = { filepath: "/dev/null", configFilepath: file, ignoreCache: true };
    return { ...files, profile: "default", logger, clientConfig: client, parentClientConfig: client };
  }

  #stsClient(): object {
    return {
      requestHandler: this.#requestHandler,
      region: this.profile.region,
      endpoint: this.profile.endpoint("sts"),
    };
  }

  /** Sends the SDK's requests through our HTTP client, so that they get its proxies and certificates. */
  readonly #requestHandler = {
    handle: async ({ method, protocol, hostname, port, path, query, headers, body }: AwsRequest): Promise<object> => {
      const reply = await this.context.http.request(`${protocol}//${hostname}${port ? `:${port}` : ""}${path}`, {
        method,
        // The SDK's own kind of array complains on the console when it is converted.
        body: body instanceof Uint8Array ? new Uint8Array(body) : body,
        query: String(new URLSearchParams(query)).replaceAll("+", "%20") || undefined,
        authorize: () => headers,
        caFile: this.profile.caFile,
        skipNetworkCheck: true,
      });
      const kept = ["content-type", "x-amzn-errortype"].flatMap((name) =>
        reply.header(name) ? [[name, reply.header(name)]] : [],
      );
      const content = Readable.from([await buffer(reply.body)]);
      return { response: { statusCode: reply.status, headers: Object.fromEntries(kept) as object, body: content } };
    },
  };
}
