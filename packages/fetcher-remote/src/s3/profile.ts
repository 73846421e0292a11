import { loadSharedConfigFiles } from "@smithy/core/config";
import type { Context } from "@bb-fetch2/fetcher-core";
import { inHome, setting } from "../cloud/object";

type Section = Readonly<Record<string, string | undefined>>;

/** What the `AWS_*` variables and the files in `~/.aws` say, apart from the credentials. */
export interface AwsProfile {
  readonly name: string;
  /** Whether a variable chose the profile, so that it has to exist. */
  readonly isChosen: boolean;
  /** The two files, as AWS's packages want to be told of them. */
  readonly files: { readonly filepath: string; readonly configFilepath: string; readonly ignoreCache: true };
  readonly region: string;
  /** A PEM file of further certificate authorities. */
  readonly caFile: string | undefined;
  /** The settings of this profile, or of another one. */
  section(name?: string): Section | undefined;
  /** The address that replaces Amazon's for a service, such as `s3` or `sts`. */
  endpoint(service: string): string | undefined;
}

/** Variables win over the profile, in the order that AWS documents for its own tools. */
export async function readProfile(context: Context): Promise<AwsProfile> {
  const pathOf = (path: string): string => (path.startsWith("~/") ? inHome(context, path.slice(2)) : path);
  const files = {
    filepath: pathOf(setting(context, "AWS_SHARED_CREDENTIALS_FILE") ?? "~/.aws/credentials"),
    configFilepath: pathOf(setting(context, "AWS_CONFIG_FILE") ?? "~/.aws/config"),
    ignoreCache: true,
  } as const;
  const { configFile, credentialsFile } = await loadSharedConfigFiles(files);
  const chosen = setting(context, "AWS_PROFILE", "AWS_DEFAULT_PROFILE");
  const section = (name = chosen ?? "default"): Section | undefined =>
    (configFile[name] ?? credentialsFile[name]) && { ...configFile[name], ...credentialsFile[name] };
  const own = section() ?? {};
  const caFile = setting(context, "AWS_CA_BUNDLE") ?? own.ca_bundle;
  const ignoresEndpoints =
    setting(context, "AWS_IGNORE_CONFIGURED_ENDPOINT_URLS") ?? own.ignore_configured_endpoint_urls;
  return {
    name: chosen ?? "default",
    isChosen: chosen !== undefined && chosen !== "default",
    files,
    region: setting(context, "AWS_REGION", "AWS_DEFAULT_REGION") ?? own.region ?? "us-east-1",
    caFile: caFile && pathOf(caFile),
    section,
    endpoint: (service) =>
      ignoresEndpoints?.toLowerCase() === "true"
        ? undefined
        : (setting(context, `AWS_ENDPOINT_URL_${service.toUpperCase()}`, "AWS_ENDPOINT_URL") ??
          configFile[`services.${own.services}`]?.[`${service}.endpoint_url`] ??
          own.endpoint_url),
  };
}
