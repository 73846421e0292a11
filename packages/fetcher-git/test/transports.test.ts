import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { rootCertificates } from "node:tls";
import { inspect } from "node:util";
import {
  describeWith,
  freePort,
  makeGitRepo,
  readTree,
  startSshServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { startGitDaemon, startGitHttp } from "@bb-fetch2/test-support/servers/git";
import { buildOf, GITS } from "@bb-fetch2/test-support/git-setup";

const TREE = { "git/README": "one" };
const auth = { user: "me", password: "hunter2 $(x)'" };
const homeWith = (files) => ({ HOME: writeTree(tempDir(), files) });

describeWith("git")("git's transports", () => {
  let repo;
  beforeEach(() => (repo = makeGitRepo({ README: "one" })));

  test("http, with a password that is stored nowhere", async () => {
    const { source } = await startGitHttp(repo, { auth });
    const home = homeWith({ ".gitconfig": "[credential]\nhelper = store" });
    const build = buildOf(repo, { ...home, SRCREV: "${AUTOREV}" });
    expect(await build.unpacked(source.replace("//", `//me:${encodeURIComponent(auth.password)}@`))).toEqual(TREE);
    expect(
      inspect([build.dlDir, build.rootdir, home.HOME].map((folder) => readTree(folder)).concat(build.events)),
    ).not.toContain("hunter2");
    expect(await failure(buildOf(repo).unpacked(source))).toMatchObject({ code: "ACCESS_DENIED" });
  });

  test("http, with the user's credential helper and URL rewriting", async () => {
    const { url } = await startGitHttp(repo, { auth: { user: "me", password: "secret" } });
    const config = `[credential]\nhelper = store\n[url "${url}/"]\ninsteadOf = https://git.example.org/`;
    const home = homeWith({ ".gitconfig": config, ".git-credentials": url.replace("//", "//me:secret@") });
    expect(await buildOf(repo, home).unpacked("git://git.example.org/lib.git;protocol=https;branch=main")).toEqual(
      TREE,
    );
  });

  testWith("openssl")("https, with a private CA", async () => {
    const { source, caFile } = await startGitHttp(repo, { tls: true });
    expect((await failure(buildOf(repo).unpacked(source))).message).toMatch(/certificate/i);
    expect(await buildOf(repo, { SSL_CERT_FILE: caFile }).unpacked(source)).toEqual(TREE);
    expect(await buildOf(repo, { BB_CHECK_SSL_CERTS: "0" }).unpacked(source)).toEqual(TREE);
  });

  testWith("openssl")("https, with a CA for one host in the user's configuration, beside SSL_CERT_FILE", async () => {
    const { url, source, caFile } = await startGitHttp(repo, { tls: true });
    const home = homeWith({
      ".gitconfig": `[http "${url}"]\nsslCAInfo = ${caFile}`,
      "others.pem": rootCertificates[0],
    });
    expect(await buildOf(repo, { ...home, SSL_CERT_FILE: join(home.HOME, "others.pem") }).unpacked(source)).toEqual(
      TREE,
    );
  });

  for (const { name, tool, vars } of GITS) {
    testWith(tool)(`the failures of ${name} are told apart`, async () => {
      const server = await startGitHttp(repo);
      const codeOf = async (url) => (await failure(buildOf(repo, vars, { retries: 0 }).fetch(url).download())).code;
      for (const [reply, code] of [
        [401, "ACCESS_DENIED"],
        [403, "ACCESS_DENIED"],
        [404, "NOT_FOUND"],
        [429, "SERVER_ERROR"],
        [503, "SERVER_ERROR"],
        ["hang up", "CONNECTION_LOST"],
      ]) {
        server.serve("/lib.git/info/refs", (request, response) =>
          reply === "hang up" ? request.socket.destroy() : response.writeHead(reply).end(),
        );
        expect([reply, await codeOf(server.source)]).toEqual([reply, code]);
      }
      for (const protocol of ["git", "https", "ssh"]) {
        expect(await codeOf(`git://127.0.0.1:${await freePort()}/lib;protocol=${protocol};branch=main`)).toBe(
          "CONNECTION_REFUSED",
        );
      }
    });
  }

  test("http, where a 503 is retried", async () => {
    const server = await startGitHttp(repo);
    server.script("/lib.git/info/refs", { status: 503 });
    expect(await buildOf(repo).unpacked(server.source)).toEqual(TREE);
  });

  testWith("sshd", "ssh-keygen")("ssh, with the user's command from the environment or the configuration", async () => {
    const ssh = await startSshServer();
    const url = `git://${ssh.user}@127.0.0.1:${ssh.port}${repo.path};protocol=ssh;branch=main`;
    expect(await buildOf(repo, { GIT_SSH_COMMAND: ssh.sshCommand }).unpacked(url)).toEqual(TREE);
    expect(
      await buildOf(repo, homeWith({ ".gitconfig": `[core]\nsshCommand = ${ssh.sshCommand}` })).unpacked(url),
    ).toEqual(TREE);
  });

  test("a refused git port hints at https, and a missing repository is named", async () => {
    const refused = await failure(buildOf(repo).unpacked(`git://127.0.0.1:${await freePort()}/lib;branch=main`));
    expect(refused).toMatchObject({ code: "CONNECTION_REFUSED", hint: expect.stringContaining("protocol=https") });
    const missing = buildOf(repo).fetch((await startGitDaemon()).urlOf({ path: "/none" }));
    expect(await failure(missing.checkstatus())).toMatchObject({ code: "NOT_FOUND" });
  });

  test.each(["the idle timeout", "an abort"])("%s ends git where the server is silent", async (how) => {
    const stop = new AbortController();
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const options = how === "an abort" ? { signal: stop.signal } : { idleTimeoutMs: 1500, retries: 0 };
    const failed = failure(
      buildOf(repo, {}, options).unpacked(`git://127.0.0.1:${server.address().port}/lib;branch=main`),
    );
    const [socket] = await once(server, "connection");
    stop.abort(new Error("Stopped."));
    await once(socket.resume().on("error", String), "close");
    expect((await failed).message).toMatch(how === "an abort" ? "Stopped." : "timed out");
    server.close();
  });

  test("a strict configuration, and the variables of a git hook, break nothing", async () => {
    const settings =
      "clone.defaultRemoteName=up safe.bareRepository=explicit color.ui=always fetch.prune=true submodule.recurse=true grep.patternType=fixed log.showSignature=true";
    const config = settings.split(" ").map((setting) => setting.replace(/(\w+)\./, "[$1]\n"));
    const build = buildOf(repo, { ...homeWith({ ".gitconfig": config.join("\n") }), BB_GENERATE_MIRROR_TARBALLS: "1" });
    const other = makeGitRepo({ mine: "mine" });
    const before = readTree(other.path);
    const inherited = {
      GIT_DIR: join(other.path, ".git"),
      GIT_INDEX_FILE: join(other.path, ".git/index"),
      GIT_EDITOR: "vi",
      GIT_CONFIG_PARAMETERS: "'core.pager=less'",
      GIT_CONFIG_COUNT: "1",
      GIT_CONFIG_KEY_0: "credential.helper",
      GIT_CONFIG_VALUE_0: "cache",
    };
    Object.assign(process.env, inherited);
    const tree = await build
      .unpacked()
      .finally(() => Object.keys(inherited).forEach((name) => delete process.env[name]));
    expect([tree, readTree(other.path), build.git("remote")]).toEqual([TREE, before, "dldir\norigin"]);
  });

  test("FETCHCMD_git runs in place of git", async () => {
    const log = join(tempDir(), "trace");
    expect(await buildOf(repo, { FETCHCMD_git: `env GIT_TRACE=${log} git -c core.pager=cat` }).unpacked()).toEqual(
      TREE,
    );
    expect(readFileSync(log, "utf8")).toMatch(/clone --mirror[^]*checkout/);
  });
});
