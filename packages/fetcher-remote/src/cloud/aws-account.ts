import type { Context } from "@bb-fetch2/fetcher-core";
import { askTool, inHome, readIfThere, remembered, setting } from "./object";

const VARIABLES =
  `AWS_ACCESS_KEY_ID AWS_PROFILE AWS_CONFIG_FILE AWS_SHARED_CREDENTIALS_FILE AWS_REGION AWS_DEFAULT_REGION
  AWS_ENDPOINT_URL AWS_ENDPOINT_URL_S3 HOME`.split(/\s+/);

export interface AwsKeys {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

/** What the AWS variables and files say. Without keys, requests are anonymous. */
export interface AwsAccount {
  readonly keys: AwsKeys | undefined;
  readonly region: string;
  readonly endpoint: string | undefined;
}

export function awsAccount(context: Context): Promise<AwsAccount> {
  return remembered(context, `aws ${JSON.stringify(VARIABLES.map((name) => setting(context, name)))}`, async () => {
    const name = setting(context, "AWS_PROFILE") ?? "default";
    const [config, credentials] = await Promise.all([
      readIfThere(setting(context, "AWS_CONFIG_FILE") ?? inHome(context, ".aws/config")),
      readIfThere(setting(context, "AWS_SHARED_CREDENTIALS_FILE") ?? inHome(context, ".aws/credentials")),
    ]);
    const profile = {
      ...section(config, name === "default" ? name : `profile ${name}`),
      ...section(credentials, name),
    };
    const keysFrom = (value: (name: string) => string | undefined): AwsKeys | undefined =>
      keysOf(value("aws_access_key_id"), value("aws_secret_access_key"), value("aws_session_token"));
    return {
      keys:
        keysFrom((key) => setting(context, key.toUpperCase())) ??
        (profile.role_arn ? undefined : keysFrom((key) => profile[key])) ??
        (await exportedKeys(context)),
      region: setting(context, "AWS_REGION", "AWS_DEFAULT_REGION") ?? profile.region ?? "us-east-1",
      endpoint: setting(context, "AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL") ?? profile.endpoint_url,
    };
  });
}

/** Single sign-on, roles and instance profiles are left to the AWS command, where it is installed. */
async function exportedKeys(context: Context): Promise<AwsKeys | undefined> {
  const lines = await askTool(context, ["aws", "configure", "export-credentials", "--format", "env-no-export"]);
  const values = section(`[keys]\n${lines ?? ""}`, "keys");
  return keysOf(values.aws_access_key_id, values.aws_secret_access_key, values.aws_session_token);
}

function keysOf(accessKeyId?: string, secretAccessKey?: string, sessionToken?: string): AwsKeys | undefined {
  return accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined;
}

/** One section of an INI file, with its keys in lower case. */
function section(text = "", title: string): Record<string, string | undefined> {
  const body = text.split(/^(?=\[)/m).find((part) => /^\[\s*(.*?)\s*\]/.exec(part)?.[1] === title) ?? "";
  const pairs = [...body.matchAll(/^[ \t]*(\w+)[ \t]*=[ \t]*(\S.*?)\s*$/gm)];
  return Object.fromEntries(pairs.map(([, key = "", value]) => [key.toLowerCase(), value]));
}
