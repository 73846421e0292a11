import { once } from "node:events";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { inspect } from "node:util";
import {
  describeWith,
  makeBuild,
  readTree,
  startServer,
  startSshServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { filesHolding, recordingPath } from "@bb-fetch2/test-support/secrets";
import { makeSvnRepo, startSvnserve } from "@bb-fetch2/test-support/upstreams/svn";

describeWith(
  "svn",
  "svnadmin",
  "svnserve",
)("svn://", () => {
  let repo;
  beforeEach(() => (repo = makeSvnRepo({ "trunk/README": "one", "other@x/file": "other" })));
  const unpacked = (parameters, vars = {}) => makeBuild({ SRCREV: "1", ...vars }).unpacked(repo.url + parameters);

  test.each([
    [";module=trunk", { "trunk/README": "one" }],
    [";module=trunk;path_spec=a/b", { "a/b/README": "one" }],
    [";module=trunk;path_spec=.", { README: "one" }],
    [";module=other@x;nopegrevision=1", { "other@x/file": "other" }],
  ])("%s unpacks as %j", async (parameters, tree) => {
    expect(await unpacked(parameters)).toEqual(tree);
  });

  test("one working copy in SVNDIR serves each revision and module, also after damage", async () => {
    const build = makeBuild({ SVNDIR: tempDir() });
    const at = async (parameters) => {
      rmSync(join(build.rootdir, "src"), { recursive: true, force: true });
      return build.unpacked(`${repo.url};path_spec=src${parameters}`);
    };
    const copy = join(build.d.getVar("SVNDIR"), repo.path, "src");
    repo.commit({ "trunk/README": "two" });
    expect(await at(";module=trunk;rev=2")).toEqual({ "src/README": "two" });
    writeTree(copy, { README: "edited" });
    expect(await at(";module=trunk;rev=1")).toEqual({ "src/README": "one" });
    expect(await at(";module=other@x;rev=1")).toEqual({ "src/file": "other" });
    writeTree(copy, { ".svn/wc.db": "damaged" });
    expect(await at(";module=other@x;rev=2")).toEqual({ "src/file": "other" });
  });

  test("AUTOREV is the module's last change, and needs no AUTOINC", async () => {
    repo.commit({ "trunk/README": "two" });
    repo.commit({ "other@x/file": "later" });
    const fetcher = makeBuild({ SRCREV: "${AUTOREV}" }).fetch(`${repo.url};module=trunk`);
    expect(await fetcher.getSrcrev()).toBe("2");
    expect((await fetcher.download())[0].localpath).toMatch(/\/trunk__.*repo_2_1\.tar\.gz$/);
  });

  test("a module that was renamed needs nopegrevision", async () => {
    repo.svn("move", "trunk", "main");
    repo.commit();
    expect(await failure(unpacked(";module=main"))).toMatchObject({
      code: "NOT_FOUND",
      hint: expect.stringContaining("nopegrevision"),
    });
    expect(await unpacked(";module=main;nopegrevision=1")).toEqual({ "main/README": "one" });
    expect(await failure(unpacked(";module=main", { SRCREV: "9" }))).toMatchObject({ code: "REVISION_NOT_FOUND" });
  });

  test.each([
    ["", ["trunk/README"], ["EXTERNALS_IGNORED"]],
    [";externals=nowarn", ["trunk/README"], []],
    [";externals=allowed", ["trunk/README", "trunk/ext/file"], []],
  ])("externals with %j", async (parameter, paths, warnings) => {
    repo.svn("propset", "svn:externals", "^/other@x@1 ext", "trunk");
    const build = makeBuild({ SRCREV: repo.commit() });
    expect(Object.keys(await build.unpacked(`${repo.url};module=trunk${parameter}`))).toEqual(paths);
    expect(build.warnings()).toEqual(warnings);
  });

  test("scmdata=keep keeps .svn, and FETCHCMD_svn is run", async () => {
    const config = join(tempDir(), "config");
    const build = makeBuild({ SRCREV: "1", FETCHCMD_svn: `svn --non-interactive --config-dir ${config}` });
    await build.unpacked(`${repo.url};module=trunk;scmdata=keep`);
    expect([readdirSync(join(build.rootdir, "trunk")), existsSync(config)]).toEqual([[".svn", "README"], true]);
  });

  test("a password is used, and is neither shown nor stored", async () => {
    writeTree(repo.path, {
      "conf/svnserve.conf": "[general]\nanon-access = none\npassword-db = passwd\n",
      "conf/passwd": "[users]\nme = hunter2\n",
    });
    const { port } = await startSvnserve(repo);
    const build = makeBuild({ SRCREV: "1", HOME: tempDir() });
    const error = await failure(build.unpacked(`svn://me:hunter3@127.0.0.1:${port}/repo;module=trunk`));
    expect(error.code).toBe("ACCESS_DENIED");
    expect(await build.unpacked(`svn://127.0.0.1:${port}/repo;module=trunk;user=me;pswd=hunter2`)).toEqual({
      "trunk/README": "one",
    });
    expect(inspect([error, build.events, readTree(build.d.getVar("HOME"))], { depth: null })).not.toContain("hunter");
  });

  testWith("sshd")("over ssh", async () => {
    const ssh = await startSshServer();
    const url = `svn://127.0.0.1${repo.path};module=trunk;protocol=svn+ssh;transportuser=${ssh.user};rev=1`;
    const wrapper = join(
      writeTree(tempDir(), { ssh: { content: `#!/bin/sh\nexec ${ssh.sshCommand} "$@"`, mode: 0o755 } }),
      "ssh",
    );
    const build = makeBuild({ HOME: tempDir() });
    expect(await build.unpacked(`${url};ssh=${wrapper};scmdata=keep`)).toEqual({ "trunk/README": "one" });
    expect(filesHolding(build.dlDir, `${ssh.user}@`)).toEqual([]);
    // BitBake updates a working copy from the address in it.
    const shared = makeBuild({ HOME: tempDir() });
    await shared.fetch(`${url};ssh=${wrapper}`).download();
    expect(filesHolding(shared.dlDir, `${ssh.user}@`)).toEqual([expect.stringMatching(/\.svn\/wc\.db$/)]);
    const stranger = `${url.replace(`=${ssh.user}`, "=nobody")};ssh=${wrapper}`;
    await expect(makeBuild({ HOME: tempDir() }).unpacked(stranger)).rejects.toThrow("nobody@127.0.0.1");
  });

  test("http_proxy is used with its login, which is no argument, unless no_proxy names the host", async () => {
    const [server, proxy] = [await startServer(), await startServer()];
    const url = `svn://127.0.0.1:${server.port}/repo;module=trunk;rev=1;protocol=http`;
    const logins = [];
    const asking = createServer((request, response) => {
      const login = request.headers["proxy-authorization"];
      if (login) logins.push(atob(login.split(" ")[1]));
      response.writeHead(login ? 404 : 407, { "proxy-authenticate": 'Basic realm="proxy"' }).end();
    });
    await once(asking.listen(0, "127.0.0.1").unref(), "listening");
    const { PATH, calls } = recordingPath("svn");
    const attempt = (vars) => failure(makeBuild({ HOME: tempDir(), PATH, ...vars }, { retries: 0 }).unpacked(url));

    await attempt({ http_proxy: `http://me:hunter2@127.0.0.1:${asking.address().port}` });
    asking.close();
    expect([logins[0], server.connections]).toEqual(["me:hunter2", 0]);
    expect(calls()).not.toContain("hunter2");
    await attempt({ http_proxy: proxy.url, no_proxy: "example.org,127.0.0.1" });
    expect([proxy.connections, server.connections > 0]).toEqual([0, true]);
  });

  test.each([";module=../../../../../../../x", ";module=trunk;path_spec=../x", ";module=trunk;path_spec=/tmp/x"])(
    "%s is refused",
    async (parameters) => {
      expect(await failure(unpacked(parameters))).toMatchObject({ code: "PATH_ESCAPE" });
    },
  );
});
