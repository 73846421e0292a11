import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { Worker } from "node:worker_threads";
import { describeWith, freePort, makeBuild, sha256, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { listen, startRelay } from "./support/relay";
import { makeCertificate } from "@bb-fetch2/test-support/upstreams/wget";
import { startFtpServer } from "@bb-fetch2/test-support/servers/vsftpd";
import { byUs, byWget, userWith } from "./support/wget";

const serve = (files, settings = {}) => startFtpServer(writeTree(tempDir(), files), settings);
const retriesOf = ({ events }) => events.filter(({ type }) => type === "retry");
const big = randomBytes(300_000);

/** A firewall before an FTP server. `data` changes what comes over the first data connection, and `control` the rest. */
async function firewall(server, { data, control = (text) => text }) {
  let transfers = 0;
  return startRelay(server.port, async (text, client) => {
    const port = /\(\|\|\|(\d+)\|\)/.exec(text)?.[1];
    if (!port || !data || transfers++ > 0) return control(text, client);
    return text.replace(port, (await startRelay(Number(port), data)).port);
  });
}

/** Ends a connection in good order after some bytes. */
function cutAfter(bytes) {
  return (text, client) => {
    if (text.length < bytes) return ((bytes -= text.length), text);
    if (client.writable) client.end(text.slice(0, bytes), "latin1");
    return undefined;
  };
}

test("a shut port is called that", async () => {
  const error = await failure(
    makeBuild()
      .fetch(`ftp://127.0.0.1:${await freePort()}/a`)
      .download(),
  );
  expect(error.code).toBe("CONNECTION_REFUSED");
});

describeWith("vsftpd")("with vsftpd,", () => {
  test("a login comes from the URL, .netrc or .wgetrc, and a wrong one is named", async () => {
    const { address } = await serve({ "a b/c": "c" }, { password: "p@ss" });
    const url = `ftp://${address}/a%20b/c`;
    expect(await makeBuild().unpacked(`ftp://ftp:p%40ss@${address}/a%20b/c`)).toEqual({ c: "c" });
    for (const files of [
      { ".netrc": "machine 127.0.0.1 login ftp password p@ss" },
      { ".wgetrc": "user = x\nftp_user = ftp\npassword = p@ss" },
    ]) {
      expect(await makeBuild(userWith(files)).unpacked(url)).toEqual({ c: "c" });
    }
    expect(await failure(makeBuild().unpacked(url))).toMatchObject({ code: "ACCESS_DENIED" });
  });

  test.each(["machine 127.0.0.1", "default"])("a lapsed %s of .netrc does not bar a public file", async (entry) => {
    const { address } = await serve({ a: "a" });
    const build = makeBuild(userWith({ ".netrc": `${entry} login gone password old` }));
    expect(await build.unpacked(`ftp://${address}/a`)).toEqual({ a: "a" });
  });

  test.each([
    ["goes on where it stopped", undefined, ["RETR big", "REST 100000", "RETR big"]],
    ["starts again where the server has no REST", "REST", ["RETR big", "RETR big"]],
  ])("after a cut transfer, the next run %s", async (_, cmds_denied, commands) => {
    const server = await serve({ big }, { cmds_denied });
    const { address } = await firewall(server, { data: cutAfter(100_000) });
    const fetcher = makeBuild({}, { retries: 0 }).fetch(`ftp://${address}/big`);
    expect(await failure(fetcher.download())).toMatchObject({ code: "TRUNCATED" });
    expect(readFileSync((await fetcher.download())[0].localpath).equals(big)).toBe(true);
    expect(server.commands(/^(RETR|REST [1-9])/)).toEqual(commands);
  });

  test.each([undefined, "SIZE,MDTM", "EPSV", "PASV"])(
    "a server that lacks %s tells files from missing ones",
    async (lacks) => {
      const { address } = await serve({ "pub/a": "a" }, { cmds_denied: lacks });
      const build = makeBuild({}, { retries: 0 });
      await build.fetch(`ftp://${address}/pub/a`).checkstatus();
      expect(await build.unpacked(`ftp://${address}/pub/a`)).toEqual({ a: "a" });
      expect(await failure(build.fetch(`ftp://${address}/pub/b`).checkstatus())).toMatchObject({ code: "NOT_FOUND" });
      expect((await failure(build.fetch(`ftp://${address}/pub/b`).download())).message).toMatch(/FTP 5\d\d/);
    },
  );

  test("without SIZE, a cut is told by the size in the 150, though a 226 comes", async () => {
    const server = await serve({ small: "0123456789" }, { cmds_denied: "SIZE" });
    const { address } = await firewall(server, { data: cutAfter(5) });
    const build = makeBuild({}, { retries: 0 });
    expect(await failure(build.unpacked(`ftp://${address}/small`))).toMatchObject({ code: "TRUNCATED" });
  });

  test("a path that begins with %2F starts at the server's root", async () => {
    const [{ address }, elsewhere] = [await serve({ a: "home" }), writeTree(tempDir(), { a: "elsewhere" })];
    expect(await makeBuild().unpacked(`ftp://${address}/%2F${elsewhere.slice(1)}/a`)).toEqual({ a: "elsewhere" });
  });

  test("a line break in the path sends no second command", async () => {
    const server = await serve({ a: "a" });
    const error = await failure(makeBuild().fetch(`ftp://${server.address}/a%0D%0ANOOP;downloadfilename=a`).download());
    expect([error.code, server.commands(/NOOP/)]).toEqual(["MALFORMED_URL", []]);
  });

  test.each([1, 2])("twelve downloads wait their turn under max_per_ip=%i", async (max_per_ip) => {
    const files = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`f${n}`, `${n}`]));
    const server = await serve(files, { max_per_ip });
    const urls = Object.keys(files).map((name) => `ftp://${server.address}/${name}`);
    // One retry is left for the connection with which the test has waited for the server.
    expect(await makeBuild({}, { retries: 1, retryDelayMs: 500 }).unpacked(...urls)).toEqual(files);
    expect(server.commands(/^RETR/)).toHaveLength(12);
  });

  test("a server that others have filled is retried, and then given up", async () => {
    const { port } = await serve({ a: "a" });
    const { address } = await startRelay(port, (_, client) => void client.end("421 There are too many users.\r\n"));
    const build = makeBuild({}, { retries: 2 });
    expect(await failure(build.fetch(`ftp://${address}/a`).download())).toMatchObject({ code: "SERVER_ERROR" });
    expect(retriesOf(build)).toHaveLength(2);
  });

  test("where packets for EPSV's port are dropped, PASV is used from then on", async () => {
    // The kernel drops new connections to a port whose queue is full.
    const script = `const server = require("net").createServer().listen({ host: "127.0.0.1", port: 0, backlog: 1 }, () => {
      require("worker_threads").parentPort.postMessage(server.address().port);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    });`;
    const worker = new Worker(script, { eval: true });
    const [deaf] = await once(worker, "message");
    const queued = [0, 1].map(() => connect(deaf, "127.0.0.1").on("error", () => undefined));
    try {
      await Promise.all(queued.map((socket) => once(socket, "connect")));
      const server = await serve({ a: "a", b: "b" });
      const { address } = await firewall(server, { control: (text) => text.replace(/\|\d+\|/, `|${deaf}|`) });
      const build = makeBuild({}, { concurrency: 1, retries: 0, idleTimeoutMs: 600_000 });
      expect(await build.unpacked(`ftp://${address}/a`, `ftp://${address}/b`)).toEqual({ a: "a", b: "b" });
      expect(server.commands(/^(EPSV|PASV)/)).toEqual(["EPSV", "PASV", "PASV"]);
    } finally {
      for (const socket of queued) socket.destroy();
      await worker.terminate();
    }
  });

  testWith("wget").each([
    ["swallows EPSV", (text) => (text.startsWith("EPSV") ? "" : text)],
    ["hangs up on EPSV", (text, client) => (text.startsWith("EPSV") ? void client.destroy() : text)],
    ["hangs up on OPTS", (text, client) => (text.startsWith("OPTS") ? void client.destroy() : text)],
    ["knows files only in the current folder", (text) => text.replace(/^(RETR|SIZE|LIST) .*\//, "$1 none/")],
    ["gives 0 for a size", undefined, (text) => text.replace(/^213 3\r/, "213 0\r")],
    [
      "answers on EPSV's port itself",
      undefined,
      async (text) => (text.startsWith("229") ? text.replace(/\|\d+\|/, `|${await listen(createServer())}|`) : text),
    ],
  ])("like wget, we pass a firewall or server that %s", async (_, toServer, toClient = undefined) => {
    const { address } = await startRelay((await serve({ "pub/a": "abc" })).port, toClient, toServer);
    const url = `ftp://${address}/pub/a`;
    expect([await byWget(url), await byUs(url, userWith(), { idleTimeoutMs: 2500 })]).toEqual(["abc", "abc"]);
    await makeBuild().fetch(url).checkstatus();
  });

  test("a file's name is sent byte for byte, and a password as UTF-8", async () => {
    const root = writeTree(tempDir(), { café: "new" });
    writeFileSync(Buffer.from(`${root}/café`, "latin1"), "old");
    const { address } = await startFtpServer(root, { password: "päss" });
    const got = ["café", "caf%C3%A9", "caf%E9"].map((name) => byUs(`ftp://ftp:päss@${address}/${name}`));
    expect(await Promise.all(got)).toEqual(["new", "new", "old"]);
  });

  test.each([
    ["right", "a", 2],
    ["wrong", "ACCESS_DENIED", 3],
  ])("after a server hangs up on one login, a %s one is tried", async (password, outcome, logins) => {
    const server = await serve({ a: "a" }, { password: "right", max_login_fails: 1 });
    const vars = userWith({
      ".netrc": "machine 127.0.0.1 login ftp password old",
      ".wgetrc": `user = ftp\npassword = ${password}`,
    });
    expect([await byUs(`ftp://${server.address}/a`, vars), server.commands(/^PASS/).length]).toEqual([outcome, logins]);
  });

  test("the address in an answer to PASV is not followed", async () => {
    const { address } = await serve({ a: "a" }, { cmds_denied: "EPSV", pasv_address: "127.0.0.9" });
    expect(await makeBuild({}, { retries: 0 }).unpacked(`ftp://${address}/a`)).toEqual({ a: "a" });
  });

  describe.each([
    ["closes", (client) => client.end()],
    ["goes silent", () => undefined],
  ])("when the control connection %s before the 226,", (_, lose) => {
    const lossy = (hideSize) => (text, client) => {
      const [, before, after] = /^([^]*?)(^226 [^]*)?(?![^])/m.exec(
        hideSize ? text.replace(/ \(\d+ bytes\)/, "") : text,
      );
      if (!after) return before;
      client.write(before);
      return void lose(client);
    };

    test.each([
      ["SIZE", undefined, true, ""],
      ["the size in the 150", "SIZE", false, ""],
      ["the checksum", "SIZE", true, `;sha256sum=${sha256(big)}`],
    ])("%s tells that the file is whole", async (_, cmds_denied, hideSize, pin) => {
      const server = await serve({ big }, { cmds_denied });
      const { address } = await firewall(server, { control: lossy(hideSize) });
      const [{ localpath }] = await makeBuild({}, { idleTimeoutMs: 600_000 })
        .fetch(`ftp://${address}/big${pin}`)
        .download();
      expect([readFileSync(localpath).equals(big), server.commands(/^RETR/).length]).toEqual([true, 1]);
    });

    test.each(["", `;sha256sum=${sha256(big)}`])("a cut file of unknown size is no success (%#)", async (pin) => {
      const server = await serve({ big }, { cmds_denied: "SIZE" });
      const { address } = await firewall(server, { control: lossy(true), data: cutAfter(299_000) });
      const build = makeBuild({}, { retries: 0, idleTimeoutMs: 1500 });
      const error = await failure(build.fetch(`ftp://${address}/big${pin}`).download());
      expect(error.code).toMatch(/^(CONNECTION_LOST|TIMED_OUT|SERVER_ERROR)$/);
    });
  });

  testWith("openssl")("ftps checks the certificate", async () => {
    const { address } = await serve({ a: "a" }, { tls: makeCertificate() });
    expect(await failure(makeBuild().unpacked(`ftps://${address}/a`))).toMatchObject({ code: "BAD_CERTIFICATE" });
    expect(await makeBuild({ BB_CHECK_SSL_CERTS: "0" }).unpacked(`ftps://${address}/a`)).toEqual({ a: "a" });
  });

  testWith("openssl")("ftps gets many files at once, each over the TLS session of its login", async () => {
    const files = Object.fromEntries(Array.from({ length: 16 }, (_, n) => [`f${n}`, `${n}`.repeat(50_000)]));
    const tls = makeCertificate();
    const { address } = await serve(files, { tls, require_ssl_reuse: "YES" });
    const build = makeBuild({ SSL_CERT_FILE: tls.cert }, { retries: 0 });
    expect(await build.unpacked(...Object.keys(files).map((name) => `ftps://${address}/${name}`))).toEqual(files);
  });

  test("ftps never logs in to a server without TLS", async () => {
    const server = await serve({ a: "a" });
    await failure(makeBuild().unpacked(`ftps://ftp:secret@${server.address}/a`));
    expect(server.commands(/./)).not.toContainEqual(expect.stringMatching(/^(USER|PASS)/));
  });

  test("the latest version is read from a folder", async () => {
    const { address } = await serve({ "pub/p-1.2.tar.gz": "", "pub/p-1.12.tar.gz": "" });
    expect(await makeBuild().fetch().latestVersionstring(`ftp://${address}/pub/p-1.2.tar.gz`)).toEqual({
      version: "1.12",
    });
  });
});
