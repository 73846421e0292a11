import { FetchError } from "@bb-fetch2/errors";
import type { Remote } from "../details";

const SHUT_PORT = ["CONNECTION_REFUSED", "NO_ANSWER", "HOST_UNREACHABLE"];
const DENIED = /Authentication failed|could not read (Username|Password)|Permission denied \(|returned error: 40[13]/;
const MISSING = /not appear to be a git repository|repository .*(not found|does not exist)|repository not exported/i;

/** Gives the failure of a command that contacted a server its code and its way out. */
export function remoteFailure(error: FetchError, { protocol }: Remote): FetchError {
  const { reason, code, transient } = error;
  if (protocol === "git" && SHUT_PORT.includes(code)) {
    const hint = "Many hosts and firewalls close git's own port. Add ;protocol=https to the URL.";
    return new FetchError(reason, { code, transient, hint });
  }
  if (DENIED.test(reason)) {
    const hint = "Check the address. For a private repository, set up an ssh key, a credential helper or ~/.netrc.";
    return new FetchError(reason, { code: "ACCESS_DENIED", hint });
  }
  if (/Host key verification failed/.test(reason)) {
    return new FetchError(reason, { code, hint: "Connect once with ssh, to put the host's key into known_hosts." });
  }
  return MISSING.test(reason) ? new FetchError(reason, { code: "NOT_FOUND" }) : error;
}

/** Whether another login might fare better. Many servers tell a stranger that a private repository does not exist. */
export function isRefusal({ code }: FetchError): boolean {
  return code === "ACCESS_DENIED" || code === "NOT_FOUND";
}
