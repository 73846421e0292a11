import { join } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import type { Context, DownloadContext, RunResult } from "@bb-fetch2/fetcher-core";
import { toolFailure } from "@bb-fetch2/host-tools";
import type { Remote } from "../details";
import { accessTo, baseEnvironment, SETTINGS } from "./environment";
import type { Environment } from "./environment";
import { remoteFailure } from "./failures";

const UNITS: Readonly<Record<string, number>> = { bytes: 1, KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };

export interface GitOptions {
  /** `key=value` settings for this command. */
  readonly config?: readonly string[];
  readonly env?: Environment;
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
  ) {}

  /** For the commands that make a repository, or need none. */
  static outside(context: Context): Git {
    return new Git(context, "");
  }

  static bare(context: Context, gitDir: string): Git {
    return new Git(context, gitDir);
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

  failure({ exitCode, stderr, stdout }: RunResult, remote?: Remote): FetchError {
    const said = stderr.replace(/^(Cloning into |(remote: )?[A-Z][a-z]+ (objects|deltas): ).*[\r\n]/gm, "");
    const error = toolFailure("git", exitCode < 0 ? "a signal" : exitCode, said || stdout);
    return remote ? remoteFailure(error, remote) : error;
  }

  async attempt(args: readonly string[], { config = [], env: extra, remote }: GitOptions = {}): Promise<RunResult> {
    const { context, gitDir, workTree } = this;
    const access = remote && accessTo(remote, context);
    // A clone in the cache may have come from a mirror's tarball, hooks and all.
    const noHooks = gitDir && !workTree ? ["core.hooksPath=/dev/null"] : [];
    const settings = [...SETTINGS, ...noHooks, ...(access?.config ?? []), ...config];
    const words = [...settings.flatMap((setting) => ["-c", setting]), ...args];
    const location = gitDir ? { GIT_DIR: gitDir, GIT_WORK_TREE: workTree } : {};
    const env = { ...baseEnvironment(context), ...location, ...access?.env, ...extra };
    const cwd = workTree ?? (gitDir || undefined);

    const command = context.command("git", []);
    // simple-git takes no more than two words for its binary.
    if (command.length > 0) return context.run([...command, ...words], { cwd, env, allowFailure: true });
    const { invoke } = await import("./simple-git");
    const invocation = { cwd, env: { ...context.env, ...env }, signal: context.signal };
    if (!remote || !["clone", "fetch", "ls-remote"].includes(args[0] ?? "")) return invoke(words, invocation);
    return watchTransfer(remote, context, (signal, onStderr) => invoke(words, { ...invocation, signal, onStderr }));
  }
}

/** Reports a transfer's progress, and stops it when the server goes quiet. Over HTTP, git does the latter itself. */
async function watchTransfer(
  remote: Remote,
  context: Context & Partial<Pick<DownloadContext, "progress">>,
  transfer: (signal: AbortSignal, onStderr: (text: string) => void) => Promise<RunResult>,
): Promise<RunResult> {
  const { idleTimeoutMs } = context.settings;
  const stop = new AbortController();
  let answered = false;
  const giveUp = (): void => {
    const reason = `The server timed out: it sent nothing for ${idleTimeoutMs} ms.`;
    const error = new FetchError(reason, { code: answered ? "TIMED_OUT" : "NO_ANSWER", transient: true });
    stop.abort(remoteFailure(error, remote));
  };
  let idle = ["git", "ssh"].includes(remote.protocol) ? setTimeout(giveUp, idleTimeoutMs) : undefined;
  const abort = (): void => stop.abort(context.signal.reason);
  context.signal.throwIfAborted();
  context.signal.addEventListener("abort", abort);
  try {
    return await transfer(stop.signal, (text) => {
      answered ||= text.includes("remote:");
      idle?.refresh();
      const [, amount, unit = ""] = /Receiving objects: .*, ([\d.]+) (\w+) \|/.exec(text) ?? [];
      if (amount) context.progress?.(Math.round(Number(amount) * (UNITS[unit] ?? 1)));
      // What follows is local work, which may be silent for long.
      if (!/Receiving objects: 100%|^From /m.test(text)) return;
      clearTimeout(idle);
      idle = undefined;
    });
  } finally {
    clearTimeout(idle);
    context.signal.removeEventListener("abort", abort);
  }
}
