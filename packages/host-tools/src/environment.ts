import { existsSync } from "node:fs";
import { join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";

const PROXIES = ["http_proxy", "https_proxy", "ftp_proxy", "ftps_proxy", "all_proxy", "no_proxy"];

/** The variables that a datastore may set for transfers and host tools. */
const PASSED_ON = `HOME PATH NETRC DBUS_SESSION_BUS_ADDRESS REMOTE_CONTAINERS_IPC GITHUB_TOKEN P4CONFIG
  SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS SSH_AUTH_SOCK SSH_AGENT_PID SOCKS5_USER SOCKS5_PASSWD
  GIT_CACHE_PATH GIT_CONFIG_GLOBAL GIT_PROXY_COMMAND GIT_SMART_HTTP GIT_SSH GIT_SSH_COMMAND GIT_SSL_CAINFO
  AWS_ACCESS_KEY_ID AWS_SECRET_ACCESS_KEY AWS_SESSION_TOKEN AWS_PROFILE AWS_SHARED_CREDENTIALS_FILE AWS_CONFIG_FILE
  AWS_ROLE_ARN AWS_WEB_IDENTITY_TOKEN_FILE AWS_REGION AWS_DEFAULT_REGION AWS_ENDPOINT_URL AWS_ENDPOINT_URL_S3
  AWS_DEFAULT_PROFILE AWS_CA_BUNDLE`;

/** The process's environment under the datastore's values. */
export function toolEnvironment(d: DataStore): Record<string, string | undefined> {
  // pseudo, Yocto's fakeroot, can hang ssh.
  const env: Record<string, string | undefined> = { ...process.env, PSEUDO_DISABLED: "1" };
  for (const name of PASSED_ON.split(/\s+/)) {
    const value = valueOf(d, name);
    if (value) env[name] = value;
  }
  for (const lower of PROXIES) {
    // Tools differ in the letter case that they prefer, so the datastore's value takes both.
    const value = valueOf(d, lower) || valueOf(d, lower.toUpperCase());
    if (value) env[lower] = env[lower.toUpperCase()] = value;
  }
  if (env.PATH !== process.env.PATH && d.getVar("HOSTTOOLS_DIR", false)) env.PATH = withHostPath(env.PATH ?? "");
  return env;
}

/**
 * A recipe's PATH names the folders of a build, which may not exist yet. The core layer's scripts go last, since their
 * `git` is a wrapper that starts Python only to turn pseudo off.
 */
function withHostPath(path: string): string {
  const folders = [...path.split(":"), ...(process.env.PATH?.split(":") ?? [])];
  const hasWrapper = (folder: string): boolean => existsSync(join(folder, "oe-git-proxy"));
  const scripts = folders.filter((folder) => folder.endsWith("/scripts") && hasWrapper(folder));
  return [...folders.filter((folder) => !scripts.includes(folder)), ...scripts].join(":");
}

function valueOf(d: DataStore, name: string): string | undefined {
  try {
    return d.getVar(name);
  } catch (error) {
    // A recipe's PATH draws on the whole toolchain configuration, none of which bears on a fetch.
    if (name === "PATH") return undefined;
    throw error;
  }
}
