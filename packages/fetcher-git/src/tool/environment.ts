import type { Context } from "@bb-fetch2/fetcher-core";
import type { Remote } from "../details";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Set where we run inside a git hook or alias. They would point every command at the user's own repository. */
const NO_REPOSITORY: Environment = Object.fromEntries(
  `DIR WORK_TREE IMPLICIT_WORK_TREE INDEX_FILE OBJECT_DIRECTORY ALTERNATE_OBJECT_DIRECTORIES COMMON_DIR NAMESPACE PREFIX
  SHALLOW_FILE GRAFT_FILE QUARANTINE_PATH CONFIG LFS_SKIP_SMUDGE LITERAL_PATHSPECS NOGLOB_PATHSPECS ICASE_PATHSPECS`
    .split(/\s+/)
    .map((name) => [`GIT_${name}`, undefined]),
);

/** Settings that our commands depend on, whatever the user's configuration says. */
export const SETTINGS: readonly string[] = [
  "clone.defaultRemoteName=origin",
  "color.ui=false",
  "core.fsmonitor=false",
  // One pack for each fetch: it arrives whole or not at all, and its progress shows that the server is alive.
  "fetch.unpackLimit=1",
  "gc.autoDetach=false",
  // Upstream may drop a revision that an older recipe still pins.
  "gc.pruneExpire=never",
  "lfs.fetchexclude=",
  "lfs.fetchinclude=",
  "maintenance.autoDetach=false",
  "safe.bareRepository=all",
  "submodule.recurse=false",
];

/** Git runs helpers through a shell. This text is fixed; the login reaches it in variables. */
const LOGIN_HELPER = String.raw`!f() { test "$1" = get && printf 'username=%s\npassword=%s\n' "$BB_GIT_USER" "$BB_GIT_PASSWORD"; }; f`;

export function baseEnvironment({ env }: Context): Environment {
  const noSshPrompt = env.SSH_ASKPASS ? {} : { SSH_ASKPASS: "false", SSH_ASKPASS_REQUIRE: "force" };
  return { ...NO_REPOSITORY, ...noSshPrompt, GIT_TERMINAL_PROMPT: "0", LANGUAGE: "C" };
}

/** What a command that contacts `remote` needs: the login, the certificates and the idle timeout. */
export function accessTo(remote: Remote, { d, env, settings }: Context): { config: string[]; env: Environment } {
  if (!remote.protocol.startsWith("http")) return { config: [], env: {} };
  const key = `credential.${new URL(remote.address).origin}.helper`;
  const byHelper = Boolean(remote.user || remote.password) && !new URL(remote.address).username;
  // As settings, these yield to the user's own for one host. Git's variables would override even those.
  const file = d.getVar("GIT_SSL_CAINFO")
    ? undefined
    : d.getVar("SSL_CERT_FILE") || (env.GIT_SSL_CAINFO ? undefined : env.SSL_CERT_FILE);
  const folder = d.getVar("SSL_CERT_DIR") || (env.GIT_SSL_CAPATH ? undefined : env.SSL_CERT_DIR);
  return {
    config: [
      // The empty value keeps the user's own helper from storing this login.
      ...(byHelper ? [`${key}=`, `${key}=${LOGIN_HELPER}`] : []),
      ...(file ? [`http.sslCAInfo=${file}`] : []),
      ...(folder ? [`http.sslCAPath=${folder}`] : []),
    ],
    env: {
      ...(byHelper && { BB_GIT_USER: remote.user, BB_GIT_PASSWORD: remote.password }),
      ...(d.getVar("BB_CHECK_SSL_CERTS") === "0" && { GIT_SSL_NO_VERIFY: "1" }),
      ...(file && { GIT_SSL_CAINFO: undefined }),
      ...(folder && { GIT_SSL_CAPATH: undefined }),
      GIT_HTTP_LOW_SPEED_LIMIT: "1",
      GIT_HTTP_LOW_SPEED_TIME: String(Math.ceil(settings.idleTimeoutMs / 1000)),
    },
  };
}

/** The variable that gives git a `key=value` setting, as `-c` would, but where other users cannot read it. */
export function hiddenSetting(setting: string, { env }: Context): Environment {
  const quoted = `'${setting.replaceAll("'", String.raw`'\''`)}'`;
  return { GIT_CONFIG_PARAMETERS: `${env.GIT_CONFIG_PARAMETERS ?? ""} ${quoted}`.trim() };
}
