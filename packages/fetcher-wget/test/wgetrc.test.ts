import { readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:https";
import { describeWith, makeBuild, startServer, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { listen } from "./support/relay";
import { makeCertificate } from "@bb-fetch2/test-support/upstreams/wget";
import { byUs, byWget, userWith } from "./support/wget";

const decoded = (header) => (header ? ` ${atob(header.slice(6))}` : "");
const bothGet = async (url, vars) => [await byWget(url, vars), await byUs(url, vars)];

describeWith("wget")("as in wget,", () => {
  let origin, fill;
  beforeAll(async () => {
    const naming = (name) =>
      startServer({}, { chooseFault: ({ headers }) => ({ body: name + decoded(headers["proxy-authorization"]) }) });
    const [one, two] = [await naming("one"), await naming("two")];
    origin = await startServer({
      "/a": "direct",
      "/headers": ({ headers }) => `${headers["user-agent"]} ${headers["x-a"]} ${headers["x-b"]}`,
      "/private": ({ headers }, response) =>
        headers.authorization
          ? decoded(headers.authorization).trim()
          : response.writeHead(401, { "www-authenticate": 'Basic realm="r"' }).end(),
      "/public": ({ headers }) => `as${decoded(headers.authorization)}`,
    });
    fill = (texts) =>
      Object.fromEntries(
        Object.entries(texts).map(([name, text]) => [
          name,
          text.replaceAll("ONE", `127.0.0.1:${one.port}`).replaceAll("TWO", `127.0.0.1:${two.port}`),
        ]),
      );
  });

  test.each([
    [{ ".wgetrc": "http_proxy = http://ONE/\nuse_proxy = on" }, {}, "one"],
    [{ ".wgetrc": "# http_proxy = TWO\n\n\t HTTP-Pro_xy=ONE \r\ntries = 3" }, {}, "one"],
    [{ ".wgetrc": "https_proxy = ONE" }, {}, "direct"],
    [{ ".wgetrc": "http_proxy = ONE\nhttp_proxy = TWO" }, {}, "two"],
    [{ system: "http_proxy = ONE" }, {}, "one"],
    [{ system: "http_proxy = ONE", ".wgetrc": "http_proxy = TWO" }, {}, "two"],
    [{ system: "http_proxy = ONE", ".wgetrc": "use_proxy = No" }, {}, "direct"],
    [{ ".wgetrc": "http_proxy = ONE", other: "http_proxy = TWO" }, { WGETRC: "other" }, "two"],
    [{ ".wgetrc": "http_proxy = ONE", other: "" }, { WGETRC: "other" }, "direct"],
    [{ ".wgetrc": "http_proxy = ONE" }, { http_proxy: "TWO" }, "one"],
    [{ ".wgetrc": "http_proxy =" }, { http_proxy: "TWO" }, "direct"],
    [{ ".wgetrc": "use_proxy = off" }, { http_proxy: "TWO" }, "direct"],
    [{ ".wgetrc": "no_proxy = example.org, 127.0.0.1" }, { http_proxy: "TWO" }, "direct"],
    [{ ".wgetrc": "http_proxy = ONE\nno_proxy = example.org" }, { no_proxy: "127.0.0.1" }, "direct"],
    [{ ".wgetrc": "http_proxy = ONE\nno_proxy =" }, { no_proxy: "127.0.0.1" }, "one"],
    [{ ".wgetrc": "http_proxy = http://a:b%40@ONE" }, {}, "one a:b@"],
    [{ ".wgetrc": "proxy_user = c\nproxy_passwd = d%41 #@" }, { http_proxy: "http://a:b@TWO" }, "two c:d%41 #@"],
  ])("%j with %j goes: %s", async (files, env, expected) => {
    const user = userWith(fill(files));
    const vars = { ...user, ...fill(env), ...(env.WGETRC && { WGETRC: `${user.HOME}/${env.WGETRC}` }) };
    expect(await bothGet(`${origin.url}/a`, vars)).toEqual([expected, expected]);
  });

  test.each([
    ['user = a\npassword = "b c" # d', "/private", 'a:"b c" # d'],
    ["http_user = c\nhttp_passwd = d\nuser = a\npassword = b", "/private", "c:d"],
    ["user = a\npassword = b", "/public", "as"],
    ["user = a\npassword = b\nauth_no_challenge = on", "/public", "as a:b"],
    ["user_agent = Mine/1\nheader = X-A: 1\nheader =\nheader = X-B: 2", "/headers", "Mine/1 undefined 2"],
  ])("%j at %s sends %s", async (wgetrc, path, expected) => {
    expect(await bothGet(origin.url + path, userWith({ ".wgetrc": wgetrc }))).toEqual([expected, expected]);
  });

  test("netrc = off leaves .netrc unread", async () => {
    const vars = userWith({ ".wgetrc": "netrc = off", ".netrc": "machine 127.0.0.1 login a password b" });
    expect(await bothGet(`${origin.url}/private`, vars)).toEqual([undefined, "ACCESS_DENIED"]);
  });

  testWith("openssl").each([
    ["", [undefined, "BAD_CERTIFICATE"]],
    ["ca_certificate = ~/certs/mine", ["a", "a"]],
    ["ca_directory = ~/certs", ["a", "a"]],
    ["check_certificate = off", ["a", "a"]],
    ["check-certificate = quiet", ["a", "a"]],
  ])("%j decides on a private CA", async (wgetrc, expected) => {
    const server = await startServer({ "/a": "a" }, { tls: true });
    expect(await bothGet(`${server.url}/a`, userWith({ ".wgetrc": wgetrc, "certs/mine": server.ca }))).toEqual(
      expected,
    );
  });

  testWith("openssl")("a client certificate is shown, in PEM or DER", async () => {
    const [own, client] = [makeCertificate(), makeCertificate()];
    const [key, cert, ca] = [own.key, own.cert, client.cert].map((file) => readFileSync(file));
    const server = createServer({ key, cert, ca, requestCert: true }, (_, response) => response.end("a"));
    const url = `https://127.0.0.1:${await listen(server)}/a`;
    const der = writeTree(tempDir(), { both: readFileSync(client.key, "utf8") + ca });
    sh(der, "openssl", "x509", "-in", client.cert, "-outform", "DER", "-out", "cert");
    sh(der, "openssl", "pkey", "-in", client.key, "-outform", "DER", "-out", "key");
    const user = (lines) => userWith({ ".wgetrc": `ca_certificate = ${own.cert}\n${lines}` });

    for (const lines of [
      `certificate = ${client.cert}\nprivate_key = ${client.key}`,
      `certificate = ${der}/both`,
      `certificate = ${der}/cert\nprivate_key = ${der}/key\ncertificate_type = DER\nprivate_key_type = DER`,
    ]) {
      expect(await bothGet(url, user(lines))).toEqual(["a", "a"]);
    }
    expect(await bothGet(url, user(""))).toEqual([undefined, "ACCESS_DENIED"]);
    expect(await byUs(url, user(`certificate = ${client.cert}\nprivate_key = ${own.key}`))).toBe("BAD_PARAMETER");
  });
});

test("a wgetrc's header stays with the origin", async () => {
  const [first, second] = [await startServer(), await startServer({ "/a": "a" })];
  first.script("/a", { status: 302, headers: { location: `${second.url}/a` } });
  await byUs(`${first.url}/a`, userWith({ ".wgetrc": "header = Private-Token: t" }));
  expect([first, second].map(({ requests }) => requests[0].headers["private-token"])).toEqual(["t", undefined]);
});

test("a WGETRC that is missing gets a warning, and a bad proxy is named by its file", async () => {
  const server = await startServer({ "/a": "a" });
  const build = makeBuild({ ...userWith(), WGETRC: "/nowhere", BB_STRICT_CHECKSUM: "ignore" });
  expect([await build.unpacked(`${server.url}/a`), build.warnings()]).toEqual([{ a: "a" }, ["BAD_WGETRC"]]);
  const quoted = makeBuild(userWith({ ".wgetrc": 'http_proxy = "http://me:hunter2@example.org"' }));
  expect((await failure(quoted.unpacked(`${server.url}/a`))).message).toMatch(
    /http_proxy in \S+\.wgetrc(?![^]*hunter)/,
  );
});

testWith("openssl").each([
  (HOME) => ({ SSL_CERT_DIR: `${HOME}/certs:${HOME}/system` }),
  (HOME) => ({ WGETRC: `${HOME}/named` }),
])("what cannot be read in a folder of certificates is passed over (%#)", async (vars) => {
  const server = await startServer({ "/a": "a" }, { tls: true });
  const files = { "certs/mine.pem": server.ca, "certs/key.pem": { content: "", mode: 0 } };
  const user = userWith({ ...files, named: "ca_directory = ~/certs" });
  // Root may read any file, but not a link to itself.
  symlinkSync("loop.pem", `${user.HOME}/certs/loop.pem`);
  expect(await byUs(`${server.url}/a`, { ...user, ...vars(user.HOME) })).toBe("a");
});
