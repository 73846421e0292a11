import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tempDir } from "../temp-dir";
import { runTool } from "../tools";

/** A new self-signed certificate for loopback, so that no private key has to ship with the kit. */
export function makeCertificate(): { key: string; cert: string; certFile: string } {
  const cwd = tempDir();
  const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-keyout", "key.pem"];
  const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=IP:127.0.0.1,DNS:localhost"];
  runTool("openssl", ["req", "-x509", "-days", "7", ...key, ...subject, "-out", "cert.pem"], { cwd });
  const certFile = join(cwd, "cert.pem");
  return { key: readFileSync(join(cwd, "key.pem"), "utf8"), cert: readFileSync(certFile, "utf8"), certFile };
}
