import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describeWith, makeGitRepo, sha256, startSshServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { sh } from "@bb-fetch2/test-support/helpers";
import { filesHolding, recordingPath } from "@bb-fetch2/test-support/secrets";
import { addSettings, setOrigin } from "../src/tool/config-file";
import { addSubmodule, startGitHttp } from "@bb-fetch2/test-support/servers/git";
import { buildOf } from "@bb-fetch2/test-support/git-setup";

const PACKING = { BB_GENERATE_MIRROR_TARBALLS: "1" };

describeWith("git")("a login in a git URL", () => {
  let repo;
  beforeEach(() => (repo = makeGitRepo({ README: "one" })));

  test.each([
    ["a token", "hunter2", { user: "hunter2", password: "" }, {}],
    ["a token, for a shallow clone,", "hunter2", { user: "hunter2", password: "" }, { BB_GIT_SHALLOW: "1" }],
    ["a password", "me:hunter2", { user: "me", password: "hunter2" }, {}],
  ])("such as %s is used, but is neither stored nor an argument", async (_, login, auth, vars) => {
    const url = (await startGitHttp(repo, { auth })).source.replace("//", `//${login}@`);
    const { PATH, calls } = recordingPath("git");
    const build = buildOf(repo, { ...PACKING, ...vars, PATH });
    await build.fetch(url).download();
    build.d.setVar("SRCREV", repo.commit({ README: "two" }));
    expect(await build.unpacked(url)).toEqual({ "git/README": "two" });
    expect([build.dlDir, build.rootdir].flatMap((folder) => filesHolding(folder, "hunter2"))).toEqual([]);
    expect(calls()).toMatch(/^(?![^]*hunter2)[^]*fetch/);
  });

  test("that is only a user name selects the password in the user's credential helper", async () => {
    const { url, source } = await startGitHttp(repo, { auth: { user: "second", password: "secret" } });
    const logins = ["first:other", "second:secret"].map((login) => `${url.replace("//", `//${login}@`)}\n`).join("");
    const HOME = writeTree(tempDir(), { ".gitconfig": "[credential]\nhelper = store", ".git-credentials": logins });
    const build = buildOf(repo, { HOME, ...PACKING });
    expect(await build.unpacked(source.replace("//", "//second@"))).toEqual({ "git/README": "one" });
    expect(filesHolding(build.dlDir, "second@")).toEqual([]);
  });

  testWith("git-lfs")("reaches the LFS server too, and is not stored", async () => {
    const server = await startGitHttp(repo, { auth: { user: "second", password: "secret" } });
    const href = server.serve("/object", "large");
    const objects = [{ oid: sha256("large"), size: 5, actions: { download: { href } } }];
    server.serve("/lib.git/info/lfs/objects/batch", (_, response) =>
      response.writeHead(200, { "content-type": "application/vnd.git-lfs+json" }).end(JSON.stringify({ objects })),
    );
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${sha256("large")}\nsize 5\n`;
    repo.commit({ ".gitattributes": "*.bin filter=lfs -text\n", "big.bin": pointer });
    const login = server.url.replace("//", "//second:secret@");
    const HOME = writeTree(tempDir(), { ".gitconfig": "[credential]\nhelper = store", ".git-credentials": login });
    const build = buildOf(repo, { HOME, ...PACKING });
    expect(await build.unpacked(server.source.replace("//", "//second@"))).toMatchObject({ "git/big.bin": "large" });
    expect(filesHolding(build.dlDir, "second@")).toEqual([]);
  });

  test.each([{}, { BB_GIT_SHALLOW: "1" }])("is removed from an older clone or tarball, with %j", async (vars) => {
    const build = buildOf(repo, { ...PACKING, ...vars });
    const [{ localpath }] = await build.fetch().download();
    const isTarball = localpath.endsWith(".tar.gz");
    const folder = isTarball ? tempDir() : localpath;
    if (isTarball) sh(folder, "tar", "-xzf", localpath);
    sh(folder, "git", "config", "remote.origin.url", "https://hunter2@example.org/lib.git");
    writeTree(folder, { [`${isTarball ? ".git/" : ""}logs/HEAD`]: "fetch https://hunter2@example.org/lib.git" });
    sh(folder, "tar", "-czf", isTarball ? localpath : `${localpath.replace("git2/", "git2_")}.tar.gz`, ".");
    expect(filesHolding(build.dlDir, "hunter2")).not.toEqual([]);
    rmSync(repo.path, { recursive: true });
    expect(await build.unpacked()).toEqual({ "git/README": "one" });
    expect(filesHolding(build.dlDir, "hunter2")).toEqual([]);
  });

  testWith("sshd", "ssh-keygen")("at user@host:path is for a path in the login's folder", async () => {
    const [ssh, home] = [await startSshServer(), tempDir()];
    const [lib, deep] = ["lib", "deep"].map((name) => makeGitRepo({ README: name }, { dir: join(home, "team", name) }));
    addSubmodule(lib, { path: "deep", url: "../deep", commit: deep.head });
    addSubmodule(repo, { path: "lib", url: `${ssh.user}@127.0.0.1:team/lib`, commit: lib.head });
    // The last argument is the remote command. This runs it in the folder that stands for the login's.
    const script = `#!/bin/bash\nexec ${ssh.sshCommand} -p ${ssh.port} "\${@:1:$#-1}" "cd ${home} && \${!#}"`;
    const wrapper = join(writeTree(tempDir(), { ssh: { content: script, mode: 0o755 } }), "ssh");
    const url = repo.url.replace("git:", "gitsm:");
    const tree = { "git/lib/README": "lib", "git/lib/deep/README": "deep" };
    const build = buildOf(repo, { GIT_SSH_COMMAND: wrapper });
    expect(await build.unpacked(url)).toMatchObject(tree);
    expect(existsSync(join(build.dlDir, "git2/127.0.0.1.team.lib"))).toBe(true);
    expect(filesHolding(build.dlDir, `${ssh.user}@`)).toEqual([]);

    const rule = `[url "file://${home}/"]\ninsteadOf = ssh://${ssh.user}@127.0.0.1/`;
    const rewritten = { HOME: writeTree(tempDir(), { ".gitconfig": rule }), GIT_SSH_COMMAND: "false" };
    expect(await buildOf(repo, rewritten).unpacked(url)).toMatchObject(tree);
  });

  test("git reads back whatever is written to a config file", () => {
    const text = (characters) => fc.string({ unit: fc.constantFrom(...characters), minLength: 1 });
    const property = fc.property(text(' "\\#;=[]$&.aé\n\t'), text(' "\\#;=[].aé'), (value, name) => {
      const gitDir = tempDir();
      addSettings(gitDir, [
        ["remote.origin.url", "old"],
        [`branch.${name}.merge`, value],
      ]);
      setOrigin(gitDir, value);
      expect(sh(gitDir, "git", "config", "--file=config", "--null", "--list")).toBe(
        `remote.origin.url\n${value}\0branch.${name}.merge\n${value}\0`,
      );
      expect(readFileSync(join(gitDir, "config"), "utf8")).not.toContain("old");
    });
    fc.assert(property, { seed: 13, numRuns: 25 });
  });
});
