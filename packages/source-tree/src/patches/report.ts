import type { PatchHunk } from "./result";

const ON_FILE =
  /^(?:patching|checking) (?:file|symbolic link) (.*?)(?: \((?:renamed|copied|read|already renamed) from .*\))?$/;
const ON_HUNK = /^Hunk #(\d+) (FAILED|ignored|succeeded) at (\d+)(?: with fuzz (\d+))?/;
const NAMED_IN_PATCH = /^\|(?:\+\+\+ |--- |diff --git \S+ )(?!\/dev\/null)([^\t]+)/;
const WHOLE_FILE =
  /^(?:File (.*) is not a regular file|The next patch would \w+ (?:out )?the file (.*),$|Not deleting file (.*) as content|Invalid file name (.*) -- )/;

/** The hunks that GNU patch says it has applied with fuzz, or could not apply. */
export function hunksIn(output: string, striplevel: number): PatchHunk[] {
  const hunks: PatchHunk[] = [];
  let file = "";
  for (const line of output.split("\n")) {
    const named = NAMED_IN_PATCH.exec(line)?.[1];
    file = ON_FILE.exec(line)?.[1] ?? (named && (named.split("/").slice(striplevel).join("/") || named)) ?? file;
    const [, hunk, verb, at, fuzz] = ON_HUNK.exec(line) ?? [];
    const whole = WHOLE_FILE.exec(line)?.slice(1).find(Boolean);
    if (hunk && (fuzz || verb !== "succeeded")) {
      hunks.push({ file, hunk: Number(hunk), line: Number(at), ...(fuzz && { fuzz: Number(fuzz) }) });
    } else if (whole ?? line.startsWith("No file to patch")) hunks.push({ file: whole ?? file });
  }
  return hunks;
}

export function describeHunk({ file, hunk, line, fuzz }: PatchHunk): string {
  if (hunk === undefined) return `${file} is missing, or is not the file that the patch expects.`;
  return `Hunk ${hunk} of ${file} ${fuzz ? `needs fuzz ${fuzz}` : "does not fit"} at line ${line}.`;
}
