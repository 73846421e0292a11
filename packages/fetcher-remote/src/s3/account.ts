import { BBFetchException, FetchError, messageOf } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { remembered, setting } from "../cloud/object";
import { CredentialChain, keysIn } from "./chain";
import { readProfile } from "./profile";
import type { AwsKeys, AwsProfile } from "./profile";

/** Recipes that agree on these share one account, so that a role is assumed once for a whole build. */
const VARIABLES = `ACCESS_KEY_ID SECRET_ACCESS_KEY SESSION_TOKEN SECURITY_TOKEN PROFILE DEFAULT_PROFILE CONFIG_FILE
  SHARED_CREDENTIALS_FILE REGION DEFAULT_REGION ENDPOINT_URL ENDPOINT_URL_S3 ENDPOINT_URL_STS CA_BUNDLE ROLE_ARN
  IGNORE_CONFIGURED_ENDPOINT_URLS WEB_IDENTITY_TOKEN_FILE CONTAINER_CREDENTIALS_FULL_URI`
  .split(/\s+/)
  .map((name) => `AWS_${name}`)
  .concat("HOME");

/** What `aws` says when it has no credentials to export, or is too old to know how. */
const NOTHING_TO_EXPORT = /no credentials|unable to locate credentials|invalid choice|^usage:/im;
const RENEW = 'Renew them, for example with "aws sso login". "aws sts get-caller-identity" shows whether they work.';

interface Login {
  /** Without keys, requests are anonymous. */
  readonly keys?: AwsKeys;
  /** Why there are no keys, although the user has set some up. */
  readonly problem?: FetchError;
}

export interface AwsAccount extends Login {
  readonly profile: AwsProfile;
}

export function awsAccount(context: Context): Promise<AwsAccount> {
  return remembered(context, `aws ${JSON.stringify(VARIABLES.map((name) => setting(context, name)))}`, async () => {
    const profile = await readProfile(context);
    return { profile, ...(await logIn(profile, context)) };
  });
}

async function logIn(profile: AwsProfile, context: Context): Promise<Login> {
  const chain = new CredentialChain(profile, context);
  let origin = "the AWS_* variables";
  try {
    let keys = chain.fromVariables();
    if (keys) return { keys };
    origin = `the AWS profile "${profile.name}"`;
    const { config, credentials } = profile.sections(profile.name);
    if (profile.isChosen && !config && !credentials) {
      const hint = 'Correct AWS_PROFILE or AWS_DEFAULT_PROFILE, or create the profile with "aws configure".';
      return { problem: unusable(origin, `It is in neither ${profile.files.join(" nor ")}.`, hint) };
    }
    if ((keys = await chain.fromProfile())) return { keys };
    origin = "this container";
    if ((keys = await chain.fromContainer())) return { keys };
  } catch (error) {
    context.signal.throwIfAborted();
    // The command can do more than the SDK: it keeps sessions that needed a one-time code, for one.
    const { keys } = await askAwsCommand(profile, context);
    return keys ? { keys } : { problem: unusable(origin, error) };
  }
  const exported = await askAwsCommand(profile, context);
  return exported.keys || exported.problem ? exported : { keys: await chain.fromInstance() };
}

async function askAwsCommand(profile: AwsProfile, context: Context): Promise<Login> {
  const env = { AWS_EC2_METADATA_DISABLED: "true", ...(profile.isChosen && { AWS_PROFILE: profile.name }) };
  try {
    const { stdout } = await context.run(["aws", "configure", "export-credentials", "--format", "env-no-export"], {
      env,
    });
    return { keys: keysIn((name) => new RegExp(`^${name.toUpperCase()}=(\\S+)`, "m").exec(stdout)?.[1]) };
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    const hasNone = error.code === "MISSING_TOOL" || NOTHING_TO_EXPORT.test(error.reason);
    return hasNone ? {} : { problem: unusable("the aws command", error) };
  }
}

function unusable(origin: string, error: unknown, hint = RENEW): FetchError {
  const said = error instanceof BBFetchException ? error.reason : messageOf(error);
  return new FetchError(`The credentials of ${origin} cannot be used. ${said.trim().replace(/\s+/g, " ")}`, {
    code: "ACCESS_DENIED",
    hint,
  });
}
