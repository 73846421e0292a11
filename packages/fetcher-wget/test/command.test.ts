import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { describeWith, makeBuild, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { listen } from "./support/relay";
import { byUs, userWith } from "./support/wget";

const BASIC = `Basic ${btoa("me:hunter 2@")}`;

describeWith("wget")("FETCHCMD_wget gets no secret as an argument:", () => {
  let wget, argumentsOf, first, second;
  beforeEach(async () => {
    const content = '#!/bin/sh\nprintf "%s\\n" "$@" >"$0.log"\nexec wget --tries=1 "$@"\n';
    wget = `${writeTree(tempDir(), { wget: { content, mode: 0o755 } })}/wget`;
    argumentsOf = () => readFileSync(`${wget}.log`, "utf8");
    [first, second] = [await startServer({ "/b": "b" }), await startServer({ "/b": "b" })];
    first.script("/a", { status: 302, headers: { location: `http://localhost:${second.port}/b` } });
  });
  const sent = (name) => [first, second].map(({ requests }) => requests[0]?.headers[name]);

  test.each([
    ["", undefined],
    [";redirectauth=1", BASIC],
  ])("not the URL's login%s", async (parameter, atSecond) => {
    const vars = { ...userWith({ ".wgetrc": "header = X-Own: yes" }), FETCHCMD_wget: wget };
    expect(await byUs(`${first.url.replace("//", "//me:hunter%202%40@")}/a${parameter}`, vars)).toBe("b");
    expect([sent("authorization"), sent("x-own")]).toEqual([
      [BASIC, atSecond],
      ["yes", "yes"],
    ]);
    expect(argumentsOf()).not.toContain("hunter");
  });

  test("not a token in the query", async () => {
    expect(await byUs(`${first.url}/b?private_token=hunter2`, { ...userWith(), FETCHCMD_wget: wget })).toBe("b");
    expect(first.requests[0].path).toBe("/b?private_token=hunter2");
    expect(argumentsOf()).not.toContain("hunter");
  });

  test.each([
    ["--header='Authorization: Bearer hunter2'", "Bearer hunter2"],
    ["--header 'Authorization: Bearer hunter2'", "Bearer hunter2"],
    ["--auth-no-challenge --user me --http-password='hunter 2@'", BASIC],
    ["--auth-no-challenge -e user=me --execute 'pass_word = hunter 2@'", BASIC],
  ])("not those of its own %s", async (options, authorization) => {
    expect(await byUs(`${first.url}/b`, { ...userWith(), FETCHCMD_wget: `/usr/bin/env ${wget} ${options}` })).toBe("b");
    expect(sent("authorization")[0]).toBe(authorization);
    expect(argumentsOf()).not.toContain("hunter");
    expect(existsSync(/^--config=(.*)/m.exec(argumentsOf())[1])).toBe(false);
  });

  test.each([
    (proxy) => ({ http_proxy: `http://me:hunter%202%40@${proxy}`, FETCHCMD_wget: wget }),
    (proxy) => ({ FETCHCMD_wget: `${wget} -e http_proxy=http://me:hunter%202%40@${proxy}` }),
    (proxy) => ({ http_proxy: proxy, FETCHCMD_wget: `${wget} --proxy-user=me --proxy-password='hunter 2@'` }),
  ])("not a proxy's login (%#)", async (vars) => {
    const proxy = await startServer({}, { chooseFault: ({ headers }) => ({ body: headers["proxy-authorization"] }) });
    expect(await byUs(`${first.url}/b`, { ...userWith(), ...vars(`127.0.0.1:${proxy.port}`) })).toBe(BASIC);
    expect(argumentsOf()).not.toContain("hunter");
  });

  test("not the password that .netrc has for the URL's user", async () => {
    const vars = { ...userWith({ ".netrc": 'machine 127.0.0.1 login me password "hunter 2@"' }), FETCHCMD_wget: wget };
    await byUs(`${first.url.replace("//", "//me@")}/b`, vars);
    expect(sent("authorization")[0]).toBe(BASIC);
    expect(argumentsOf()).not.toContain("hunter");
  });

  test("and its debugging output shows no login", async () => {
    first.script("/b", { reset: true });
    const build = makeBuild({ ...userWith(), FETCHCMD_wget: `${wget} -d` }, { retries: 0 });
    const { message } = await failure(build.unpacked(`${first.url.replace("//", "//me:hunter%202%40@")}/b`));
    expect(message).toContain("Authorization: ***");
  });

  test.each([
    ["BAD_PARAMETER", (proxy) => ({ ftps_proxy: proxy })],
    ["BAD_PARAMETER", (proxy) => userWith({ ".wgetrc": `ftps_proxy = ${proxy}` })],
    ["BAD_PARAMETER", (proxy) => ({ FETCHCMD_wget: `${wget} -e ftps_proxy=${proxy}` })],
    ["TOOL_FAILED", (proxy) => ({ ftps_proxy: proxy, no_proxy: "127.0.0.0/8" })],
    ["TOOL_FAILED", (proxy) => ({ all_proxy: proxy })],
  ])("and no proxy is sent an ftps URL: %s (%#)", async (code, vars) => {
    const url = `ftps://me:hunter2@127.0.0.1:${await listen(createServer((socket) => socket.end()))}/a`;
    const outcome = await byUs(url, { ...userWith(), FETCHCMD_wget: wget, ...vars(second.url) });
    expect([outcome, second.requests]).toEqual([code, []]);
  });

  test("and its own --config still counts, in place of the usual files", async () => {
    const user = userWith({ ".wgetrc": "header = X-Own: usual", named: "header = X-Own: named" });
    await byUs(`${first.url}/b`, { ...user, FETCHCMD_wget: `${wget} --config ${user.HOME}/named --header=X-B:1` });
    expect([sent("x-own")[0], sent("x-b")[0]]).toEqual(["named", "1"]);
  });

  test("and a URL with no secret stays its last argument", async () => {
    await makeBuild({ ...userWith(), FETCHCMD_wget: wget }).unpacked(`${first.url}/b`);
    expect(argumentsOf().trim().split("\n").at(-1)).toBe(`${first.url}/b`);
  });
});
