import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { freePort, makeBuild, tempDir, testWith, writeTree } from "bb-fetch2/testing";
import { failure } from "../../fetcher-core/test/support/helpers";
import { makeCertificate, startFtpServer } from "./support/upstreams";

const serve = (files, settings = {}) => startFtpServer(writeTree(tempDir(), files), settings);

test("a login comes from the URL or .netrc, and a wrong one is named", async () => {
  const { address } = await serve({ "a b/c": "c" }, { login: "me:p@ss" });
  const HOME = writeTree(tempDir(), { ".netrc": "machine 127.0.0.1 login me password p@ss" });
  expect(await makeBuild().unpacked(`ftp://me:p%40ss@${address}/a%20b/c`)).toEqual({ c: "c" });
  expect(await makeBuild({ HOME }).unpacked(`ftp://${address}/a%20b/c`)).toEqual({ c: "c" });
  expect(await failure(makeBuild().unpacked(`ftp://${address}/a%20b/c`))).toMatchObject({ code: "ACCESS_DENIED" });
});

test.each([
  ["goes on where it stopped", [], 100_000],
  ["starts again where the server has no REST", ["REST"], 0],
])("after a cut transfer, the next run %s", async (_, lacks, offset) => {
  const big = randomBytes(300_000);
  const server = await serve({ big }, { cutAfter: 100_000, lacks });
  const fetcher = makeBuild({}, { retries: 0 }).fetch(`ftp://${server.address}/big`);
  expect(await failure(fetcher.download())).toMatchObject({ code: "TRUNCATED" });
  expect(readFileSync((await fetcher.download())[0].localpath)).toEqual(big);
  expect(server.output).toContain(`from 0\nRETR big from ${offset}\n`);
});

test.each([[[]], [["SIZE", "MDTM"]]])("a server that lacks %j tells files from missing ones", async (lacks) => {
  const { address } = await serve({ "pub/a": "a" }, { lacks });
  const build = makeBuild({}, { retries: 0 });
  await build.fetch(`ftp://${address}/pub/a`).checkstatus();
  expect(await build.unpacked(`ftp://${address}/pub/a`)).toEqual({ a: "a" });
  expect(await failure(build.fetch(`ftp://${address}/pub/b`).checkstatus())).toMatchObject({ code: "NOT_FOUND" });
  expect((await failure(build.fetch(`ftp://${address}/pub/b`).download())).message).toMatch(/FTP 5\d\d/);
});

test("a shut port is called that", async () => {
  const error = await failure(
    makeBuild()
      .fetch(`ftp://127.0.0.1:${await freePort()}/a`)
      .download(),
  );
  expect(error.code).toBe("CONNECTION_REFUSED");
});

testWith("openssl")("ftps checks the certificate", async () => {
  const { address } = await serve({ a: "a" }, makeCertificate());
  expect(await failure(makeBuild().unpacked(`ftps://${address}/a`))).toMatchObject({ code: "BAD_CERTIFICATE" });
  expect(await makeBuild({ BB_CHECK_SSL_CERTS: "0" }).unpacked(`ftps://${address}/a`)).toEqual({ a: "a" });
});

test("the latest version is read from a folder", async () => {
  const { address } = await serve({ "pub/p-1.2.tar.gz": "", "pub/p-1.12.tar.gz": "" });
  expect(await makeBuild().fetch().latestVersionstring(`ftp://${address}/pub/p-1.2.tar.gz`)).toEqual({
    version: "1.12",
  });
});

// Under load, the start of an ftps session with ftp-srv fails now and then. The cause is not known.
jest.retryTimes(5, { logErrorsBeforeRetry: true });
