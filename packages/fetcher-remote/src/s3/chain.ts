import type { Context } from "@bb-fetch2/fetcher-core";
import { split } from "shlex";
import { setting } from "../cloud/object";
import type { Section } from "./ini";
import type { AwsKeys, AwsProfile } from "./profile";
import type { AwsServices } from "./services";

/**
 * Chooses credentials in the order of the AWS CLI, which is what BitBake runs. The chain of AWS's SDK has another order,
 * reads only the environment and not the datastore, and drops the error of a provider that is set up and fails.
 * Each method gives `undefined` if nothing of its kind is set up.
 */
export class CredentialChain {
  constructor(
    private readonly profile: AwsProfile,
    private readonly context: Context,
  ) {}

  fromVariables(): AwsKeys | undefined {
    return keysIn((name) => setting(this.context, name.toUpperCase()));
  }

  /** @param users the profiles whose roles are assumed with this one, outermost first. */
  async fromProfile(name = this.profile.name, users: readonly string[] = []): Promise<AwsKeys | undefined> {
    const { config, credentials } = this.profile.sections(name);
    const all = { ...config, ...credentials };
    const isSource = users.length > 0;
    const hasRole = all.role_arn !== undefined && all.web_identity_token_file === undefined;
    if (hasRole && !(isSource && all.aws_access_key_id !== undefined)) return this.#fromRole(all, [...users, name]);

    const either = (variable: string, key: string): string | undefined =>
      (isSource ? undefined : setting(this.context, variable)) ?? all[key];
    const webIdentityTokenFile = either("AWS_WEB_IDENTITY_TOKEN_FILE", "web_identity_token_file");
    if (webIdentityTokenFile) {
      const roleArn = either("AWS_ROLE_ARN", "role_arn");
      if (!roleArn) throw new Error("A web identity needs AWS_ROLE_ARN or role_arn.");
      const roleSessionName = either("AWS_ROLE_SESSION_NAME", "role_session_name");
      return (await this.#services()).webIdentity({ webIdentityTokenFile, roleArn, roleSessionName });
    }
    if (all.sso_account_id ?? all.sso_role_name) return (await this.#services()).singleSignOn(name, all);
    const stored = keysIn((key) => credentials?.[key]);
    if (stored) return stored;
    if (all.login_session) return (await this.#services()).consoleLogin(all);
    return all.credential_process ? this.#fromProcess(all.credential_process) : keysIn((key) => config?.[key]);
  }

  async fromContainer(): Promise<AwsKeys | undefined> {
    const isSetUp = setting(
      this.context,
      "AWS_CONTAINER_CREDENTIALS_RELATIVE_URI",
      "AWS_CONTAINER_CREDENTIALS_FULL_URI",
    );
    return isSetUp ? (await this.#services()).container() : undefined;
  }

  /** The role of the EC2 instance. On any other machine the question just times out. */
  async fromInstance(): Promise<AwsKeys | undefined> {
    const name = "AWS_EC2_METADATA_DISABLED";
    const isOff = [this.context.d.getVar(name), this.context.env[name]].some(
      (value) => value && !/^false$/i.test(value),
    );
    return isOff ? undefined : (await this.#services()).instance();
  }

  async #fromRole(role: Section, users: readonly string[]): Promise<AwsKeys> {
    const { source_profile: source, credential_source: named } = role;
    if (!source === !named) throw new Error("A role needs one of source_profile and credential_source.");
    // A profile may hold the keys for its own role.
    if (source && users.includes(source) && !(source === users.at(-1) && role.aws_access_key_id)) {
      throw new Error(`The profiles ${users.join(", ")} name each other as source_profile.`);
    }
    if (role.mfa_serial) throw new Error('The role needs a one-time code, which only the command "aws" can ask for.');
    const keys = source ? await this.fromProfile(source, users) : await this.#fromNamed(named);
    if (!keys) throw new Error(`The role's source, "${source ?? named}", has no credentials.`);
    return (await this.#services()).assumeRole(keys, role);
  }

  async #fromNamed(source = ""): Promise<AwsKeys | undefined> {
    if (/^Environment$/i.test(source)) return this.fromVariables();
    if (/^EcsContainer$/i.test(source)) return this.fromContainer();
    return /^Ec2InstanceMetadata$/i.test(source) ? this.fromInstance() : undefined;
  }

  async #fromProcess(command: string): Promise<AwsKeys> {
    // A failure's message would repeat the arguments, and JSON's would quote the output. Either may hold a secret.
    const { stdout, stderr, exitCode } = await this.context.run(split(command), { allowFailure: true });
    if (exitCode !== 0) throw new Error(`Its credential_process failed: ${stderr}`);
    try {
      const { Version, AccessKeyId, SecretAccessKey, SessionToken } = JSON.parse(stdout) as Record<string, string>;
      if (Number(Version) === 1 && AccessKeyId && SecretAccessKey) {
        return { accessKeyId: AccessKeyId, secretAccessKey: SecretAccessKey, sessionToken: SessionToken || undefined };
      }
    } catch {
      // It is told below.
    }
    throw new Error("Its credential_process did not print JSON with Version 1, AccessKeyId and SecretAccessKey.");
  }

  async #services(): Promise<AwsServices> {
    return new (await import("./services")).AwsServices(this.profile, this.context);
  }
}

/** @param valueOf gives a setting by its name in a profile. */
export function keysIn(valueOf: (name: string) => string | undefined): AwsKeys | undefined {
  const [accessKeyId, secretAccessKey] = [valueOf("aws_access_key_id"), valueOf("aws_secret_access_key")];
  if (!accessKeyId) return undefined;
  if (!secretAccessKey) throw new Error("There is an access key's ID, but no secret access key.");
  return { accessKeyId, secretAccessKey, sessionToken: valueOf("aws_security_token") || valueOf("aws_session_token") };
}
