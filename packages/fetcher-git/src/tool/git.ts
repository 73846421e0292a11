import { join } from "node:path";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Context, DownloadContext, RunResult } from "@bb-fetch2/fetcher-core";
import { runTool, toolFailure, withoutLogin } from "@bb-fetch2/host-tools";
import type { Remote } from "../details";
import { accessTo, baseEnvironment, hiddenSetting, SETTINGS } from "./environment";
import type { Environment } from "./environment";
import { isRefusal, remoteFailure } from "./failures";

const UNITS: Readonly<Record<string, number>> = { bytes: 1, KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };

export interface GitOptions {
  /** `key=value` settings for this command. */
  readonly config?: readonly string[];
  readonly env?: Environment;
  readonly input?: string;
  /** The server that the command contacts. */
  readonly remote?: Remote;
}

/** Git, bound to one repository. It is named outright, so git never looks for one in the folders above. */
export class Git {
  private constructor(
    private readonly context: Context,
    /** The repository's own folder. Empty where there is none yet. */
    readonly gitDir: string,
    readonly workTree?: string,
    /** The folder that really holds its objects and refs, where `gitDir` only has links to them. */
    readonly store = gitDir,
  ) {}

  /** For the commands that make a repository, or need none. */
  static outside(context: Context): Git {
    return new Git(context, "");
  }

  static bare(context: Context, gitDir: string, store = gitDir): Git {
    return new Git(context, gitDir, undefined, store);
  }

  static inWorkTree(context: Context, workTree: string, gitDir = join(workTree, ".git")): Git {
    return new Git(context, gitDir, workTree);
  }

  /** Resolves to the output, and throws if git fails. */
  async run(args: readonly string[], options: GitOptions = {}): Promise<string> {
    const result = await this.attempt(args, options);
    if (result.exitCode !== 0) throw this.failure(result, options.remote);
    return result.stdout;
  }

  /** Resolves to the output without its last line break, or to `undefined` if git fails. */
  async ask(args: readonly string[]): Promise<string | undefined> {
    const { exitCode, stdout } = await this.attempt(args);
    return exitCode === 0 ? stdout.replace(/\n$/, "") : undefined;
  }

  /** The commit that a revision or ref leads to, if the repository has it. */
  commitOf(revision: string): Promise<string | undefined> {
    return this.ask(["rev-parse", "--quiet", "--verify", `${revision}^{commit}`]);
  }

  /** Like `commitOf`, for several in one process. */
  async commitsOf(...revisions: string[]): Promise<(string | undefined)[]> {
    const input = revisions.map((revision) => `${revision}^{commit}\n`).join("");
    const lines = (await this.attempt(["cat-file", "--batch-check=%(objectname)"], { input })).stdout.split("\n");
    return revisions.map((_, index) => /^[0-9a-f]+$/.exec(lines[index] ?? "")?.[0]);
  }

  /** Whether `revision` is `tip` or in its history. False too where either is missing. */
  async isAncestor(revision: string, tip: string): Promise<boolean> {
    return (await this.ask(["merge-base", "--is-ancestor", revision, tip])) !== undefined;
  }

  failure({ exitCode, stderr, stdout }: RunResult, remote?: Remote): FetchError {
    const said = stderr.replace(/^(Cloning into |(remote: )?[A-Z][a-z]+ (objects|deltas): ).*[\r\n]/gm, "");
    const error = toolFailure("git", exitCode < 0 ? "a signal" : exitCode, said || stdout);
    return remote ? remoteFailure(error, remote) : error;
  }

  /** Resolves to how git ended, be that a failure. */
  async attempt(args: readonly string[], options: GitOptions = {}): Promise<RunResult> {
    const { remote } = options;
    if (!remote) return this.#start(args, options);
    const at = (address: string): Promise<RunResult> => {
      // git-lfs and git-annex contact the clone's origin, whose stored address has no login.
      const origin =
        args[0] === "lfs" ? `remote.origin.url=${address}` : `url.${address}.insteadOf=${withoutLogin(address)}`;
      const env = args.includes(remote.address) ? {} : hiddenSetting(origin, this.context);
      const words = args.map((word) => (word === remote.address ? address : word));
      return this.#start(words, { ...options, env: { ...options.env, ...env }, remote: { ...remote, address } });
    };
    if (remote.scpAddress) {
      // A rule of the user's for the ssh:// spelling, which is the one that BitBake uses, still counts.
      const rewritten = await this.#start(["ls-remote", "--get-url", "--", remote.address], {
        env: { GIT_DIR: "/dev/null" },
      });
      return at(rewritten.stdout.trim() === remote.address ? remote.scpAddress : remote.address);
    }
    const mayBeToken = remote.protocol.startsWith("http") && remote.user && !remote.password;
    if (!mayBeToken || !args.includes(remote.address)) return at(remote.address);
    // A user name alone may be a token, which must not be an argument. If it is not one, the user's credential helper
    // or .netrc has the password, and is asked through the address.
    const asToken = await at(withoutLogin(remote.address));
    const isRefused = asToken.exitCode !== 0 && isRefusal(this.failure(asToken, remote));
    return isRefused ? this.#start(args, options) : asToken;
  }

  async #start(args: readonly string[], { config = [], env: extra, input, remote }: GitOptions): Promise<RunResult> {
    const { context, gitDir, workTree } = this;
    const access = remote && accessTo(remote, context);
    // A clone in the cache may have come from a mirror's tarball, hooks and all.
    const noHooks = gitDir && !workTree ? ["core.hooksPath=/dev/null"] : [];
    const settings = [...SETTINGS, ...noHooks, ...(access?.config ?? []), ...config];
    const words = [...settings.flatMap((setting) => ["-c", setting]), ...args];
    const location = gitDir ? { GIT_DIR: gitDir, GIT_WORK_TREE: workTree } : {};
    let answered = !["clone", "fetch", "ls-remote"].includes(args[0] ?? "");
    const invocation = {
      cwd: workTree ?? (gitDir || undefined),
      env: { ...context.env, ...baseEnvironment(context), ...location, ...access?.env, ...extra },
      input,
      signal: context.signal,
      idleTimeoutMs: context.settings.idleTimeoutMs,
      onlyWaitsForServer: remote?.protocol === "ssh",
      onStderr(text: string): void {
        answered ||= text.includes("remote:");
        if (remote) reportProgress(text, context);
      },
    };

    const command = context.command("git", []);
    try {
      // simple-git takes no more than two words for its binary.
      if (command.length === 0) return await (await import("./simple-git")).invoke(words, invocation);
      return await runTool([...command, ...words], {
        ...invocation,
        allowFailure: true,
        secrets: [remote?.password ?? ""],
      });
    } catch (error) {
      const isSilence = error instanceof BBFetchException && error.code === "TIMED_OUT";
      if (!isSilence || !remote || answered || remote.protocol.startsWith("http")) throw error;
      throw remoteFailure(new FetchError(error.reason, { code: "NO_ANSWER", transient: true }), remote);
    }
  }
}

function reportProgress(text: string, context: Context & Partial<Pick<DownloadContext, "progress">>): void {
  const [, amount, unit = ""] = /Receiving objects: .*, ([\d.]+) (\w+) \|/.exec(text) ?? [];
  if (amount) context.progress?.(Math.round(Number(amount) * (UNITS[unit] ?? 1)));
}
