import { constants, X509Certificate } from "node:crypto";
import { isIP } from "node:net";
import type { Socket } from "node:net";
import { checkServerIdentity, connect, createSecureContext, DEFAULT_CIPHERS } from "node:tls";
import type { DetailedPeerCertificate, PeerCertificate, SecureContextOptions, TLSSocket } from "node:tls";
import { errnoOf, messageOf } from "@bb-fetch2/errors";
import type { ClientContext } from "../context";
import type { Trust } from "../settings/trust";
import { whenReady } from "./tcp";
import type { Endpoint } from "./tcp";

/** What wget also takes. The newest versions are still offered, so a server that has them cannot be talked down. */
const OLD_TLS: SecureContextOptions = {
  minVersion: "TLSv1",
  ciphers: `${DEFAULT_CIPHERS}:@SECLEVEL=0`,
  secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT,
};
const NEEDS_OLD_TLS =
  /unsupported.protocol|protocol.version|handshake.failure|legacy.(renegotiation|sigalg)|dh.key.too.small|wrong.signature.type/i;
/** The identifiers of MD2, MD4, MD5 and SHA-1 with RSA, and of SHA-1 with ECDSA and DSA. */
const WEAK_SIGNATURES = /06092a864886f70d01010[2-5]|06072a8648ce3d0401|06072a8648ce380403/;

/** TLS with one server. Its certificate is held against that server's name, whatever the socket below leads through. */
export class TlsPeer {
  #isOld = false;
  #session: Buffer | undefined;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly trust: Trust,
  ) {}

  /** Connects with today's TLS, and else with an older one. `open` is called for each try. */
  async connect(open: () => Promise<Socket>, context: ClientContext): Promise<TLSSocket> {
    const wasOld = this.#isOld;
    try {
      return await whenReady(this.wrap(await open(), context), "secureConnect");
    } catch (error) {
      this.#session = undefined;
      if (wasOld || !NEEDS_OLD_TLS.test(`${errnoOf(error)} ${messageOf(error)}`)) throw error;
    }
    this.#isOld = true;
    const socket = await this.connect(open, context).catch((error: unknown) => {
      this.#isOld = false;
      throw error;
    });
    context.warn(
      "OLD_TLS",
      `${this.endpoint.host} has only outdated TLS (${socket.getProtocol()}), which was accepted.`,
    );
    return socket;
  }

  /** Starts a handshake, which resumes the last session. FTP servers insist on that for their data connections. */
  wrap(socket: Socket, context: ClientContext): TLSSocket {
    const host = this.endpoint.host.replace(/\.$/, "");
    const { key, checks, load } = this.trust;
    const secure = connect({
      socket,
      host,
      servername: isIP(host) ? undefined : host,
      session: this.#session,
      rejectUnauthorized: checks,
      checkServerIdentity: (_, certificate) => wrongHost(host, certificate) ?? weakness(certificate),
      secureContext: context.shared(`tls ${this.#isOld} ${key}`, () =>
        createSecureContext({ ...load(), allowPartialTrustChain: true, ...(this.#isOld && OLD_TLS) }),
      ),
    });
    return secure.on("session", (session: Buffer) => (this.#session = session));
  }
}

/** Some versions of Node take an IPv6 address for a name, so OpenSSL is asked about addresses. */
function wrongHost(host: string, certificate: PeerCertificate): Error | undefined {
  if (!isIP(host)) return checkServerIdentity(host, certificate);
  return new X509Certificate(certificate.raw).checkIP(host) ? undefined : refusal("ERR_TLS_CERT_ALTNAME_INVALID");
}

/** OpenSSL allows old TLS only at a level that also allows certificates that can be forged. Those stay refused. */
function weakness(leaf: PeerCertificate): Error | undefined {
  const seen = new Set<PeerCertificate>();
  for (let at = leaf as DetailedPeerCertificate | undefined; at && !seen.has(at); at = at.issuerCertificate) {
    seen.add(at);
    if (at.modulus && (at.bits ?? 0) < 1024) return refusal("CERT_KEY_TOO_SMALL");
    // The last of the chain is trusted for itself, not for its signature.
    const isAnchor = !at.issuerCertificate || at.issuerCertificate === at;
    if (!isAnchor && WEAK_SIGNATURES.test(at.raw.toString("hex"))) return refusal("CERT_SIGNATURE_TOO_WEAK");
  }
  return undefined;
}

function refusal(code: string): Error {
  return Object.assign(new Error(code), { code });
}
