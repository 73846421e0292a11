import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { homeFolder, withSecretFile } from "@bb-fetch2/host-tools";
import { unquote } from "@bb-fetch2/uri-parser";

/** One of the user's own svn configuration files, followed by the system's. */
export function usersConfig(context: Context, name: "config" | "servers"): string {
  return [join(configDir(context), name), join("/etc/subversion", name)].map(textOf).join("\n");
}

/**
 * Runs `work` with the options that make svn use `http_proxy` or `https_proxy`, which it does not read by itself. A
 * proxy in svn's own configuration, or in `FETCHCMD_svn`, comes first.
 */
export function withProxy<Result>(
  protocol: string,
  context: Context,
  work: (options: string[]) => Promise<Result>,
): Promise<Result> {
  const variable = (name: string): string | undefined => context.env[name] || context.env[name.toUpperCase()];
  const written = protocol.startsWith("http") ? variable(`${protocol}_proxy`) : undefined;
  if (!written || /--config-dir|http-proxy-host/.test(context.command("svn", []).join(" "))) return work([]);
  if (/^http-proxy-host\s*[=:]\s*\S/m.test(usersConfig(context, "servers"))) return work([]);

  const address = written.includes("://") ? written : `http://${written}`;
  if (!URL.canParse(address) || !address.startsWith("http://") || /%0[ad]/i.test(address)) {
    throw new ParameterError(`svn cannot use the proxy in ${protocol}_proxy.`, {
      hint: "Write it as http://host:port.",
    });
  }
  const { hostname, port, username, password } = new URL(address);
  const exceptions = (variable("no_proxy") ?? "")
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap(patternsOf);
  const settings = [`host=${hostname}`, `port=${port || 80}`, `exceptions=${exceptions.join(",")}`];
  const options = settings.map((setting) => `--config-option=servers:global:http-proxy-${setting}`);
  if (!username) return work(options);

  // The password must not be an argument, so svn gets a copy of the user's configuration folder that has it.
  const login = `[global]\nhttp-proxy-username = ${unquote(username)}\nhttp-proxy-password = ${unquote(password)}\n`;
  return withSecretFile("servers", `${textOf(join(configDir(context), "servers"))}\n${login}`, (file) => {
    const own = ["config", "auth"].filter((name) => existsSync(join(configDir(context), name)));
    for (const name of own) symlinkSync(join(configDir(context), name), join(dirname(file), name));
    return work([...options, `--config-dir=${dirname(file)}`]);
  });
}

/** An entry of `no_proxy` stands for a host and all its subdomains. */
function patternsOf(entry: string): string[] {
  const host = entry.replace(/^\*?\./, "").replace(/^([^:]+):\d+$/, "$1");
  return [host, `*.${host}`];
}

function configDir({ env }: Context): string {
  return join(homeFolder(env), ".subversion");
}

function textOf(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}
