import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { makeTarball, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { sh } from "../helpers";
import { startFtpServer } from "../servers/vsftpd";

const files = { "p/README": "Hello\n" };

async function web(tls) {
  const tarball = makeTarball(files);
  const server = await startServer({ "/p-1.tar.gz": tarball }, { tls });
  const vars = tls ? { SSL_CERT_FILE: server.caFile } : {};
  return { url: `${server.url}/p-1.tar.gz;sha256sum=${sha256(tarball)}`, vars, files, stop: server.close };
}

/** The files of a self-signed certificate for some names. */
export function makeCertificate(names = "IP:127.0.0.1") {
  const folder = tempDir();
  const subject = ["-subj", `/CN=test-${randomUUID()}`, "-addext", `subjectAltName=${names}`];
  const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes"];
  sh(folder, "openssl", "req", "-x509", ...key, "-keyout", "key", "-out", "cert", ...subject);
  return { key: join(folder, "key"), cert: join(folder, "cert") };
}

async function ftp(scheme) {
  const [tarball, tls] = [makeTarball(files), scheme === "ftps" ? makeCertificate() : undefined];
  const server = await startFtpServer(writeTree(tempDir(), { "pub/p-1.tar.gz": tarball }), { tls });
  const url = `${scheme}://${server.address}/pub/p-1.tar.gz;sha256sum=${sha256(tarball)}`;
  return { url, vars: tls && { SSL_CERT_FILE: tls.cert }, files, stop: server.close };
}

export const wgetUpstreams = {
  http: { needs: [], start: () => web(false) },
  https: { needs: ["openssl"], start: () => web(true) },
  ftp: { needs: ["vsftpd"], start: () => ftp("ftp") },
  ftps: { needs: ["vsftpd", "openssl"], start: () => ftp("ftps") },
};
