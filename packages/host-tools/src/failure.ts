import { FetchError } from "@bb-fetch2/errors";

const LOST_CONNECTION = [
  // The system, and ssh
  "Connection reset|Connection closed by|closed by remote host|(kex|ssh)_exchange_identification",
  // git, curl and their TLS libraries
  "early EOF|unexpected (disconnect|EOF)|transfer closed|Empty reply from server|(Recv|Send) failure",
  "bytes missing|bytes of body are still expected|non-properly terminated|was not closed cleanly|SSL_ERROR_SYSCALL",
  // svn, hg, bzr and cvs
  "closed unexpectedly|unexpectedly closed|truncated HTTP response|ended unexpectedly|Remote end closed connection",
  "incomplete response|Unexpected end of message|end of file from server|recv\\(\\) from server .*EOF",
];

/** What tools print, in the C locale, for the failures that the pipeline treats specially. */
const KINDS: readonly (readonly [pattern: RegExp, code: string, transient: boolean])[] = [
  [/No space left on device|Disk quota exceeded/i, "DISK_FULL", false],
  [/Temporary failure in name resolution/i, "HOST_NOT_FOUND", true],
  [
    /Could(n't| not) resolve (host|proxy)|Name or service not known|No address associated with hostname|unable to (look up|resolve host)|Unknown host|no such host/i,
    "HOST_NOT_FOUND",
    false,
  ],
  [/No route to host|Network is unreachable/i, "HOST_UNREACHABLE", true],
  [/Connection timed out|Failed to connect .*Timeout was reached/i, "NO_ANSWER", true],
  [/Connection refused|Could(n't| not) connect to server/i, "CONNECTION_REFUSED", true],
  [/Operation too slow|timed out|Timeout was reached|connection timeout|i\/o timeout/i, "TIMED_OUT", true],
  // Tools go on to say that the connection was closed, but asking again would not change ssh's mind.
  [/Permission denied \(|Host key verification failed/, "TOOL_FAILED", false],
  [/(returned error:|HTTP( Error| status)?|server error|handle http code) (408|429|50[0234])\b/i, "SERVER_ERROR", true],
  [new RegExp(LOST_CONNECTION.join("|"), "i"), "CONNECTION_LOST", true],
];

const SHOWN_LINES = 12;
const SHOWN_CHARACTERS = 2000;

/**
 * The error for a host tool that failed: the end of what it said, and whether a retry may help. The arguments are
 * left out, since they may hold a password.
 *
 * @param status its exit code, or the signal that ended it.
 */
export function toolFailure(tool: string, status: number | string, output: string): FetchError {
  const lines = output.split(/[\r\n]+/).filter((line) => line.trim());
  const said = lines.slice(-SHOWN_LINES).join("\n").slice(-SHOWN_CHARACTERS);
  const [, code = "TOOL_FAILED", transient = false] = KINDS.find(([pattern]) => pattern.test(said)) ?? [];
  const ending = typeof status === "number" ? `exited with ${status}` : `was ended by ${status}`;
  return new FetchError(said ? `${tool} ${ending}: ${said}` : `${tool} ${ending}, and printed no message.`, {
    code,
    transient,
  });
}
