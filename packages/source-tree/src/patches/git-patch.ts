import { existsSync, realpathSync } from "node:fs";
import { devNull } from "node:os";
import { basename, dirname, join } from "node:path";
import { isWithin } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import { runTool } from "@bb-fetch2/host-tools";
import type { RunResult } from "@bb-fetch2/host-tools";
import type { GnuPatch, Workshop } from "./gnu-patch";
import { ALREADY_APPLIED } from "./result";
import type { Outcome, PatchJob } from "./result";

/** A tarball can bring a repository along, whose configuration must not have git run a command. */
const INERT = {
  "core.hooksPath": devNull,
  "core.fsmonitor": "false",
  "commit.gpgSign": "false",
  "gc.auto": "0",
  "maintenance.auto": "false",
  "protocol.allow": "never",
  "submodule.recurse": "false",
};
const NAMES_COMMAND = /^(filter\..*\.(clean|smudge|process|required)|merge\..*\.driver|diff\..*\.(command|textconv))$/;

/** What `PATCHTOOL = "git"` needs besides a patch. */
export interface GitSettings {
  /** No repository above this folder is used. */
  readonly root: string;
  readonly name: string;
  readonly email: string;
  /** Whether a source has `subpath=`, so that its checkout lacks files and `git am` cannot work in it. */
  readonly hasSubpath: boolean;
}

type Git = (args: readonly string[], options?: { allowFailure?: boolean; plain?: boolean }) => Promise<RunResult>;

/** Makes a commit of each patch: with `git am`, else from what `git apply` or `patch` makes of it. */
export class GitPatch {
  readonly #repositories = new Map<string, Git>();

  constructor(
    private readonly gnuPatch: GnuPatch,
    private readonly workshop: Workshop,
    private readonly settings: GitSettings,
  ) {}

  async apply(job: PatchJob): Promise<Outcome> {
    const git = this.#repositories.get(job.folder) ?? (await this.#open(job.folder));
    this.#repositories.set(job.folder, git);
    const operands = [`-p${job.striplevel}`, job.file];
    let outcome: Outcome | undefined;
    if (!this.settings.hasSubpath || !(await git(["status", "--short"])).stdout) {
      const options = ["--3way", "--keep-cr", "--no-scissors", "--committer-date-is-author-date"];
      const mail = await git(["am", ...options, ...operands], { allowFailure: true });
      if (mail.exitCode === 0) return /^No changes -- /m.test(mail.stdout) ? ALREADY_APPLIED : { status: "applied" };
      await git(["am", "--abort"], { allowFailure: true });
      await git(["reset", "--quiet", "--hard"]);
      await git(["clean", "--force"]);
      const plain = await git(["apply", ...operands], { allowFailure: true, plain: true });
      if (plain.exitCode === 0) outcome = { status: "applied" };
    }
    if (!outcome) await this.gnuPatch.settle();
    outcome ??= await this.gnuPatch.apply(job, { force: false });
    if (outcome.status === "failed" || outcome.status === "already-applied") return outcome;
    await git(["add", "--force", "--all", "."]);
    await git(["commit", "--quiet", "--allow-empty", `--message=Apply ${basename(job.file)}`]);
    return outcome;
  }

  /** Git in the repository that a folder is in. Where there is none, the folder becomes one. */
  async #open(folder: string): Promise<Git> {
    const [root, cwd] = [realpathSync(this.settings.root), realpathSync(folder)];
    let top = cwd;
    while (top !== root && !existsSync(join(top, ".git"))) top = dirname(top);
    if (!existsSync(join(top, ".git"))) {
      const git = this.#gitIn(cwd, cwd, INERT);
      await git(["init", "--quiet"]);
      await git(["add", "."]);
      await git(["commit", "--quiet", "--allow-empty", "--message=The source before its patches"]);
      return git;
    }
    const git = this.#gitIn(cwd, top, INERT);
    const { stdout } = await git(["rev-parse", "--path-format=absolute", "--git-dir", "--git-common-dir"]);
    if (!stdout.split("\n").every((path) => path === "" || isWithin(root, realpathSync(path)))) {
      throw new UnpackError(`${join(top, ".git")} leads to a repository outside the tree.`, { code: "PATH_ESCAPE" });
    }
    const keys = (await git(["config", "--list", "--name-only", "--null"])).stdout.split("\0");
    const emptied = keys.filter((key) => NAMES_COMMAND.test(key)).map((key) => [key, ""] as const);
    return this.#gitIn(cwd, top, { ...INERT, ...Object.fromEntries(emptied) });
  }

  #gitIn(cwd: string, top: string, config: Readonly<Record<string, string>>): Git {
    const { PATH, scratch, signal } = this.workshop;
    const entries = Object.entries({ ...config, "user.name": this.settings.name, "user.email": this.settings.email });
    const env: Record<string, string> = {
      PATH,
      HOME: scratch,
      LC_ALL: "C",
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_CONFIG_COUNT: String(entries.length),
    };
    for (const [at, [key, value]] of entries.entries()) {
      Object.assign(env, { [`GIT_CONFIG_KEY_${at}`]: key, [`GIT_CONFIG_VALUE_${at}`]: value });
    }
    return (args, { allowFailure, plain } = {}) => {
      // Outside any repository, `git apply` takes names as relative to the current folder.
      const place = plain ? { GIT_DIR: devNull } : { GIT_DIR: join(top, ".git"), GIT_WORK_TREE: top };
      return runTool(["git", ...args], { cwd, env: { ...env, ...place }, allowFailure, signal });
    };
  }
}
