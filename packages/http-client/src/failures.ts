import { BBFetchException, errnoOf, FetchError, messageOf } from "@bb-fetch2/errors";

type Kind = readonly [code: string, reason: string, transient: boolean];

const LOST: Kind = ["CONNECTION_LOST", "The connection was lost", true];
const UNREACHABLE: Kind = ["HOST_UNREACHABLE", "There is no route to the host", true];
const BY_ERRNO: Readonly<Record<string, Kind>> = {
  ECONNREFUSED: ["CONNECTION_REFUSED", "The connection was refused", true],
  ENOTFOUND: ["HOST_NOT_FOUND", "The host's name is not known", false],
  EAI_AGAIN: ["HOST_NOT_FOUND", "The host's name could not be looked up", true],
  EHOSTUNREACH: UNREACHABLE,
  ENETUNREACH: UNREACHABLE,
  ETIMEDOUT: ["NO_ANSWER", "The connection timed out", true],
};

const LOGIN_HINT = "Give a login in the URL, in ~/.netrc or through the headers option, and check that it is valid.";

/** Whether an error is that of a local file, and so no fault of the network. */
export function isFileError(thrown: unknown): boolean {
  const errno = errnoOf(thrown);
  return errno !== undefined && ("path" in (thrown as object) || /^E(NOSPC|DQUOT|FBIG|IO|ISDIR)$/.test(errno));
}

/** The error for a socket that failed. `peer` is the host or proxy that it led to. */
export function networkFailure(thrown: unknown, peer: string): BBFetchException {
  if (thrown instanceof BBFetchException) return thrown;
  const errno = errnoOf(thrown) ?? "";
  if (/ALERT_.*(CERTIFICATE|UNKNOWN_CA)/.test(errno)) {
    return new FetchError(`${peer} wants a client certificate that it trusts (${errno}).`, {
      code: "ACCESS_DENIED",
      hint: "Name yours with certificate = FILE and private_key = FILE in ~/.wgetrc.",
    });
  }
  if (/CERT|SIGNATURE|ISSUER|INVALID_(CA|PURPOSE)/.test(errno)) {
    return new FetchError(`The certificate of ${peer} is not trusted (${errno}).`, {
      code: "BAD_CERTIFICATE",
      hint: 'For a private CA, set SSL_CERT_FILE to its PEM file. BB_CHECK_SSL_CERTS = "0" turns the check off.',
    });
  }
  if (/^(HPE_|EPROTO|ERR_SSL)/.test(errno)) {
    return new FetchError(`${peer} does not speak the URL's protocol (${errno}).`, {
      code: "BAD_REPLY",
      hint: "Check the scheme and the port.",
    });
  }
  const [code, reason, transient] = BY_ERRNO[errno] ?? LOST;
  return new FetchError(`${reason}: ${peer} (${errno || messageOf(thrown).replace(/^.*reason: /, "")}).`, {
    code,
    transient,
  });
}

/** The error for a reply whose end cannot be told, unless a checksum vouches for it. */
export function irregularReply(reason: string): FetchError {
  return new FetchError(reason, {
    code: "BAD_REPLY",
    hint: "Check the URL's scheme and port. Such a reply is accepted only if it has the checksum that the recipe gives.",
  });
}

/** The error for a peer that went quiet, before its answer or in the middle of it. */
export function silence(peer: string, ms: number, answered: boolean): FetchError {
  return new FetchError(`${peer} timed out: it sent nothing ${answered ? "more " : ""}for ${ms} ms.`, {
    code: answered ? "TIMED_OUT" : "NO_ANSWER",
    transient: true,
  });
}

/** The error for an HTTP status that is not the file. `from` names the server, where it is not the one that was asked. */
export function statusFailure(status: number, statusText: string, from?: string, retryAfter?: string): FetchError {
  const reason = `HTTP ${status}${statusText ? ` ${statusText}` : ""}${from ? `, from ${from}` : ""}.`;
  if (status === 404 || status === 410) return new FetchError(reason, { code: "NOT_FOUND" });
  if (status === 401 || status === 403) return new FetchError(reason, { code: "ACCESS_DENIED", hint: LOGIN_HINT });
  if (status === 407) {
    return new FetchError(reason, { code: "ACCESS_DENIED", hint: "Put user:password@ in the proxy's address." });
  }
  if (status === 408 || status === 425 || status === 429 || (status >= 500 && status !== 501)) {
    return new FetchError(reason, { code: "SERVER_ERROR", transient: true, retryAfterMs: wait(retryAfter) });
  }
  return new FetchError(reason, { code: "BAD_REPLY" });
}

function wait(retryAfter = ""): number | undefined {
  const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return ms > 0 ? ms : undefined;
}

/** The error for an FTP reply of 400 or more. */
export function ftpFailure(status: number, text: string): FetchError {
  const reason = `FTP ${text.trim()}`;
  if (status === 530) return new FetchError(reason, { code: "ACCESS_DENIED", hint: LOGIN_HINT });
  if (status === 550 || status === 551) return new FetchError(reason, { code: "NOT_FOUND" });
  return new FetchError(reason, status < 500 ? { code: "SERVER_ERROR", transient: true } : { code: "BAD_REPLY" });
}
