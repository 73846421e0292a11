import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createSecureContext, rootCertificates } from "node:tls";
import type { SecureContext } from "node:tls";
import { messageOf, ParameterError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";

const SYSTEM_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];

/** Which servers to believe, as options for a TLS socket. */
export interface Trust {
  readonly rejectUnauthorized: boolean;
  readonly secureContext?: SecureContext;
}

/** Tells one trust from another, so that a connection made under one is never reused under the other. */
export function trustKey({ d, env }: Context): string {
  if (d.getVar("BB_CHECK_SSL_CERTS") === "0") return "any";
  return JSON.stringify([env.SSL_CERT_FILE, env.SSL_CERT_DIR, env.NODE_EXTRA_CA_CERTS]);
}

/** The system's certificates, or Node's where it has none, and those that the environment names. */
export function trustOf(context: Context): Trust {
  const key = trustKey(context);
  if (key === "any") return { rejectUnauthorized: false };
  return context.shared(`trust ${key}`, () => {
    const { env } = context;
    const bundle = SYSTEM_BUNDLES.find((path) => existsSync(path));
    const ca = [
      ...(bundle ? [readFileSync(bundle, "latin1")] : rootCertificates),
      ...named("SSL_CERT_FILE", env.SSL_CERT_FILE),
      ...named("NODE_EXTRA_CA_CERTS", env.NODE_EXTRA_CA_CERTS),
      ...(env.SSL_CERT_DIR ?? "").split(delimiter).flatMap(certificatesIn),
    ];
    return { rejectUnauthorized: true, secureContext: createSecureContext({ ca }) };
  });
}

function named(variable: string, path: string | undefined): string[] {
  try {
    return path ? [readFileSync(path, "latin1")] : [];
  } catch (cause) {
    throw new ParameterError(`${variable} names a file that cannot be read: ${messageOf(cause)}`, {
      hint: "Point it at a PEM file, or unset it.",
    });
  }
}

function certificatesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const paths = readdirSync(folder)
    .filter((name) => /\.(pem|crt|\d+)$/.test(name))
    .map((name) => join(folder, name));
  return paths.filter((path) => existsSync(path)).flatMap((path) => named("SSL_CERT_DIR", path));
}
