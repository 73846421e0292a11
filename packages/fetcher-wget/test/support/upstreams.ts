import { join } from "node:path";
import { makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { daemon, sh } from "../../../fetcher-core/test/support/helpers";

const files = { "p/README": "Hello\n" };

/** Serves a folder with ftp-srv. Its `output` lists the commands that it got. */
export async function startFtpServer(root, settings = {}) {
  const server = await daemon(process.execPath, (port) => [
    join(__dirname, "ftp-server.js"),
    JSON.stringify({ root, port, ...settings }),
  ]);
  return Object.assign(server, { address: `127.0.0.1:${server.port}` });
}

async function web(tls) {
  const tarball = makeTarball(files);
  const server = await startServer({ "/p-1.tar.gz": tarball }, { tls });
  const vars = tls ? { SSL_CERT_FILE: server.caFile } : {};
  return { url: `${server.url}/p-1.tar.gz;sha256sum=${sha256(tarball)}`, vars, files, stop: server.close };
}

/** The files of a self-signed certificate for 127.0.0.1. */
export function makeCertificate() {
  const folder = tempDir();
  const subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"];
  sh(folder, "openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", "key", "-out", "cert", ...subject);
  return { key: join(folder, "key"), cert: join(folder, "cert") };
}

async function ftp(scheme) {
  const [tarball, tls] = [makeTarball(files), scheme === "ftps" ? makeCertificate() : undefined];
  const server = await startFtpServer(writeTree(tempDir(), { "pub/p-1.tar.gz": tarball }), tls);
  const url = `${scheme}://${server.address}/pub/p-1.tar.gz;sha256sum=${sha256(tarball)}`;
  return { url, vars: tls && { SSL_CERT_FILE: tls.cert }, files, stop: server.close };
}

export const wgetUpstreams = {
  http: { needs: [], start: () => web(false) },
  https: { needs: ["openssl"], start: () => web(true) },
  ftp: { needs: [], start: () => ftp("ftp") },
  ftps: { needs: ["openssl"], start: () => ftp("ftps") },
};
