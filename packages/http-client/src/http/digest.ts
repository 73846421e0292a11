import { createHash, randomBytes } from "node:crypto";
import { bytesOf } from "../address";
import type { HeaderMap, HttpOptions, Login } from "../types";
import { parseChallenges } from "./challenges";

/** The algorithms of RFC 7616, best first, with Node's names. */
const HASHES: ReadonlyMap<string, string> = new Map([
  ["SHA-512-256", "sha512-256"],
  ["SHA-256", "sha256"],
  ["MD5", "md5"],
]);

export interface DigestRequest {
  readonly method: string;
  /** The path and query. */
  readonly target: string;
  readonly body?: HttpOptions["body"];
}

/** A server's Digest challenge, which can be answered many times. */
export class DigestChallenge {
  #uses = 0;

  private constructor(
    private readonly parameters: HeaderMap,
    private readonly hashName: string,
  ) {}

  /** The strongest one in a `WWW-Authenticate` header. */
  static best(header: string | undefined): DigestChallenge | undefined {
    const offers = parseChallenges(header).filter(({ scheme, parameters }) => scheme === "digest" && parameters.nonce);
    for (const [name, hashName] of HASHES) {
      const offer = offers.find(({ parameters: { algorithm = "MD5" } }) =>
        [name, `${name}-SESS`].includes(algorithm.toUpperCase()),
      );
      if (offer) return new DigestChallenge(offer.parameters, hashName);
    }
    return undefined;
  }

  /** The login was right, and only the nonce was too old. */
  get isStale(): boolean {
    return this.parameters.stale?.toLowerCase() === "true";
  }

  /** The value of `Authorization`. */
  answer(login: Login, { method, target, body }: DigestRequest, cnonce = randomBytes(16).toString("hex")): string {
    const { realm = "", nonce = "", opaque, algorithm, userhash } = this.parameters;
    // Headers have one character for each byte, and logins are sent as UTF-8.
    const [user, password] = [bytesOf(login.user), bytesOf(login.password)];
    const hash = (...parts: string[]): string =>
      createHash(this.hashName).update(parts.join(":"), "latin1").digest("hex");
    const offered = this.parameters.qop?.toLowerCase().split(/[\s,]+/) ?? [];
    const qop = ["auth", "auth-int"].find((kind) => offered.includes(kind));
    const count = (++this.#uses).toString(16).padStart(8, "0");
    const isSession = /-sess$/i.test(algorithm ?? "");
    const hidesUser = userhash?.toLowerCase() === "true";

    const secret = isSession ? hash(hash(user, realm, password), nonce, cnonce) : hash(user, realm, password);
    const content = qop === "auth-int" ? [hash(typeof body === "function" ? "" : bytesOf(body ?? ""))] : [];
    const response = hash(secret, nonce, ...(qop ? [count, cnonce, qop] : []), hash(method, target, ...content));
    const quoted = {
      username: hidesUser ? hash(user, realm) : user,
      realm,
      nonce,
      uri: target,
      response,
      opaque,
      cnonce: qop || isSession ? cnonce : undefined,
    };
    const bare = { algorithm, qop, nc: qop && count, userhash: hidesUser ? "true" : undefined };
    const fields = [...fieldsOf(quoted, (value) => `"${value.replace(/["\\]/g, "\\$&")}"`), ...fieldsOf(bare, String)];
    return `Digest ${fields.join(", ")}`;
  }
}

function fieldsOf(fields: Record<string, string | undefined>, write: (value: string) => string): string[] {
  return Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${write(value)}`]));
}
