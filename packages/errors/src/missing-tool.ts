import type { ErrorDetails } from "./base";

/** Tools whose package has another name. The names are Debian's. */
const PACKAGES: ReadonlyMap<string, string> = new Map([
  ["7z", "p7zip-full"],
  ["7za", "p7zip-full"],
  ["ar", "binutils"],
  ["aws", "awscli"],
  ["bzr", "brz"],
  ["cleartool", "IBM ClearCase"],
  ["flock", "util-linux"],
  ["gcloud", "google-cloud-cli"],
  ["gsutil", "google-cloud-cli"],
  ["hg", "mercurial"],
  ["p4", "helix-cli"],
  ["rcleartool", "IBM ClearTeam Explorer"],
  ["scp", "openssh-client"],
  ["sftp", "openssh-client"],
  ["ssh", "openssh-client"],
  ["svn", "subversion"],
  ["xz", "xz-utils"],
]);

/**
 * The arguments for an error that says a host tool is missing and names its package.
 *
 * @example
 * throw new UnpackError(...missingTool("xz"));
 */
export function missingTool(tool: string, details: ErrorDetails = {}): [reason: string, details: ErrorDetails] {
  const name = tool.slice(tool.lastIndexOf("/") + 1);
  const hint = `Install the package "${PACKAGES.get(name) ?? name}", or put "${name}" on PATH.`;
  return [`The host tool "${tool}" was not found.`, { code: "MISSING_TOOL", hint, ...details }];
}
