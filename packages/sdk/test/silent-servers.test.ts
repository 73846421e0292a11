import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer } from "node:net";
import { makeBuild, tempDir, testWith } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { GITS } from "@bb-fetch2/test-support/git-setup";

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.close()));

const SRCREV = "1".repeat(40);
const SILENT = [
  ...GITS.flatMap(({ name, tool, vars }) => [
    [`${name} over https`, tool, "git://HOST/lib;protocol=https;branch=main", { ...vars, SRCREV }],
    [`${name} over ssh`, tool, "git://HOST/lib;protocol=ssh;branch=main", { ...vars, SRCREV }],
  ]),
  ["FETCHCMD_git", "git", "git://HOST/lib;branch=main", { SRCREV, FETCHCMD_git: "git -c core.pager=cat" }],
  ["svn", "svn", "svn://HOST/lib;module=trunk;rev=1", {}],
  ["svn over http", "svn", "svn://HOST/lib;module=trunk;rev=1;protocol=http", {}],
  ["hg", "hg", "hg://HOST/hg;module=lib;rev=1", {}],
  ["cvs", "cvs", "cvs://anon:x@HOST/root;module=lib;tag=v1", {}],
  ["bzr", "brz", "bzr://HOST/lib;protocol=bzr;rev=1", {}],
];

for (const [name, tool, url, vars] of SILENT) {
  testWith(tool)(`${name} gives up on a server that accepts and says nothing`, async () => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    servers.push(server);
    const build = makeBuild({ HOME: tempDir(), ...vars }, { idleTimeoutMs: 700, retries: 0 });
    const failed = failure(build.fetch(url.replace("HOST", `127.0.0.1:${server.address().port}`)).download());
    const [socket] = await once(server, "connection");
    await new Promise((resolve) => socket.resume().on("error", String).on("close", resolve));
    expect((await failed).message).toMatch(/timed out|too slow/);
  });
}

for (const [tool, url] of [
  ["svn", "svn://HOST/lib;module=trunk;rev=1;protocol=http"],
  ["hg", "hg://HOST/hg;module=lib;rev=1"],
  ["brz", "bzr://HOST/lib;rev=1"],
  ["osc", "osc://HOST/project;module=lib;rev=1;protocol=http;user=me;pswd=x"],
]) {
  testWith(tool)(`${tool} is run again after a 503`, async () => {
    const server = createHttpServer((_, response) => response.writeHead(503).end());
    await once(server.listen(0, "127.0.0.1"), "listening");
    servers.push(server);
    const build = makeBuild({ HOME: tempDir() }, { retries: 1 });
    const error = await failure(build.fetch(url.replace("HOST", `127.0.0.1:${server.address().port}`)).download());
    expect(`${error.code} ${error.message}`).toMatch(/^SERVER_ERROR/);
    expect(build.events.filter(({ type }) => type === "retry")).toHaveLength(1);
  });
}
