import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { dirname, join } from "node:path";
import { describeWith, makeBuild, startServer, startSshServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure, namesIn, sh } from "@bb-fetch2/test-support/helpers";
import { filesHolding, recordingPath } from "@bb-fetch2/test-support/secrets";
import {
  clearCase,
  makeBzrRepo,
  makeCvsRepo,
  makeHgRepo,
  perforce,
  startBuildService,
  vcsUpstreams,
} from "@bb-fetch2/test-support/upstreams/vcs";

describeWith("hg")("hg://", () => {
  test("revisions, AUTOREV, destsuffix and scmdata", async () => {
    const repo = makeHgRepo({ README: "one" });
    const build = makeBuild();
    await build.unpacked(`${repo.url};rev=${repo.first}`);
    const second = repo.commit({ README: "two" });
    build.d.setVar("SRCREV", "${AUTOREV}");
    expect(await build.fetch(repo.url).getHashvalue()).toBe(second.slice(0, 12));
    const tree = await build.unpacked(`${repo.url};destsuffix=100%new;scmdata=nokeep`);
    expect(tree).toMatchObject({ "lib/README": "one", "100%new/README": "two" });
    expect(["lib", "100%new"].map((name) => existsSync(join(build.rootdir, name, ".hg")))).toEqual([true, false]);
    build.d.setVar("SRCREV", "0123456789ab");
    expect(await failure(build.fetch(repo.url).download())).toMatchObject({ code: "REVISION_NOT_FOUND" });
  });

  test("a newer mirror tarball tops the clone up", async () => {
    const repo = makeHgRepo({ README: "one" });
    const [build, mirror] = [makeBuild(), makeBuild({ BB_GENERATE_MIRROR_TARBALLS: "1" })];
    await build.fetch(`${repo.url};rev=0`).download();
    const url = `${repo.url};rev=${repo.commit({ README: "two" })}`;
    await mirror.fetch(url).download();
    rmSync(repo.path, { recursive: true });
    build.d.setVar("PREMIRRORS", `hg://.*/.* file://${mirror.dlDir}/`);
    expect(await build.unpacked(url)).toEqual({ "lib/README": "two" });
  });

  test("the tarball keeps what upstream has stripped, whatever its time, and no damage is packed", async () => {
    const repo = makeHgRepo({ README: "one" });
    const build = makeBuild({ BB_GENERATE_MIRROR_TARBALLS: "1" });
    const stripped = `${repo.url};rev=${repo.commit({ README: "stripped" })}`;
    const [{ localpath }] = await build.fetch(stripped).download();
    sh(repo.path, "hg", "--config=extensions.strip=", "strip", "tip");
    const newer = `${repo.url};rev=${repo.commit({ README: "newer" })}`;
    const other = makeBuild();
    await other.fetch(newer).download();
    rmSync(localpath, { recursive: true });
    cpSync(other.dlDir, build.dlDir, { recursive: true });
    await build.fetch(newer).download();
    rmSync(repo.path, { recursive: true });
    const offline = makeBuild({ PREMIRRORS: `hg://.*/.* file://${build.dlDir}/` });
    expect(await offline.unpacked(stripped)).toEqual({ "lib/README": "stripped" });
    expect(await offline.unpacked(newer)).toEqual({ "lib/README": "newer" });

    writeTree(localpath.replace(build.dlDir, other.dlDir), { "lib/.hg/store/data/_r_e_a_d_m_e.i": "" });
    other.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
    expect(await failure(other.fetch(newer).download())).toMatchObject({ code: "DAMAGED_CLONE" });
  });

  testWith("sshd")("an ssh user stays in the clone, where BitBake's pull needs it, and is in no tarball", async () => {
    const [repo, ssh] = [makeHgRepo({ README: "one" }), await startSshServer()];
    const HOME = writeTree(tempDir(), { ".hgrc": `[ui]\nssh = ${ssh.sshCommand}\n` });
    const build = makeBuild({ HOME, BB_GENERATE_MIRROR_TARBALLS: "1" });
    // With two slashes, the path is absolute.
    const url = `hg://${ssh.user}@127.0.0.1/${dirname(repo.path)};module=lib;protocol=ssh;rev=0`;
    await build.fetch(url).download();
    await build.fetch(url).download();
    expect(filesHolding(build.dlDir, `${ssh.user}@`)).toEqual([expect.stringMatching(/lib\/\.hg\/hgrc$/)]);
  });

  test("a password is used, but is neither stored nor an argument, and an older clone loses its own", async () => {
    const { url, vars } = await vcsUpstreams.hg.start();
    const port = /:(\d+)/.exec(url)[1];
    const forward = (request, response) =>
      void request.pipe(
        httpRequest({ host: "127.0.0.1", port, path: request.url, headers: request.headers }, (reply) =>
          reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
        ),
      );
    const front = await startServer({ "/hg/lib": forward }, { auth: { user: "someone", password: "hunter2" } });
    const source = `hg://someone:hunter2@127.0.0.1:${front.port}/hg;module=lib`;
    const { PATH, calls } = recordingPath("hg");
    const build = makeBuild({ ...vars, PATH, BB_GENERATE_MIRROR_TARBALLS: "1" });
    const [{ localpath }] = await build.fetch(source).download();
    expect([...filesHolding(build.dlDir, "someone"), calls().includes("hunter2")]).toEqual([false]);
    writeTree(localpath, { "lib/.hg/hgrc": "[paths]\ndefault = http://someone@example.org/lib\n" });
    sh(localpath, "tar", "-czf", `${localpath.replace("/hg/", "/hg_")}.tar.gz`, "lib");
    await build.fetch(source).download();
    expect(filesHolding(build.dlDir, "someone")).toEqual([]);
  });
});

describeWith("cvs")("cvs://", () => {
  let repo, url;
  beforeAll(() => {
    repo = makeCvsRepo();
    repo.add("top/lib", "v1", { README: "one", "sub/file": "sub" }, "2020-01-01 12:00 UTC");
    repo.add("top/lib", "v2", { README: "two", "sub/file": "sub" }, "2021-06-01 12:00 UTC");
    url = `cvs://localhost${repo.root};method=dir;module=top/lib`;
  });
  const both = (folder, README) => ({ [`${folder}/README`]: README, [`${folder}/sub/file`]: "sub" });

  test.each([
    [";tag=v1", {}, both("lib", "one"), "v1_"],
    [";date=202106011159", {}, both("lib", "one"), "_202106011159"],
    ["", { SRCDATE: "20210602", DATE: "20200102" }, both("lib", "two"), "_20210602"],
    ["", { PN: "p", SRCDATE_p: "20200102", SRCDATE: "now" }, both("lib", "one"), "_20200102"],
    [";tag=v2;fullpath=1", {}, both("top/lib", "two"), "v2__fullpath"],
    [";tag=v2;localdir=mine", {}, both("mine", "two"), "v2_"],
    [";tag=v2;norecurse=1", {}, { "lib/README": "two" }, "v2__norecurse"],
  ])("%s with %j", async (parameters, vars, tree, ending) => {
    const build = makeBuild({ ...vars, BB_NO_NETWORK: "1" });
    expect(await build.unpacked(url + parameters)).toEqual(tree);
    expect(namesIn(build)).toContain(`top.lib_localhost_${ending}.tar.gz`);
  });

  test("now is fetched every time, into CVSDIR, and scmdata=keep keeps CVS", async () => {
    const build = makeBuild({ SRCDATE: "now", CVSDIR: tempDir(), PN: "p" });
    await build.unpacked(`${url};scmdata=keep`);
    expect(await build.fetch(url).download()).toMatchObject([{ place: "upstream" }]);
    expect([join(build.rootdir, "lib/CVS"), join(build.d.getVar("CVSDIR"), "p/top/lib")].map(existsSync)).toEqual([
      true,
      true,
    ]);
  });

  testWith("sshd")("method=ext uses rsh", async () => {
    const ssh = await startSshServer();
    const rsh = join(
      writeTree(tempDir(), { rsh: { content: `#!/bin/sh\nexec ${ssh.sshCommand} "$@"`, mode: 0o755 } }),
      "rsh",
    );
    expect(
      await makeBuild().unpacked(`cvs://${ssh.user}@127.0.0.1${repo.root};method=ext;rsh=${rsh};module=top/lib;tag=v1`),
    ).toEqual(both("lib", "one"));
  });

  testWith("openssl")("a password is used, but is neither stored nor an argument", async () => {
    const { url, files, stop } = await vcsUpstreams.cvs.start();
    const { PATH, calls } = recordingPath("cvs");
    const build = makeBuild({ PATH });
    expect(await build.unpacked(`${url};scmdata=keep`).finally(stop)).toEqual(files);
    expect([...filesHolding(build.dlDir, "anon"), calls().includes("secret")]).toEqual([false]);
  });

  test("CVS_PROXY_HOST and _PORT lead pserver through a proxy", async () => {
    const proxy = await startServer();
    const vars = { CVS_PROXY_HOST: proxy.host, CVS_PROXY_PORT: `${proxy.port}`, HOME: tempDir() };
    await failure(makeBuild(vars, { retries: 0 }).unpacked("cvs://anon:x@127.0.0.1/root;module=lib;tag=v1;port=1"));
    expect(proxy.connections).toBe(1);
  });

  test.each([";module=-x", ";module=../x", ";localdir=../../x"])("%s is refused", async (parameter) => {
    expect(await failure(makeBuild().unpacked(url + parameter))).toMatchObject({ name: "ParameterError" });
  });
});

testWith("brz")("bzr:// follows AUTOREV, and goes back to a fixed revision", async () => {
  const repo = makeBzrRepo({ README: "one" });
  repo.commit({ README: "two" });
  const build = makeBuild({ SRC_URI: `bzr://${repo.path};protocol=file`, SRCREV: "${AUTOREV}", HOME: tempDir() });
  expect([await build.unpacked(), await build.fetch().getSrcrev()]).toEqual([{ "lib/README": "two" }, "2"]);
  build.d.setVar("SRCREV", "1");
  expect(await build.unpacked()).toEqual({ "lib/README": "one" });
  expect(readdirSync(join(build.rootdir, "lib"))).toEqual(["README"]);
});

testWith("osc")("osc:// takes a revision, or the newest, and leaves no password behind", async () => {
  const { source } = await startBuildService([{ README: "one" }, { README: "two" }]);
  const build = makeBuild({ HOME: tempDir() });
  expect(await build.unpacked(`${source};rev=1`)).toEqual({ "lib/README": "one" });
  expect(await build.unpacked(source)).toEqual({ "lib/README": "two" });
  expect(await build.fetch(`${source};rev=AUTOINC`).getHashvalue()).toBe("2");
  expect(readdirSync(build.dlDir, { recursive: true }).filter((name) => name.includes("oscrc"))).toEqual([]);
});

describe("p4://, against a stand-in", () => {
  const changes = [
    { "//Depot/lib/a": "a1", "//Depot/lib/sub/b c": "b", "//Depot/lib/gone": "x" },
    { "//Depot/lib/a": "a2", "//Depot/lib/gone": null },
  ];
  let vars;
  beforeAll(() => ({ vars } = perforce({ changes, labels: { release: 1 }, login: "me:secret" })));

  test.each([
    ["Depot/lib/...", "${AUTOREV}", { "p4/a": "a2", "p4/sub/b c": "b" }, "Depot.lib__2"],
    ["Depot/lib/a", "release", { "p4/a": "a1" }, "Depot.lib.a__release"],
    ["Depot/lib;module=sub/...", "2", { "p4/sub/b c": "b" }, "Depot.lib--sub_sub_2"],
    ["Depot/lib/sub/...;remotepath=keep", "2", { "p4/Depot/lib/sub/b c": "b" }, "Depot.lib.sub__2"],
  ])("%s at %s", async (path, SRCREV, tree, name) => {
    const build = makeBuild({ ...vars, SRCREV });
    expect(await build.unpacked(`p4://me:secret@${path}`)).toEqual(tree);
    expect(namesIn(build)).toContain(`127.0.0.1.1666_${name}.tar.gz`);
  });

  test("P4CONFIG names the server, and P4DIR holds the files", async () => {
    const P4DIR = tempDir();
    const P4CONFIG = join(writeTree(tempDir(), { config: `P4PORT=${vars.P4PORT}` }), "config");
    await makeBuild({ PATH: vars.PATH, P4CONFIG, P4DIR, SRCREV: "1" }).unpacked("p4://me:secret@Depot/lib/a");
    expect(readFileSync(join(P4DIR, "127.0.0.1.1666/Depot.lib.a/p4/a"), "utf8")).toBe("a1");
    await expect(makeBuild({ PATH: vars.PATH }).unpacked("p4://Depot/lib/a")).rejects.toThrow("Set P4PORT");
  });

  test("an empty path is named, and AUTOREV obeys the network policy", async () => {
    expect(await failure(makeBuild({ ...vars, SRCREV: "2" }).unpacked("p4://me:secret@Depot/none"))).toMatchObject({
      code: "NOT_FOUND",
    });
    const offline = makeBuild({ ...vars, SRCREV: "${AUTOREV}", BB_NO_NETWORK: "1" });
    expect(await failure(offline.unpacked("p4://me:secret@Depot/lib/a"))).toMatchObject({ name: "NetworkAccess" });
  });
});

describe("ccrc://, against a stand-in", () => {
  const labels = { "V1/vob/a": "one", "LATEST/vob/a": "newest", "V2/other/b": "b" };

  test("rcleartool is told the server, LATEST is fetched every time, and the view is removed", async () => {
    const { store, PATH } = clearCase(labels, "rcleartool");
    const build = makeBuild({ PATH, SRCREV: "/main/LATEST", SRC_URI: "ccrc://example.org/ccrc;vob=/vob;proto=http" });
    expect(await build.unpacked()).toMatchObject({ "vob/a": "newest" });
    expect(await build.fetch().download()).toMatchObject([
      { place: "upstream", localpath: expect.stringMatching(/clearcase-vob-.main.LATEST.tar.gz$/) },
    ]);
    const calls = readFileSync(join(store, "calls"), "utf8").split("\n").slice(0, 3);
    expect(calls.map((call) => call.split(" ", 4).join(" "))).toEqual(
      ["mkview -server URL -tag", "setcs -server URL -overwrite", "rmview -server URL -force"].map((call) =>
        call.replace("URL", "http://example.org/ccrc"),
      ),
    );
  });

  test("CCASE_CUSTOM_CONFIG_SPEC selects the files", async () => {
    const vars = {
      PATH: clearCase(labels).PATH,
      SRCREV: "V1",
      CCASE_CUSTOM_CONFIG_SPEC: String.raw`element * V2\nload /other`,
    };
    expect(await makeBuild(vars).unpacked("ccrc://example.org/ccrc;vob=/vob")).toEqual({
      "other/b": "b",
      "clearcase-vob-V1-config-spec": "element * V2\nload /other\n",
    });
  });
});
