import { mkdirSync, readFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { freePort, LOOPBACK } from "./ports";
import { startProcess, type TestProcess } from "./start-process";
import { tempDir } from "./temp-dir";
import { runTool } from "./tools";
import { writeTree } from "./write-tree";

/** A running OpenSSH server, and how to log in to it. */
export interface SshServer extends TestProcess {
  /** `127.0.0.1`. */
  readonly host: string;
  /** The current user, who alone may log in. */
  readonly user: string;
  /** The temporary folder that is `HOME` on the server's side. Relative paths still start at the user's real home. */
  readonly home: string;
  /** Arguments for `ssh`, `scp` or `sftp`. With them, every host name leads to this server. */
  readonly sshArgs: readonly string[];
  /** `ssh` with those arguments, quoted for `GIT_SSH_COMMAND` or `SVN_SSH`. */
  readonly sshCommand: string;
}

/**
 * Starts OpenSSH's `sshd` on loopback, with SFTP and with keys and configuration of its own: `~/.ssh` is neither read
 * nor written. Needs `sshd` and `ssh-keygen`. Run as root, it makes `/run/sshd`, without which sshd does not start.
 *
 * @example
 * const ssh = await startSshServer();
 * d.setVar("GIT_SSH_COMMAND", ssh.sshCommand);
 * const url = `git://${ssh.user}@${ssh.host}:${ssh.port}${repo.path};protocol=ssh;branch=main`;
 */
export async function startSshServer(): Promise<SshServer> {
  const dir = tempDir();
  const { username: user, uid } = userInfo();
  for (const key of ["host_key", "client_key"]) {
    runTool("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-C", "test", "-f", join(dir, key)]);
  }
  if (uid === 0 && process.platform === "linux") mkdirSync("/run/sshd", { recursive: true, mode: 0o755 });
  const port = await freePort();
  writeTree(dir, {
    "home/": {},
    known_hosts: `test-server ${readFileSync(join(dir, "host_key.pub"), "utf8")}`,
    sshd_config: serverConfig(dir, port),
    ssh_config: clientConfig(dir, port, user),
  });
  const daemon = await startProcess("sshd", ["-D", "-e", "-f", join(dir, "sshd_config")], { port });
  const config = join(dir, "ssh_config");
  const quoted = /^[\w./-]+$/.test(config) ? config : `"${config.replace(/["$`\\]/g, "\\$&")}"`;
  return Object.assign(daemon, {
    host: LOOPBACK,
    user,
    home: join(dir, "home"),
    sshArgs: ["-F", config],
    sshCommand: `ssh -F ${quoted}`,
  });
}

function serverConfig(dir: string, port: number): string {
  return `ListenAddress ${LOOPBACK}:${port}
HostKey "${dir}/host_key"
AuthorizedKeysFile "${dir}/client_key.pub"
AuthenticationMethods publickey
PermitRootLogin prohibit-password
PermitUserRC no
PidFile none
StrictModes no
UsePAM no
MaxStartups 200
AcceptEnv GIT_PROTOCOL
SetEnv "HOME=${dir}/home"
Subsystem sftp internal-sftp
`;
}

function clientConfig(dir: string, port: number, user: string): string {
  return `HostName ${LOOPBACK}
Port ${port}
User "${user}"
IdentityFile "${dir}/client_key"
IdentitiesOnly yes
IdentityAgent none
HostKeyAlias test-server
UserKnownHostsFile "${dir}/known_hosts"
GlobalKnownHostsFile /dev/null
StrictHostKeyChecking yes
UpdateHostKeys no
KexAlgorithms curve25519-sha256
BatchMode yes
LogLevel ERROR
`;
}
