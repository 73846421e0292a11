import { basename, dirname } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { Invocation, Symptom } from "../copy-tool";
import type { SshAddress } from "./address";

const KEEPALIVES = 3;

const symptoms: readonly Symptom[] = [
  {
    pattern: /Host key verification failed/,
    code: "HOST_KEY_UNKNOWN",
    hint: "Connect once with ssh and check the host's key, or put the key in ~/.ssh/known_hosts.",
  },
  {
    pattern: /Permission denied \(|Too many authentication failures/,
    code: "ACCESS_DENIED",
    hint: "No password is ever asked for. Load a key into ssh-agent, or name one in ~/.ssh/config.",
  },
  {
    pattern: /subsystem request failed/,
    code: "TOOL_FAILED",
    hint: 'The server has no SFTP. Use ssh://, with FETCHCMD_ssh = "scp -O".',
  },
  { pattern: /(?:remote (?:open|opendir|readdir)|scp:).*Permission denied/, code: "ACCESS_DENIED" },
  { pattern: /not a regular file|non-regular file/, code: "NOT_FOUND", hint: "Only ssh:// copies a folder." },
  { pattern: /" not found|scp: .*No such file or directory/, code: "NOT_FOUND" },
  { pattern: /Timeout, server .* not responding/, code: "TIMED_OUT", transient: true },
  // sshd drops connections once too many are logging in.
  { pattern: /Connection closed by|closed by remote host|Broken pipe/, code: "CONNECTION_LOST", transient: true },
];

/** Copies a file or a folder with `FETCHCMD_ssh`. */
export function scpCopy(address: SshAddress, target: string, context: Context): Invocation {
  const scp = context.command("ssh", ["scp"]);
  if (basename(scp[0] ?? "") === "ssh") {
    throw new ParameterError("FETCHCMD_ssh is the command that copies, so it cannot be ssh itself.", {
      hint: 'Use scp, which takes the same -F, -i, -J and -o options: FETCHCMD_ssh = "scp -i key".',
    });
  }
  // A backslash means the same to the patterns of scp 9 and later as to the remote shell that an older one uses.
  const [, home = "", rest = ""] = /^(~[\w.-]*(?=\/))?(.*)$/s.exec(address.path) ?? [];
  const from = `${address.login}:${home}${backslashed(home ? rest : relative(rest))}`;
  return { command: [...scp, "-r", ...connectionOptions(address, context), "--", from, target], symptoms };
}

/** Copies a file with `FETCHCMD_sftp`. */
export function sftpCopy(address: SshAddress, target: string, context: Context): Invocation {
  const get = `get ${backslashed(relative(address.path))} ${backslashed(basename(target))}`;
  return { ...sftpBatch(address, get, context), cwd: dirname(target) };
}

/** Fails unless the path exists. */
export function sftpList(address: SshAddress, context: Context): Invocation {
  // Only `ls` expands braces, and a backslash reaches it only from within quotes.
  const path = backslashed(relative(address.path)).replace(/\\[{}]/g, '"$&"');
  return sftpBatch(address, `ls ${path}`, context);
}

function sftpBatch(address: SshAddress, line: string, context: Context): Invocation {
  // Batch mode would hide why ssh failed.
  const options = ["-b", "-", "-oLogLevel=ERROR", ...connectionOptions(address, context)];
  const command = [...context.command("sftp", ["sftp"]), ...options, "--", address.login];
  return { command, input: `${line}\n`, symptoms };
}

/** ssh keeps the first value of an option, so those in a `FETCHCMD` win over these. */
function connectionOptions({ port }: SshAddress, { settings }: Context): string[] {
  const seconds = Math.ceil(Math.min(settings.idleTimeoutMs / 1000, 86_400));
  return [
    "-oBatchMode=yes",
    `-oConnectTimeout=${seconds}`,
    `-oServerAliveInterval=${Math.ceil(seconds / KEEPALIVES)}`,
    `-oServerAliveCountMax=${KEEPALIVES}`,
    ...(port === undefined ? [] : ["-P", String(port)]),
  ];
}

/** A session starts in the home folder. `./` keeps a name from being read as an option. */
function relative(path: string): string {
  return path.startsWith("/") ? path : `./${path.replace(/^~\//, "")}`;
}

function backslashed(path: string): string {
  return path.replace(/[^\w/.\u0080-\uffff-]/g, "\\$&");
}
