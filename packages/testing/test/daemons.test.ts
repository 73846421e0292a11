import { cleanup, freePort, makeGitRepo, readTree, startProcess, startSshServer } from "bb-fetch2/testing";
import { tempDir, testWith } from "bb-fetch2/testing";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";

testWith("git")("a daemon serves until clean-up", async () => {
  const [repo, port] = [makeGitRepo(), await freePort()];
  const args = ["daemon", "--export-all", "--listen=127.0.0.1", `--port=${port}`];
  await startProcess("git", args, { port });
  const list = () => execFileSync("git", ["ls-remote", `git://127.0.0.1:${port}${repo.path}`], { stdio: "pipe" });
  expect(list().toString()).toContain(repo.head);
  await expect(startProcess("git", args, { port })).rejects.toThrow("is in use");
  await cleanup();
  expect(list).toThrow("unable to connect");
});

test("a daemon that fails, hangs or is missing is reported", async () => {
  const port = await freePort();
  await expect(startProcess("sh", ["-c", "echo oops; exit 3"], { port })).rejects.toThrow(/ended \(3\).*oops/s);
  await expect(startProcess("sleep", ["60"], { port, timeoutMs: 50 })).rejects.toThrow("took over 50 ms");
  await expect(startProcess("no-such-tool", [], { port })).rejects.toMatchObject({ code: "MISSING_TOOL" });
});

testWith(
  "sshd",
  "ssh",
  "ssh-keygen",
  "sftp",
  "git",
)("sshd serves git and SFTP, and close ends its sessions", async () => {
  const [ssh, repo, out] = [await startSshServer(), makeGitRepo({ a: "text" }), tempDir()];
  const env = { ...process.env, GIT_SSH_COMMAND: ssh.sshCommand };
  const url = `ssh://${ssh.user}@${ssh.host}:${ssh.port}${repo.path}`;
  expect(execFileSync("git", ["ls-remote", url], { env }).toString()).toContain(repo.head);
  execFileSync("sftp", [...ssh.sshArgs, "-q", `${ssh.host}:${repo.path}/a`, out]);
  expect(readTree(out)).toEqual({ a: "text" });

  const session = spawn("ssh", [...ssh.sshArgs, ssh.host, "echo $HOME; cat"]);
  expect(String(await once(session.stdout, "data"))).toBe(`${ssh.home}\n`);
  await Promise.all([once(session, "close"), ssh.close()]);
});
