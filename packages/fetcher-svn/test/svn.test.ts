import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { describeWith, makeBuild, readTree, startSshServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure } from "../../fetcher-core/test/support/helpers";
import { makeSvnRepo, startSvnserve } from "./support/upstreams";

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
    expect(await makeBuild({ HOME: tempDir() }).unpacked(`${url};ssh=${wrapper}`)).toEqual({ "trunk/README": "one" });
  });

  test.each([";module=../../../../../../../x", ";module=trunk;path_spec=../x", ";module=trunk;path_spec=/tmp/x"])(
    "%s is refused",
    async (parameters) => {
      expect(await failure(unpacked(parameters))).toMatchObject({ code: "PATH_ESCAPE" });
    },
  );
});
