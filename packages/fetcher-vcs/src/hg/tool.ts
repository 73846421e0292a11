import { delimiter, join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context, RunResult, SourceUrl } from "@bb-fetch2/fetcher-core";
import { homeFolder, withSecretFile } from "@bb-fetch2/host-tools";

export interface HgOptions {
  /** The URL whose login the command needs. */
  readonly login?: SourceUrl;
  readonly allowFailure?: boolean;
}

export function hg(
  context: Context,
  args: readonly string[],
  { login, allowFailure }: HgOptions = {},
): Promise<RunResult> {
  const command = [...context.command("hg", ["hg"]), "--noninteractive", ...args];
  // No repository's own hgrc is read: it may be another user's, a mirror's, or that of a repository around DL_DIR.
  const env = { HGPLAIN: "1", HGRCSKIPREPO: "1" };
  if (!login?.password) return context.run(command, { env, allowFailure });
  return withSecretFile("login.rc", authSection(login), (file) =>
    context.run(command, { env: { ...env, HGRCPATH: [...usualConfigs(context), file].join(delimiter) }, allowFailure }),
  );
}

function authSection({ host, user, password }: SourceUrl): string {
  if (/[\r\n]/.test(user + password)) throw new ParameterError("The user name or password holds a line break.");
  const entry = [`prefix = ${host}`, "schemes = http https", `username = ${user}`, `password = ${password}`];
  return ["[auth]", ...entry.map((line) => `bb-fetch2.${line}`), ""].join("\n");
}

/** Setting HGRCPATH switches hg's own search off, so this repeats it. See `hg help config`. */
function usualConfigs({ env }: Context): string[] {
  if (env.HGRCPATH !== undefined) return [env.HGRCPATH];
  const home = homeFolder(env);
  const xdg = env.XDG_CONFIG_HOME ?? join(home, ".config");
  return ["/etc/mercurial/hgrc", "/etc/mercurial/hgrc.d", join(home, ".hgrc"), join(xdg, "hg/hgrc")];
}
