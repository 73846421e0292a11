import { FetchError } from "@bb-fetch2/errors";

/** What tools print, in the C locale, for the failures that the pipeline treats specially. */
const KINDS: readonly (readonly [pattern: RegExp, code: string, transient: boolean])[] = [
  [/No space left on device|Disk quota exceeded/i, "DISK_FULL", false],
  [/Connection refused|Couldn't connect to server/i, "CONNECTION_REFUSED", true],
  [/Temporary failure in name resolution/i, "HOST_NOT_FOUND", true],
  [
    /Could not resolve host|Name or service not known|unable to (look up|resolve host)|Unknown hostname/i,
    "HOST_NOT_FOUND",
    false,
  ],
  [/No route to host|Network is unreachable/i, "HOST_UNREACHABLE", true],
  [/Connection timed out/i, "NO_ANSWER", true],
  [/Operation too slow|timed out/i, "TIMED_OUT", true],
  [
    /Connection reset|early EOF|unexpected disconnect|transfer closed|Empty reply from server/i,
    "CONNECTION_LOST",
    true,
  ],
  [/(returned error:|HTTP( Error)?) (408|429|50[0234])\b/i, "SERVER_ERROR", true],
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
  return new FetchError(said ? `${tool} ${ending}: ${said}` : `${tool} ${ending}, and said nothing.`, {
    code,
    transient,
  });
}
