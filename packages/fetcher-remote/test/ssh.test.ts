import { describeWith, makeBuild, tempDir, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { startSsh } from "@bb-fetch2/test-support/upstreams/remote";

describeWith("sshd", "scp", "sftp").each(["ssh", "sftp"])("%s://", (scheme) => {
  const odd = "a b$(x)'*{1,2}.txt";
  let ssh, folder, base;
  beforeAll(async () => {
    ssh = await startSsh();
    folder = writeTree(tempDir(), { [`my files/${odd}`]: "odd", "my files/a b.txt": "plain", "tree/x/y": "y" });
    base = `${scheme}://${ssh.login}${folder}`;
  });

  test("a path with spaces and shell characters stays a path", async () => {
    const build = makeBuild(ssh.vars);
    const url = `${base}/my%20files/${encodeURIComponent(odd)}`;
    await build.fetch(url).checkstatus();
    expect(await build.unpacked(url)).toEqual({ [odd]: "odd" });
  });

  test("a missing file is named", async () => {
    const fetcher = makeBuild(ssh.vars).fetch(`${base}/none`);
    expect([(await failure(fetcher.download())).code, (await failure(fetcher.checkstatus())).code]).toEqual([
      "NOT_FOUND",
      "NOT_FOUND",
    ]);
  });

  test("only ssh:// copies a folder", async () => {
    const outcome = await makeBuild(ssh.vars)
      .unpacked(`${base}/tree`)
      .catch(({ code }) => code);
    expect(outcome).toEqual(scheme === "ssh" ? { "tree/x/y": "y" } : "NOT_FOUND");
  });

  test("an unknown host key fails without a prompt", async () => {
    const options = "-F /dev/null -oUserKnownHostsFile=/dev/null";
    const error = await failure(
      makeBuild({ FETCHCMD_ssh: `scp ${options}`, FETCHCMD_sftp: `sftp ${options}` }).unpacked(`${base}/tree`),
    );
    expect(error.code).toBe("HOST_KEY_UNKNOWN");
  });

  test("a user that ssh would take for an option, and protocol=git, are refused", async () => {
    await expect(makeBuild().fetch(`${scheme}://-oProxyCommand=x@example.org/a`).plan()).rejects.toThrow(
      "for an option",
    );
    await expect(makeBuild().fetch(`${scheme}://example.org/a;protocol=git`).plan()).rejects.toThrow(
      "git://example.org/a;protocol=ssh",
    );
  });
});
