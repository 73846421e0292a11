import { existsSync, readFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { freePort, startProcess, tempDir, writeTree } from "bb-fetch2/testing";

/**
 * Serves a folder with vsftpd, as the user who runs the tests. `settings` are those of vsftpd.conf, and also `tls`
 * (the files `key` and `cert`) and `password`, which the user `ftp` must then give.
 */
export async function startFtpServer(root, { tls, password, ...settings } = {}) {
  const [folder, port] = [tempDir(), await freePort()];
  const log = join(folder, "log");
  const all = {
    listen: "YES",
    listen_address: "127.0.0.1",
    listen_port: port,
    background: "NO",
    run_as_launching_user: "YES",
    // These need privileges, or system calls that containers lack.
    seccomp_sandbox: "NO",
    isolate: "NO",
    isolate_network: "NO",
    anonymous_enable: "YES",
    anon_root: root,
    anon_world_readable_only: "NO",
    ftp_username: userInfo().username,
    delay_failed_login: 0,
    xferlog_enable: "YES",
    log_ftp_protocol: "YES",
    vsftpd_log_file: log,
    ...(password && { secure_email_list_enable: "YES", email_password_file: join(folder, "passwords") }),
    ...(tls && {
      ssl_enable: "YES",
      allow_anon_ssl: "YES",
      force_anon_logins_ssl: "YES",
      force_anon_data_ssl: "YES",
      rsa_cert_file: tls.cert,
      rsa_private_key_file: tls.key,
    }),
    ...settings,
  };
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}\n`]));
  writeTree(folder, { conf: lines.join(""), passwords: `${password}\n` });
  const server = await startProcess("vsftpd", [join(folder, "conf")], { port });
  /** The commands that it got so far, of those that match. */
  const commands = (pattern) =>
    [...(existsSync(log) ? readFileSync(log, "utf8") : "").matchAll(/FTP command: Client "[^"]*", "(.*)"/g)]
      .map(([, command]) => command)
      .filter((command) => pattern.test(command));
  return Object.assign(server, { address: `127.0.0.1:${port}`, commands });
}
