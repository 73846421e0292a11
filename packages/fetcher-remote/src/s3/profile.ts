import type { Context } from "@bb-fetch2/fetcher-core";
import { inHome, readIfThere, setting } from "../cloud/object";
import { parseIni, type Section } from "./ini";

export interface AwsKeys {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

/** What the `AWS_*` variables and the files in `~/.aws` say, apart from the credentials. */
export interface AwsProfile {
  readonly name: string;
  /** Whether a variable chose the profile, so that it has to exist. */
  readonly isChosen: boolean;
  /** The paths of the config file and of the credentials file. */
  readonly files: readonly string[];
  readonly region: string;
  /** A PEM file of further certificate authorities. */
  readonly caFile: string | undefined;
  /** What each of the two files says of a profile. */
  sections(name: string): { config?: Section; credentials?: Section };
  ssoSession(name: string): Section | undefined;
  /** The address that replaces Amazon's for a service, such as `s3` or `sts`. */
  endpoint(service: string): string | undefined;
}

/** Variables win over the profile, in the order that AWS documents for its own tools. */
export async function readProfile(context: Context): Promise<AwsProfile> {
  const pathOf = (path: string): string => (path.startsWith("~/") ? inHome(context, path.slice(2)) : path);
  const files = [
    pathOf(setting(context, "AWS_CONFIG_FILE") ?? "~/.aws/config"),
    pathOf(setting(context, "AWS_SHARED_CREDENTIALS_FILE") ?? "~/.aws/credentials"),
  ];
  const [config, credentials] = await Promise.all(files.map(async (path) => parseIni((await readIfThere(path)) ?? "")));
  const titled = (kind: string, name = ""): Section | undefined =>
    [...(config ?? [])].findLast(([title]) => {
      const [, word, , rest] =
        /^(\S+)\s+(["']?)(.*?)\2\s*$/.exec(title === "default" ? "profile default" : title) ?? [];
      return word === kind && rest === name;
    })?.[1];
  const sections: AwsProfile["sections"] = (name) => ({
    config: titled("profile", name),
    credentials: credentials?.get(name),
  });
  const chosen = setting(context, "AWS_PROFILE", "AWS_DEFAULT_PROFILE");
  const own = { ...sections(chosen ?? "default").config, ...sections(chosen ?? "default").credentials };
  const caFile = setting(context, "AWS_CA_BUNDLE") ?? own.ca_bundle;
  const ignoresEndpoints =
    setting(context, "AWS_IGNORE_CONFIGURED_ENDPOINT_URLS") ?? own.ignore_configured_endpoint_urls;
  return {
    name: chosen ?? "default",
    isChosen: chosen !== undefined && chosen !== "default",
    files,
    region: setting(context, "AWS_REGION", "AWS_DEFAULT_REGION") ?? own.region ?? "us-east-1",
    caFile: caFile && pathOf(caFile),
    sections,
    ssoSession: (name) => titled("sso-session", name),
    endpoint: (service) =>
      ignoresEndpoints?.toLowerCase() === "true"
        ? undefined
        : (setting(context, `AWS_ENDPOINT_URL_${service.toUpperCase()}`, "AWS_ENDPOINT_URL") ??
          titled("services", own.services)?.[`${service}.endpoint_url`] ??
          own.endpoint_url),
  };
}
