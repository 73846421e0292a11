import { BBFetchException, ParameterError } from "@bb-fetch2/errors";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { track } from "./cleanup";
import { accepts } from "./ports";
import { tempDir } from "./temp-dir";
import { requireTool } from "./tools";

/** How {@link startProcess} runs a daemon. */
export interface ProcessOptions {
  /** The loopback port that the daemon has been told to listen on. */
  readonly port: number;
  readonly cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** How long to wait for the port. The default is 30 seconds. */
  readonly timeoutMs?: number;
}

/** A running daemon. */
export interface TestProcess {
  readonly pid: number;
  readonly port: number;
  /** What it has written to stdout and stderr so far. */
  readonly output: string;
  /** Kills it and its children. {@link cleanup} does so too. */
  close(): Promise<void>;
}

const POLL_MS = 15;

/**
 * Starts a daemon and waits until its port on 127.0.0.1 accepts connections. The daemon has to stay in the foreground.
 *
 * @example
 * const port = await freePort();
 * await startProcess("svnserve", ["-d", "--foreground", "--listen-host=127.0.0.1", `--listen-port=${port}`], { port });
 */
export async function startProcess(
  command: string,
  args: readonly string[],
  { port, cwd, env, timeoutMs = 30_000 }: ProcessOptions,
): Promise<TestProcess> {
  const program = requireTool(command, env?.PATH);
  if (await accepts(port)) throw new ParameterError(`Port ${port} is in use.`, { hint: "Take one from freePort()." });
  // A file, unlike a pipe, does not fill up while a test blocks in a synchronous call.
  const log = join(tempDir(), "output");
  const fd = openSync(log, "a");
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
    stdio: ["ignore", fd, fd],
  });
  closeSync(fd);
  await once(child, "spawn");
  const pid = child.pid as number;
  child.unref();

  let running = true;
  const release = (): void => {
    if (running) for (const target of [...descendants(pid), -pid]) kill(target);
  };
  const exited = once(child, "exit").then(() => {
    running = false;
    kill(-pid);
    forget();
  });
  const close = async (): Promise<void> => {
    child.ref();
    release();
    await exited;
  };
  const forget = track({ release, close });

  for (let waited = 0; !(await accepts(port)); waited += POLL_MS) {
    if (!running || waited >= timeoutMs) {
      const what = running ? `took over ${timeoutMs} ms` : `ended (${child.signalCode ?? child.exitCode})`;
      await close();
      throw new BBFetchException(`"${command}" ${what} without opening port ${port}:\n${readFileSync(log, "utf8")}`, {
        code: "TOOL_FAILED",
        hint: "It has to stay in the foreground and listen on 127.0.0.1.",
      });
    }
    await sleep(POLL_MS);
  }
  return {
    pid,
    port,
    get output() {
      return readFileSync(log, "utf8");
    },
    close,
  };
}

/** Finds the children that have left the process group, as those of sshd do. Only Linux tells. */
function descendants(root: number): number[] {
  const pids = existsSync("/proc/self/stat") ? readdirSync("/proc").map(Number).filter(Boolean) : [];
  const parents = new Map(pids.map((pid) => [pid, parentOf(pid)]));
  const below = (parent: number): number[] =>
    pids.filter((pid) => parents.get(pid) === parent).flatMap((pid) => [pid, ...below(pid)]);
  return below(root);
}

function parentOf(pid: number): number | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    return Number(stat.slice(stat.lastIndexOf(")")).split(" ")[2]);
  } catch {
    return undefined;
  }
}

function kill(target: number): void {
  try {
    process.kill(target, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
