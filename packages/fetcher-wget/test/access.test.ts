import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import {
  describeWith,
  freePort,
  makeBuild,
  startProcess,
  startServer,
  startSshServer,
  tempDir,
  testWith,
  writeTree,
} from "bb-fetch2/testing";
import { daemon, failure } from "@bb-fetch2/test-support/helpers";

const auth = { user: "me", password: "s3:cr@t" };
const BASIC = `Basic ${Buffer.from("me:s3:cr@t").toString("base64")}`;
const withLogin = (server, path) => `${server.url.replace("//", "//me:s3%3Acr%40t@")}${path}`;
const homeWith = (netrc) => ({ HOME: writeTree(tempDir(), { ".netrc": netrc }) });
const sentLogins = (server) => server.requests.map(({ headers }) => headers.authorization);

describe("a login comes", () => {
  let server;
  beforeEach(async () => (server = await startServer({ "/a": "a" }, { auth })));

  test.each([
    ["from the URL", () => [withLogin(server, "/a")]],
    ["from user= and pswd=", () => [`${server.url}/a;user=me;pswd=s3:cr@t`]],
    ["from .netrc", () => [`${server.url}/a`, homeWith("machine 127.0.0.1 login me password s3:cr@t")]],
    [
      "from the entry of .netrc for the URL's user",
      () => [
        `${server.url}/a;user=me`,
        homeWith("machine 127.0.0.1 login x password y\nmachine 127.0.0.1 login me password s3:cr@t"),
      ],
    ],
    [
      "from headers for the host",
      () => [`${server.url}/a`, {}, { headers: { "127.0.0.1": { Authorization: BASIC } } }],
    ],
    ["from a callback", () => [`${server.url}/a`, {}, { headers: async () => ({ Authorization: BASIC }) }]],
  ])("%s", async (_, given) => {
    const [url, vars, options] = given();
    expect(await makeBuild(vars, options).unpacked(url)).toEqual({ a: "a" });
    expect(sentLogins(server)).toEqual([BASIC]);
  });

  test("from the default of .netrc only when the server asks", async () => {
    await makeBuild(homeWith("default login me password s3:cr@t")).fetch(`${server.url}/a`).checkstatus();
    expect(sentLogins(server)).toEqual([undefined, BASIC]);
  });

  test("and a wrong one shows in no error or event", async () => {
    const build = makeBuild({}, { headers: (url) => (url.pathname === "/b" ? { "X-Token": "hunter3\n" } : undefined) });
    const error = await failure(
      build.fetch(server.url.replace("//", "//me:hunter2@") + "/a?token=hunter4", `${server.url}/b`).download(),
    );
    expect(error.errors.map(({ code }) => code)).toEqual(["ACCESS_DENIED", "BAD_PARAMETER"]);
    expect(inspect([error, build.events], { depth: null })).not.toContain("hunter");
  });
});

describe("at a redirect", () => {
  let first, second;
  beforeEach(async () => {
    [first, second] = [await startServer({ "/b": "b" }), await startServer({ "/b": "b" })];
  });
  const redirect = (location) => first.script("/a", { status: 302, headers: { location } });

  test.each([
    ["stays behind", "", undefined],
    ["stays behind under redirectauth=0", ";redirectauth=0", undefined],
    ["follows under redirectauth=1", ";redirectauth=1", BASIC],
  ])("to another origin, the login %s", async (_, parameter, expected) => {
    redirect(`${second.url}/b`);
    await makeBuild()
      .fetch(withLogin(first, `/a${parameter}`))
      .download();
    expect([sentLogins(first), sentLogins(second)]).toEqual([[BASIC], [expected]]);
  });

  test("within the origin, the login follows", async () => {
    redirect("/b");
    await makeBuild().fetch(withLogin(first, "/a")).download();
    expect(sentLogins(first)).toEqual([BASIC, BASIC]);
  });

  test("headers and .netrc are those of the new host", async () => {
    redirect(`http://localhost:${second.port}/b`);
    const options = { headers: { [`127.0.0.1:${first.port}`]: { "X-Token": "t" } } };
    await makeBuild(homeWith("machine localhost login me password s3:cr@t"), options)
      .fetch(`${first.url}/a`)
      .download();
    expect([first, second].map(({ requests: [{ headers }] }) => [headers["x-token"], headers.authorization])).toEqual([
      ["t", undefined],
      [undefined, BASIC],
    ]);
  });

  test("a login in the new address is used", async () => {
    redirect(withLogin(second, "/b"));
    await makeBuild().fetch(`${first.url}/a`).download();
    expect(sentLogins(second)).toEqual([BASIC]);
  });

  testWith("openssl")("from https to http, nothing secret is sent in the clear", async () => {
    const secure = await startServer({}, { tls: true });
    secure.script("/a", { status: 302, headers: { location: `${second.url}/b` } });
    const vars = { SSL_CERT_FILE: secure.caFile, ...homeWith("machine 127.0.0.1 login me password s3:cr@t") };
    await makeBuild(vars, { headers: { "127.0.0.1": { "X-Token": "t" } } })
      .fetch(`${secure.url}/a`)
      .download();
    expect([sentLogins(secure), sentLogins(second), second.requests[0].headers["x-token"]]).toEqual([
      [BASIC],
      [undefined],
      undefined,
    ]);
  });
});

describeWith("openssl")("certificates", () => {
  let server;
  beforeAll(async () => (server = await startServer({ "/a": "a" }, { tls: true })));

  test("an unknown CA is refused, with the way out", async () => {
    const error = await failure(makeBuild().fetch(`${server.url}/a`).download());
    expect(error).toMatchObject({ code: "BAD_CERTIFICATE", hint: expect.stringContaining("SSL_CERT_FILE") });
  });

  test.each([
    ["SSL_CERT_FILE", () => server.caFile],
    ["SSL_CERT_DIR", () => `/nowhere:${writeTree(tempDir(), { "0a1b2c3d.0": server.ca })}`],
    ["BB_CHECK_SSL_CERTS", () => "0"],
  ])("%s lets it through", async (name, value) => {
    expect(await makeBuild({ [name]: value() }).unpacked(`${server.url}/a`)).toEqual({ a: "a" });
  });

  test("an SSL_CERT_FILE that is missing is named", async () => {
    const { message } = await failure(makeBuild({ SSL_CERT_FILE: "/nowhere" }).fetch(`${server.url}/a`).download());
    expect(message).toContain("SSL_CERT_FILE names a file that cannot be read");
  });
});

describeWith("tinyproxy", "openssl")("through tinyproxy", () => {
  let proxy, plain, secure, log;
  beforeEach(async () => {
    const folder = tempDir();
    log = () => readFileSync(`${folder}/log`, "utf8").match(/(?<=Request .*: )\w+ \S+/g) ?? [];
    proxy = await daemon("tinyproxy", (port) => {
      writeTree(folder, {
        conf: `Port ${port}\nListen 127.0.0.1\nBasicAuth me secret\nLogFile "${folder}/log"\nLogLevel Connect\n`,
      });
      return ["-d", "-c", `${folder}/conf`];
    });
    [plain, secure] = [await startServer({ "/a": "a" }), await startServer({ "/b": "b" }, { tls: true })];
  });
  const address = () => `me:secret@127.0.0.1:${proxy.port}`;
  const both = (vars) =>
    makeBuild({ SSL_CERT_FILE: secure.caFile, ...vars }, { concurrency: 1 }).unpacked(
      `${plain.url}/a`,
      `${secure.url}/b`,
    );

  test.each([
    [() => ({ http_proxy: `http://${address()}/`, https_proxy: `http://${address()}` })],
    [() => ({ HTTP_PROXY: address(), HTTPS_PROXY: ` ${address()} ` })],
    [() => ({ all_proxy: address() })],
  ])("http is relayed and https is tunnelled (%#)", async (vars) => {
    expect(await both(vars())).toEqual({ a: "a", b: "b" });
    expect(log()).toEqual([`GET ${plain.url}/a`, `CONNECT 127.0.0.1:${secure.port}`]);
    expect([...plain.requests, ...secure.requests].map(({ headers }) => headers["proxy-authorization"])).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("the environment's proxy counts too", async () => {
    process.env.https_proxy = address();
    await both({}).finally(() => delete process.env.https_proxy);
    expect(log()).toEqual([`CONNECT 127.0.0.1:${secure.port}`]);
  });

  test("no_proxy is asked again at a redirect", async () => {
    plain.script("/a", { status: 302, headers: { location: `http://localhost:${plain.port}/a` } });
    await makeBuild({ http_proxy: address(), no_proxy: "example.org, 127.0.0.0/8" }).fetch(`${plain.url}/a`).download();
    expect(log()).toEqual([`GET http://localhost:${plain.port}/a`]);
  });

  test("a missing proxy login is named", async () => {
    const error = await failure(both({ all_proxy: `127.0.0.1:${proxy.port}` }));
    expect(error.errors.map(({ hint }) => hint)).toEqual(Array(2).fill("Put user:password@ in the proxy's address."));
  });
});

testWith("sshd", "openssl")("through OpenSSH's SOCKS proxy", async () => {
  const [ssh, port, secure] = [
    await startSshServer(),
    await freePort(),
    await startServer({ "/b": "b" }, { tls: true }),
  ];
  const socks = await startProcess("ssh", [...ssh.sshArgs, "-N", "-D", `127.0.0.1:${port}`, "server"], { port });
  const vars = { SSL_CERT_FILE: secure.caFile, ALL_PROXY: `socks5h://127.0.0.1:${port}` };
  expect(await makeBuild(vars).unpacked(`${secure.url}/b`)).toEqual({ b: "b" });
  await socks.close();
  expect((await failure(makeBuild(vars).unpacked(`${secure.url}/b`))).message).toContain("through the proxy");
});

test("ftp_proxy gets an FTP URL as an HTTP request", async () => {
  const proxy = await startServer({}, { chooseFault: () => ({ body: "a" }) });
  expect(await makeBuild({ ftp_proxy: proxy.url }).unpacked("ftp://127.0.0.1:1/pub/a")).toEqual({ a: "a" });
  expect(proxy.requests[0].path).toBe("ftp://127.0.0.1:1/pub/a");
});
