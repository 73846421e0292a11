import { join } from "node:path";
import { runGit } from "@bb-fetch2/fetcher-git";
import { toolFailure } from "@bb-fetch2/host-tools";
import type { RunResult } from "@bb-fetch2/host-tools";

/** Set where we run inside a hook. They would point git at another repository. */
const OF_ANOTHER_REPOSITORY =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|NAMESPACE|PREFIX|SHALLOW_FILE|GRAFT_FILE|CONFIG|QUARANTINE_PATH|\w*OBJECT_DIRECTOR\w+)$/;

const SETTINGS = {
  // A relative hooksPath of the user's would name a folder of the layer itself.
  "core.hooksPath": "/dev/null",
  "core.fsmonitor": "false",
  "submodule.recurse": "false",
  "checkout.workers": "0",
  "gc.auto": "0",
  "maintenance.auto": "false",
};

export interface GitOptions {
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly settings?: Readonly<Record<string, string>>;
  readonly input?: string;
}

/** Git in one work tree. The repository is named outright, so git never looks for one in the folders above. */
export class Git {
  constructor(
    readonly folder: string,
    private readonly signal: AbortSignal,
  ) {}

  /** Resolves to the output without its last line break, and throws if git fails. */
  async run(args: readonly string[], options?: GitOptions): Promise<string> {
    const { exitCode, stdout, stderr } = await this.attempt(args, options);
    if (exitCode !== 0) throw toolFailure(`git ${args[0]} in ${this.folder}`, exitCode, stderr || stdout);
    return stdout.replace(/\n$/, "");
  }

  /** Like `run`, with `undefined` for a failure. */
  async ask(args: readonly string[], options?: GitOptions): Promise<string | undefined> {
    const { exitCode, stdout } = await this.attempt(args, options);
    return exitCode === 0 ? stdout.replace(/\n$/, "") : undefined;
  }

  commitOf(revision: string, options?: GitOptions): Promise<string | undefined> {
    return this.ask(["rev-parse", "--quiet", "--verify", "--end-of-options", `${revision}^{commit}`], options);
  }

  attempt(args: readonly string[], { env: extra, settings, input }: GitOptions = {}): Promise<RunResult> {
    const { folder, signal } = this;
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_ANOTHER_REPOSITORY.test(name)));
    let count = Number(env.GIT_CONFIG_COUNT) || 0;
    for (const [key, value] of Object.entries({ ...SETTINGS, ...settings })) {
      env[`GIT_CONFIG_KEY_${count}`] = key;
      env[`GIT_CONFIG_VALUE_${count++}`] = value;
    }
    const own = { GIT_DIR: join(folder, ".git"), GIT_WORK_TREE: folder, GIT_CONFIG_COUNT: `${count}`, LANGUAGE: "C" };
    return runGit(args, { cwd: folder, env: { ...env, ...own, GIT_TERMINAL_PROMPT: "0", ...extra }, input, signal });
  }
}
