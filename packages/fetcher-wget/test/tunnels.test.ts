import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { connect, createServer as createTcpServer } from "node:net";
import { networkInterfaces } from "node:os";
import { createServer as createTlsServer } from "node:tls";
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
import { listen, startRelay } from "./support/relay";
import { makeCertificate } from "@bb-fetch2/test-support/upstreams/wget";
import { startFtpServer } from "@bb-fetch2/test-support/servers/vsftpd";
import { byUs, userWith } from "./support/wget";

const hasIpv6 = Object.values(networkInterfaces()).some((all) => all.some(({ address }) => address === "::1"));
const keysOf = ({ key, cert }) => ({ key: readFileSync(key), cert: readFileSync(cert) });

describeWith(
  "tinyproxy",
  "sshd",
  "openssl",
)("through a proxy", () => {
  const ports = {};
  let certificates, trusting;
  beforeAll(async () => {
    const names = ["IP:127.0.0.1", "DNS:localhost", "IP:::1"];
    certificates = Object.fromEntries(names.map((name) => [name, makeCertificate(name)]));
    const bundle = Object.values(certificates).map(({ cert }) => readFileSync(cert, "utf8"));
    const folder = writeTree(tempDir(), { bundle: bundle.join("") });
    trusting = { ...userWith(), SSL_CERT_FILE: `${folder}/bundle` };
    const tinyproxy = await daemon("tinyproxy", (port) => [
      "-d",
      "-c",
      `${writeTree(folder, { conf: `Port ${port}\nListen 127.0.0.1\nBasicAuth me secret\n` })}/conf`,
    ]);
    const [ssh, socks] = [await startSshServer(), await freePort()];
    await startProcess("ssh", [...ssh.sshArgs, "-N", "-D", `127.0.0.1:${socks}`, "server"], { port: socks });
    Object.assign(ports, { http: tinyproxy.port, socks });
  });

  /** An https proxy is tinyproxy behind TLS. */
  async function proxyUrl(scheme, name = "IP:127.0.0.1", host = "127.0.0.1") {
    if (scheme === "http") return `http://me:secret@127.0.0.1:${ports.http}`;
    if (scheme !== "https") return `${scheme}://127.0.0.1:${ports.socks}`;
    const front = createTlsServer(keysOf(certificates[name]), (client) => {
      const proxy = connect(ports.http, "127.0.0.1").on("error", () => client.destroy());
      client.on("error", () => undefined).on("close", () => proxy.destroy());
      client.pipe(proxy).pipe(client);
    });
    return `https://me:secret@${host}:${await listen(front, host === "[::1]" ? "::1" : host)}`;
  }

  /** For each certificate, what a server on that host gives. */
  async function outcomes(host, all_proxy) {
    const each = Object.values(certificates).map(async (certificate) => {
      const server = createServer(keysOf(certificate), (_, response) => response.end("a"));
      return byUs(`https://${host}:${await listen(server, host.replace(/[[\]]/g, ""))}/a`, { ...trusting, all_proxy });
    });
    return Promise.all(each);
  }

  const KINDS = ["http", "https", "socks4", "socks4a", "socks5", "socks5h"];
  const BAD = "BAD_CERTIFICATE";

  test.each(KINDS)("of the kind %s, the certificate must be for the URL's host", async (scheme) => {
    expect(await outcomes("127.0.0.1", await proxyUrl(scheme))).toEqual(["a", BAD, BAD]);
  });

  test.each(["http", "https", "socks4a", "socks5h"])("of the kind %s, so must that of a name", async (scheme) => {
    expect(await outcomes("localhost", await proxyUrl(scheme))).toEqual([BAD, "a", BAD]);
  });

  (hasIpv6 ? test : test.skip).each(["none", "http", "https", "socks5", "socks5h"])(
    "of the kind %s, so must that of an IPv6 address (where this machine has ::1)",
    async (scheme) => {
      const proxy = scheme === "none" ? undefined : await proxyUrl(scheme, "IP:::1", "[::1]");
      expect(await outcomes("[::1]", proxy)).toEqual([BAD, BAD, "a"]);
    },
  );

  test("an https proxy's own certificate must be for the proxy's host", async () => {
    const url = `http://localhost:${(await startServer({ "/a": "a" })).port}/a`;
    const through = async (name) => byUs(url, { ...trusting, http_proxy: await proxyUrl("https", name) });
    expect([await through("IP:127.0.0.1"), await through("DNS:localhost")]).toEqual(["a", BAD]);
  });

  describeWith("vsftpd")("FTP", () => {
    const serve = (tls) => startFtpServer(writeTree(tempDir(), { a: "a" }), { tls, password: "hunter2" });

    test.each(
      KINDS.flatMap((kind) => [
        ["ftp", kind],
        ["ftps", kind],
      ]),
    )("%s logs in, with %s", async (scheme, kind) => {
      const { address } = await serve(scheme === "ftps" ? certificates["IP:127.0.0.1"] : undefined);
      const vars = { ...trusting, all_proxy: await proxyUrl(kind) };
      expect(await byUs(`${scheme}://ftp:hunter2@${address}/a`, vars)).toBe("a");
    });

    test.each(["all_proxy", "ALL_PROXY", "ftps_proxy"])("%s sees nothing of an ftps login", async (name) => {
      const { address } = await serve(certificates["IP:127.0.0.1"]);
      const tap = await startRelay(ports.http);
      const redirector = await startServer();
      redirector.script("/a", { status: 302, headers: { location: `ftps://ftp:hunter2@${address}/a` } });
      const vars = { ...trusting, [name]: `me:secret@${tap.address}`, no_proxy: `127.0.0.1:${redirector.port}` };
      expect([await byUs(`ftps://ftp:hunter2@${address}/a`, vars), await byUs(`${redirector.url}/a`, vars)]).toEqual([
        "a",
        "a",
      ]);
      const seen = tap.seen.join("");
      // The control and the data connection, twice.
      expect(seen.match(/(CONNECT|GET) /g)).toEqual(Array(4).fill("CONNECT "));
      expect(seen).not.toMatch(new RegExp(`hunter2|${btoa("ftp:hunter2")}`));
    });

    test("ftps on port 990 begins with TLS", async () => {
      const tls = certificates["IP:127.0.0.1"];
      const { port } = await startFtpServer(writeTree(tempDir(), { a: "a" }), { tls, implicit_ssl: "YES" });
      // Only root may listen on 990, so the request to the proxy is changed to the server's port.
      const tap = await startRelay(ports.http, undefined, (text) =>
        text.startsWith("CONNECT") ? text.replaceAll(":990", `:${port}`) : text,
      );
      expect(await byUs("ftps://127.0.0.1:990/a", { ...trusting, all_proxy: `me:secret@${tap.address}` })).toBe("a");
    });

    test("the certificate of ftps must be for the URL's host", async () => {
      const { address } = await serve(certificates["DNS:localhost"]);
      expect(await byUs(`ftps://${address}/a`, { ...trusting, all_proxy: await proxyUrl("http") })).toBe(BAD);
    });
  });
});

testWith("tinyproxy")("a proxy that allows no tunnel to the port is named, with the way out", async () => {
  const conf = (port) => `${writeTree(tempDir(), { conf: `Port ${port}\nListen 127.0.0.1\nConnectPort 443\n` })}/conf`;
  const proxy = await daemon("tinyproxy", (port) => ["-d", "-c", conf(port)]);
  const build = makeBuild({ all_proxy: `127.0.0.1:${proxy.port}` });
  const error = await failure(build.fetch(`ftps://127.0.0.1:${await freePort()}/a`).download());
  expect(error).toMatchObject({ code: "ACCESS_DENIED", hint: expect.stringContaining("allow CONNECT") });
});

test.each(["http", "socks5"])("a silent %s proxy is given up", async (scheme) => {
  const address = `127.0.0.1:${await listen(createTcpServer())}`;
  const port = await freePort();
  const vars = { ...userWith(), all_proxy: `${scheme}://${address}` };
  for (const url of [`https://127.0.0.1:${port}/a`, `ftps://127.0.0.1:${port}/a`])
    expect(await byUs(url, vars, { idleTimeoutMs: 200 })).toBe("NO_ANSWER");
});

describeWith("tinyproxy", "openssl")("a proxy without TLS whose address has https://", () => {
  const plainProxy = async (lines = "") => {
    const conf = (port) => `${writeTree(tempDir(), { conf: `Port ${port}\nListen 127.0.0.1\n${lines}` })}/conf`;
    return startRelay((await daemon("tinyproxy", (port) => ["-d", "-c", conf(port)])).port);
  };
  const buildWith = (vars) => makeBuild({ ...userWith(), BB_STRICT_CHECKSUM: "ignore", ...vars }, { retries: 0 });

  test("tunnels to an https server, as for wget, with a warning", async () => {
    const [server, { address }] = [await startServer({ "/a": "a" }, { tls: true }), await plainProxy()];
    const build = buildWith({ https_proxy: `https://${address}/`, SSL_CERT_FILE: server.caFile });
    expect([await build.unpacked(`${server.url}/a`), build.warnings()]).toEqual([{ a: "a" }, ["PLAIN_PROXY"]]);
  });

  test("is never sent its login", async () => {
    const [server, { address, seen }] = [
      await startServer({}, { tls: true }),
      await plainProxy("BasicAuth me secret\n"),
    ];
    const error = await failure(buildWith({ https_proxy: `https://me:secret@${address}` }).unpacked(`${server.url}/a`));
    expect(error.message).toContain("Write its address with http://");
    expect(seen.join("")).not.toContain(btoa("me:secret"));
  });
});

testWith("microsocks").each([
  ["me:p%40ss@", "a"],
  ["me:wrong@", "ACCESS_DENIED"],
  ["", "ACCESS_DENIED"],
])("a SOCKS proxy that wants a login, given %j, gives %s", async (login, outcome) => {
  const proxy = await daemon("microsocks", (port) => ["-i", "127.0.0.1", "-p", `${port}`, "-u", "me", "-P", "p@ss"]);
  const { url } = await startServer({ "/a": "a" });
  expect(await byUs(`${url}/a`, { ...userWith(), all_proxy: `socks5://${login}127.0.0.1:${proxy.port}` })).toBe(
    outcome,
  );
});
