import { BBFetchException, FetchError, ParameterError } from "@bb-fetch2/errors";
import type { Context, SourceUrl } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { usersConfig, withProxy } from "./proxy";

/** In a locale that is unset, or not installed, svn cannot write a file whose name is not ASCII. */
const UTF8_LOCALE = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";

/** By svn's own error numbers, which no locale changes. */
const KINDS: readonly (readonly [pattern: RegExp, code: string, hint: string])[] = [
  [/E160006/, "REVISION_NOT_FOUND", "Check SRCREV or rev=."],
  [/E170001|E215004|E175013/, "ACCESS_DENIED", "Put user:password@ in the URL, or log in once with svn."],
  [
    /[EW](170000|160013|210005|180001)/,
    "NOT_FOUND",
    "Check the path and module=. For a module that has moved since, see nopegrevision.",
  ],
];

/** The module's address, as svn takes it. */
export function moduleAddress({ host, path, params }: SourceUrl): string {
  const { protocol = "svn", transportuser = "", module = "" } = params;
  if (!/^(svn(\+\w+)?|https?|file)$/.test(protocol) || !/^(\w[\w.+-]*@?)?$/.test(transportuser)) {
    throw new ParameterError(`svn cannot use protocol=${protocol}${transportuser && ` as "${transportuser}"`}.`, {
      hint: "Use svn, svn+ssh, http, https or file, and a plain name in transportuser=.",
    });
  }
  // A working copy records its address. BitBake's update needs the user there, but a tarball must not have it.
  const login = transportuser && params.scmdata !== "keep" ? `${transportuser.replace(/@$/, "")}@` : "";
  return `${protocol}://${login}${host}${quotePath(`${path}/${module}`.replace(/\/+/g, "/").replace(/\/\.?$/, ""))}`;
}

/** Runs svn with the URL's login, and resolves to its output. */
export async function svn(url: SourceUrl, context: Context, args: readonly string[], cwd?: string): Promise<string> {
  const { user, password, params } = url;
  const options = [
    "--no-auth-cache",
    ...(user ? [`--username=${user}`] : []),
    ...(password ? ["--non-interactive", "--password-from-stdin"] : []),
  ];
  const env = { LC_ALL: UTF8_LOCALE, ...(params.protocol === "svn+ssh" && params.ssh && { SVN_SSH: params.ssh }) };
  const command = [...context.command("svn", ["svn", "--non-interactive"]), ...options, ...tunnelOptions(url, context)];
  const run = { cwd, env, input: password ? `${password}\n` : undefined };
  try {
    const protocol = params.protocol ?? "svn";
    return (await withProxy(protocol, context, (proxy) => context.run([...command, ...proxy, ...args], run))).stdout;
  } catch (error) {
    if (!(error instanceof BBFetchException) || error.code !== "TOOL_FAILED") throw error;
    const [, code, hint] = KINDS.find(([pattern]) => pattern.test(error.reason)) ?? [];
    throw code ? new FetchError(error.reason, { code, hint }) : error;
  }
}

/** Where the address leaves `transportuser=` out, adds it to the ssh command that svn would run anyway. */
function tunnelOptions({ params }: SourceUrl, context: Context): string[] {
  const user = params.transportuser?.replace(/@$/, "");
  if (params.protocol !== "svn+ssh" || params.scmdata !== "keep" || !user) return [];
  const configured =
    /^ssh\s*[=:]\s*(.+)/m.exec(usersConfig(context, "config"))?.[1] ?? "$SVN_SSH ssh -q -o ControlMaster=no";
  const [, variable = "", fallback = ""] = /^(?:\$(\w+)\s*)?(.*)/.exec(configured) ?? [];
  const command = (variable === "SVN_SSH" && params.ssh) || context.env[variable] || fallback;
  return [`--config-option=config:tunnels:ssh=${command.replace(/\s+--\s*$/, "")} -l ${user}`];
}
