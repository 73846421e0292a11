import { readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { hashFile, statOf } from "@bb-fetch2/dl-dir";
import type { Operation } from "@bb-fetch2/fetcher-core/engine";
import { commandWords, runTool } from "@bb-fetch2/host-tools";
import type { RunResult } from "@bb-fetch2/host-tools";

/** What fsck says of a history that is oddly written, as many old projects' are, but that is all there. */
const ODDITY = /^(notice: |warning|error in (commit|tag|tree|blob) [0-9a-f]+: \w+: )/;
/** A hook's environment would turn git to another repository's objects. */
const REDIRECTIONS = ["GIT_OBJECT_DIRECTORY", "GIT_ALTERNATE_OBJECT_DIRECTORIES", "GIT_INDEX_FILE", "GIT_COMMON_DIR"];
const SHOWN_LINES = 3;

/** What is wrong with a bare clone, if anything. */
export async function gitDamage(op: Operation, clone: string): Promise<string | undefined> {
  const complaints = complaintsOf(await runGit(op, clone, ["fsck", "--no-dangling", "--no-progress"]));
  const faults = complaints.filter((line) => !ODDITY.test(line));
  return faults.length > 0 ? `git fsck: ${faults.slice(0, SHOWN_LINES).join("\n")}` : lfsDamage(op, clone);
}

/** What is wrong with a Mercurial clone, if anything. */
export async function hgDamage(op: Operation, clone: string): Promise<string | undefined> {
  const faults = complaintsOf(await run(op, "hg", [`--repository=${clone}`, "--quiet", "verify"]));
  return faults.length > 0 ? `hg verify: ${faults.slice(0, SHOWN_LINES).join("\n")}` : undefined;
}

/** An LFS object is named by its sha256. */
async function lfsDamage(op: Operation, clone: string): Promise<string | undefined> {
  const folder = join(clone, "lfs", "objects");
  for (const name of statOf(folder) ? await readdir(folder, { recursive: true }) : []) {
    if (!/\/[0-9a-f]{64}$/.test(name)) continue;
    const { sha256 } = await hashFile(join(folder, name), ["sha256"], op.signal);
    if (sha256 !== basename(name)) return `The LFS object ${basename(name)} has the sha256 ${sha256}.`;
  }
  return undefined;
}

/** The last part of the URL of each submodule that a bare clone has had, on any branch. */
export async function submoduleNames(op: Operation, clone: string): Promise<Set<string>> {
  const plainPatches = ["--format=", "--patch", "--no-color", "--no-ext-diff", "--no-textconv"];
  const { stdout } = await runGit(op, clone, ["log", "--all", ...plainPatches, "--", ".gitmodules"]);
  const urls = stdout.match(/^\+\s*url\s*=.*/gm) ?? [];
  return new Set(urls.flatMap((line) => /([^/:"\s]+?)(?:\.git)?\/?"?\s*$/.exec(line)?.[1] ?? []));
}

/** The output of a checking tool that failed. None where it succeeded. */
function complaintsOf({ exitCode, stdout, stderr }: RunResult): string[] {
  if (exitCode === 0) return [];
  const lines = `${stderr}\n${stdout}`.split("\n").filter(Boolean);
  return lines.length > 0 ? lines : [`exit code ${exitCode}`];
}

function runGit(op: Operation, clone: string, args: string[]): Promise<RunResult> {
  return run(op, "git", [`--git-dir=${clone}`, ...args]);
}

function run(op: Operation, tool: string, args: string[]): Promise<RunResult> {
  const words = commandWords(op.d.getVar(`FETCHCMD_${tool}`) ?? "", `FETCHCMD_${tool}`);
  const env = { ...op.env, ...Object.fromEntries(REDIRECTIONS.map((name) => [name, undefined])) };
  return runTool([...(words.length > 0 ? words : [tool]), ...args], { env, signal: op.signal, allowFailure: true });
}
