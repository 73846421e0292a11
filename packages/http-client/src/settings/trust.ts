import { createPrivateKey, X509Certificate } from "node:crypto";
import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { rootCertificates } from "node:tls";
import type { SecureContextOptions } from "node:tls";
import { messageOf, ParameterError } from "@bb-fetch2/errors";
import type { ClientContext } from "../context";
import { wgetrcOf } from "./wgetrc";

const SYSTEM_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];
const WGETRC_FILES = ["ca_certificate", "ca_directory", "certificate", "private_key"];

/** Which servers to believe, and which certificate to show them. */
export interface Trust {
  /** Tells one trust from another, so that a connection made under one is never reused under the other. */
  readonly key: string;
  readonly checks: boolean;
  /** Reads the files. */
  readonly load: () => SecureContextOptions;
}

export function trustOf(context: ClientContext, caFile?: string): Trust {
  const { d, env } = context;
  const wgetrc = wgetrcOf(context);
  const checks = d.getVar("BB_CHECK_SSL_CERTS") !== "0" && wgetrc.isOn("check_certificate") !== false;
  const files = [env.SSL_CERT_FILE, env.SSL_CERT_DIR, env.NODE_EXTRA_CA_CERTS, caFile];
  return {
    key: JSON.stringify([checks, files, WGETRC_FILES.map((name) => wgetrc.path(name))]),
    checks,
    load: () => ({ ca: checks ? authorities(context, caFile) : [], ...clientCertificate(context) }),
  };
}

/** The system's certificates, or Node's where it has none, and those that the user names. */
function authorities(context: ClientContext, caFile: string | undefined): string[] {
  const { env } = context;
  const bundle = SYSTEM_BUNDLES.find((path) => existsSync(path));
  const inCertDir = (env.SSL_CERT_DIR ?? "").split(delimiter).flatMap(filesIn);
  const all = [
    ...(bundle ? [readFileSync(bundle, "latin1")] : rootCertificates),
    ...named("SSL_CERT_FILE", env.SSL_CERT_FILE),
    ...named("NODE_EXTRA_CA_CERTS", env.NODE_EXTRA_CA_CERTS),
    ...named("The CA bundle's setting", caFile),
    ...inCertDir.filter((path) => /\.(pem|crt|\d+)$/.test(path)).flatMap((path) => named("SSL_CERT_DIR", path)),
    ...fromWgetrc(context, "ca_certificate", (path) => [path]),
    ...fromWgetrc(context, "ca_directory", filesIn),
  ];
  // These places overlap, often in the whole system store, and each certificate takes time to parse.
  return [
    ...new Set(all.flatMap((text) => text.match(/-----BEGIN [^-]*CERTIFICATE-----[^-]*-----END [^-]*-----/g) ?? [])),
  ];
}

/** Wget goes on without a file of authorities that it cannot read. */
function fromWgetrc(context: ClientContext, command: string, filesAt: (path: string) => string[]): string[] {
  const wgetrc = wgetrcOf(context);
  const path = wgetrc.path(command);
  try {
    return path ? filesAt(path).map((file) => readFileSync(file, "latin1")) : [];
  } catch (error) {
    context.warn("BAD_WGETRC", `${command} in ${wgetrc.fileOf(command)} cannot be read: ${messageOf(error)}`);
    return [];
  }
}

/** One file may hold both the certificate and its key. */
function clientCertificate(context: ClientContext): SecureContextOptions {
  const wgetrc = wgetrcOf(context);
  const certFile = wgetrc.path("certificate") ?? wgetrc.path("private_key");
  if (!certFile) return {};
  try {
    const [cert, key] = [readFileSync(certFile), readFileSync(wgetrc.path("private_key") ?? certFile)];
    const certificate = new X509Certificate(cert);
    const privateKey = isPem(key) ? createPrivateKey(key) : derKey(key);
    if (!certificate.checkPrivateKey(privateKey)) throw new Error("The key is not that of the certificate.");
    return { cert: isPem(cert) ? cert : String(certificate), key: privateKey.export({ type: "pkcs8", format: "pem" }) };
  } catch (error) {
    throw new ParameterError(`The client certificate ${certFile} cannot be used: ${messageOf(error)}`, {
      hint: "Check certificate and private_key in your wgetrc. The key must have no passphrase.",
    });
  }
}

function isPem(content: Buffer): boolean {
  return content.includes("-----BEGIN ");
}

function derKey(key: Buffer): ReturnType<typeof createPrivateKey> {
  for (const type of ["pkcs8", "pkcs1", "sec1"] as const) {
    try {
      return createPrivateKey({ key, type, format: "der" });
    } catch {
      // DER does not say which of the three it is.
    }
  }
  throw new Error("The key is in neither PEM nor DER.");
}

function named(setting: string, path: string | undefined): string[] {
  try {
    return path ? [readFileSync(path, "latin1")] : [];
  } catch (cause) {
    throw new ParameterError(`${setting} names a file that cannot be read: ${messageOf(cause)}`, {
      hint: "Point it at a PEM file, or unset it.",
    });
  }
}

/** A system's folder of certificates often has a server's own among them, which only root may read. */
function filesIn(folder: string): string[] {
  const paths = orNothing(() => readdirSync(folder)).map((name) => join(folder, name));
  return paths.flatMap((path) =>
    orNothing(() => {
      accessSync(path, constants.R_OK);
      return statSync(path).isFile() ? [path] : [];
    }),
  );
}

function orNothing(list: () => string[]): string[] {
  try {
    return list();
  } catch {
    return [];
  }
}
