import { accessSync, constants, lstatSync, mkdtempSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { FetchError, missingTool } from "@bb-fetch2/errors";
import { runTool } from "@bb-fetch2/host-tools";
import type { RunResult } from "@bb-fetch2/host-tools";
import { compareVersions } from "@bb-fetch2/releases";
import { nextTick } from "../files/clock";
import { changedFiles, restore } from "./backups";
import { describeHunk, hunksIn } from "./report";
import { ALREADY_APPLIED } from "./result";
import type { Outcome, PatchJob } from "./result";

/** From this version on, `patch` follows no `..`, absolute name or link out of the folder that it works in. */
const CONTAINED_SINCE = "2.7.6";

/** What `patch` says where it will not do as it is told, whatever the files hold. */
const REFUSAL = /dangerous file name|^Invalid file name|binary diffs are not supported/m;

/** Where and how the tools of one tree run. */
export interface Workshop {
  /** The host's own. */
  readonly PATH: string;
  /** On the tree's file system, and outside the tree. */
  readonly scratch: string;
  readonly signal: AbortSignal | undefined;
}

/** The host's GNU patch. It applies a patch whole or not at all, and leaves no `.orig` or `.rej` file. */
export class GnuPatch {
  private constructor(
    private readonly tool: string,
    private readonly workshop: Workshop,
  ) {}

  static async find(workshop: Workshop): Promise<GnuPatch> {
    const folders = workshop.PATH.split(delimiter).filter(Boolean);
    const tool = ["gpatch", "patch"].flatMap((name) => folders.map((at) => resolve(at, name))).find(isExecutable);
    if (!tool) throw new FetchError(...missingTool("patch"));
    const { stdout } = await runTool([tool, "--version"], { env: {}, allowFailure: true, signal: workshop.signal });
    const version = /^GNU patch (\S+)/.exec(stdout)?.[1];
    if (version && compareVersions(version, CONTAINED_SINCE) >= 0) return new GnuPatch(tool, workshop);
    throw new FetchError(`${tool} is not GNU patch ${CONTAINED_SINCE} or later, so it may write outside the tree.`, {
      code: "MISSING_TOOL",
      hint: 'Put a current GNU patch on PATH, as "patch" or "gpatch".',
    });
  }

  /** Call it after writing to the tree. An undo tells the empty files that were there from new ones by their age. */
  async settle(): Promise<void> {
    await nextTick(join(this.workshop.scratch, "clock"));
  }

  /** @param force as quilt does, go on where the first hunk looks as if it had been applied. */
  async apply(job: PatchJob, { force }: { readonly force: boolean }): Promise<Outcome> {
    const { outcome, isRefused, undo } = await this.#try(job, force);
    if (outcome.status === "applied") return outcome;
    undo();
    if (isRefused) return outcome;
    // With fuzz, a patch that only adds lines fits a second time.
    const reverse = await this.#run(job, ["--force", "--reverse", "--fuzz=0", "--dry-run"]);
    if (reverse.exitCode === 0 && !reverse.stdout.includes("(already renamed")) return ALREADY_APPLIED;
    return outcome.status === "failed" ? outcome : (await this.#try(job, force)).outcome;
  }

  async #try(job: PatchJob, force: boolean): Promise<{ outcome: Outcome; isRefused: boolean; undo: () => void }> {
    const { scratch } = this.workshop;
    // patch minds links only on relative paths, and one backup may be a link that the next would be written through.
    const inTree = mkdtempSync(join(job.folder, ".bb-fetch2-"));
    const backups = join(scratch, basename(inTree));
    const startedAt = statSync(inTree, { bigint: true }).ctimeNs;
    const mode = force ? ["--force"] : ["--batch", "--forward"];
    const result = await this.#run(job, [...mode, "--backup", `--prefix=${basename(inTree)}/`]).finally(() =>
      renameSync(inTree, backups),
    );
    const changed = changedFiles(backups);
    const inGit = changed.find((path) => /(^|\/)\.git(\/|$)/i.test(path));
    const outcome: Outcome = inGit
      ? { status: "failed", message: `It changes ${inGit}, through which git could be made to run a command.` }
      : outcomeOf(result, job.striplevel);
    if (outcome.status === "applied") rmSync(backups, { recursive: true });
    const isEmpty = (path: string): boolean => lstatSync(join(job.folder, path), { throwIfNoEntry: false })?.size === 0;
    if (changed.some(isEmpty)) await this.settle();
    const isRefused = outcome.status === "failed" && (inGit !== undefined || REFUSAL.test(result.stdout));
    return { outcome, isRefused, undo: () => restore(backups, job.folder, startedAt) };
  }

  #run({ file, folder, striplevel }: PatchJob, options: readonly string[]): Promise<RunResult> {
    const { scratch, signal } = this.workshop;
    const common = [`--strip=${striplevel}`, "--get=0", "--reject-file=-", "--quoting-style=literal"];
    // No variable changes what it does, and it finds no other program, such as ed.
    const env = { PATH: "/dev/null", TMPDIR: scratch, LC_ALL: "C" };
    const command = [this.tool, ...common, ...options, `--input=${file}`];
    return runTool(command, { cwd: folder, env, allowFailure: true, signal });
  }
}

function outcomeOf({ exitCode, stdout, stderr }: RunResult, striplevel: number): Outcome {
  const all = hunksIn(stdout, striplevel);
  if (exitCode === 0) {
    const hunks = all.filter(({ fuzz }) => fuzz);
    if (hunks.length === 0) return { status: "applied" };
    return { status: "applied-with-fuzz", hunks, message: hunks.map(describeHunk).join("\n") };
  }
  const hunks = all.filter(({ fuzz }) => !fuzz);
  const refusals = stdout.split("\n").filter((line) => REFUSAL.test(line));
  const reasons = [...new Set([...hunks.map(describeHunk), ...refusals, stderr.trim()])].filter(Boolean);
  return { status: "failed", hunks, message: reasons.join("\n") || stdout.trim() };
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
