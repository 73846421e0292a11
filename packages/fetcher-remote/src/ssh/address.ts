import { MalformedUrl, ParameterError } from "@bb-fetch2/errors";
import type { Context, SourceUrl } from "@bb-fetch2/fetcher-core";
import { URI } from "@bb-fetch2/uri-parser";

// ssh puts both into the shell commands of a user's ProxyCommand and Match exec.
const HOST = /^(\w[\w.-]*|\[[\da-f:.]+\])$/;
const USER = /^([\w.@+\u0080-\uffff-]+(\\[\w.@+\u0080-\uffff-]+)?)?$/;

/** A file on an SSH server. */
export interface SshAddress {
  /** `host` or `user@host`. */
  readonly login: string;
  readonly port: number | undefined;
  /** Absolute, or starting with `~`. */
  readonly path: string;
}

/** Checks a URL of either scheme, and splits it as OpenSSH's tools want it. */
export function sshAddress(url: SourceUrl, path: string, context: Context): SshAddress {
  const { hostname, port } = new URI(url.text);
  if (url.params.protocol === "git") {
    throw new ParameterError(`${url.scheme}:// copies files, and cannot clone a git repository.`, {
      url: url.text,
      hint: `Write git://${url.user && `${url.user}@`}${url.host}${url.path};protocol=ssh;branch=<branch>.`,
    });
  }
  if (!HOST.test(hostname) || !USER.test(url.user)) {
    throw new MalformedUrl("The host is missing, or the host or user name holds a character that ssh cannot take.", {
      url: url.text,
      hint: `Write ${url.scheme}://user@host:port/path. An unusual user name can go in ~/.ssh/config.`,
    });
  }
  if (url.password) context.warn("PASSWORD_IGNORED", `${url.scheme}:// logs in by key, and ignores the password.`);
  return { login: url.user ? `${url.user}@${hostname}` : hostname, port, path: path.replace(/^\/~/, "~") };
}
