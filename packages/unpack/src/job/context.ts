import { UnpackError } from "@bb-fetch2/errors";
import type { ChildProcess } from "node:child_process";
import { closeSync, readFileSync } from "node:fs";
import { failureOf } from "./failure";
import type { Ending, Job, Limits } from "./protocol";

const DEFAULT_BYTES = 256 * 2 ** 30;
const DEFAULT_ENTRIES = 10_000_000;
const FREE_PADDING = 2 ** 20;

/** One job's limits, abort flag, open files and host tools. */
export class Context {
  readonly env: NodeJS.ProcessEnv;
  onEntry: ((path: string) => void) | undefined;
  readonly warnings = new Map<string, string>();
  readonly #aborted: Int32Array;
  readonly #limits: Required<Limits>;
  readonly #tools = new Map<ChildProcess, Promise<unknown>>();
  readonly #descriptors: number[] = [];
  #bytes = 0;
  #entries = 0;
  #umask: number | undefined;

  constructor({ task, env, reportEntries, aborted }: Job, onEntry?: (path: string) => void) {
    const limits = "limits" in task ? task.limits : {};
    this.env = env;
    this.onEntry = reportEntries ? onEntry : undefined;
    this.#aborted = aborted;
    this.#limits = { bytes: limits.bytes ?? DEFAULT_BYTES, entries: limits.entries ?? DEFAULT_ENTRIES };
  }

  get umask(): number {
    return (this.#umask ??= readUmask());
  }

  throwIfAborted(): void {
    if (Atomics.load(this.#aborted, 0) !== 0) throw new UnpackError("The work was stopped.");
  }

  countEntry(): void {
    this.throwIfAborted();
    if (++this.#entries > this.#limits.entries) throw limitError(`${this.#limits.entries} entries`, "entries");
  }

  countBytes(count: number): void {
    this.expectBytes(count);
    this.#bytes += count;
  }

  /** Refuses a size that is announced, before any of it is written. */
  expectBytes(count: number): void {
    this.throwIfAborted();
    if (this.#bytes + count > this.#limits.bytes) throw limitError(`${this.#limits.bytes} bytes`, "unpackedBytes");
  }

  /** Bounds what is read only to be thrown away. The usual padding of an archive is free. */
  expectPadding(count: number): void {
    this.expectBytes(count - FREE_PADDING);
  }

  /** Only the first warning of each `kind` is kept. */
  warn(message: string, kind = message): void {
    if (!this.warnings.has(kind)) this.warnings.set(kind, message);
  }

  /** Runs a step whose files are no part of the result: the limits hold, but nothing is reported or used up. */
  async aside(step: () => Promise<void>): Promise<void> {
    const before = [this.onEntry, this.#bytes, this.#entries] as const;
    this.onEntry = undefined;
    await step();
    [this.onEntry, this.#bytes, this.#entries] = before;
  }

  /** The descriptor is closed with the job. */
  keepOpen(descriptor: number): number {
    this.#descriptors.push(descriptor);
    return descriptor;
  }

  /** The tool does not outlive the job. */
  adopt(tool: ChildProcess, ended: Promise<unknown>): void {
    this.#tools.set(tool, ended);
  }

  killTools(): void {
    for (const tool of this.#tools.keys()) {
      if (tool.pid !== undefined) tool.kill("SIGKILL");
      for (const stream of tool.stdio ?? []) stream?.destroy();
    }
  }

  /** Does the job's work, and then ends its tools and closes its files. */
  async run(work: (context: Context) => Promise<Uint8Array | void>): Promise<Ending> {
    try {
      const content = (await work(this)) ?? undefined;
      return { kind: "done", content, warnings: [...this.warnings.values()] };
    } catch (error) {
      return { kind: "failed", failure: failureOf(error) };
    } finally {
      await this.#close();
    }
  }

  async #close(): Promise<void> {
    // Whatever still reads ahead must stop before the descriptors are reused.
    Atomics.store(this.#aborted, 0, 1);
    this.killTools();
    await Promise.all(this.#tools.values());
    for (const descriptor of this.#descriptors) closeSync(descriptor);
  }
}

function limitError(limit: string, option: string): UnpackError {
  const alone = option === "unpackedBytes" ? " (called limits.bytes in @bb-fetch2/unpack)" : "";
  return new UnpackError(`It unpacks to more than the limit of ${limit}.`, {
    code: "LIMIT_EXCEEDED",
    hint: `If you trust the archive, raise the option limits.${option}${alone}.`,
  });
}

/** `process.umask()` reads by setting it to 0 for a moment, which a file created on another thread may meet. */
function readUmask(): number {
  try {
    const octal = /^Umask:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1];
    if (octal !== undefined) return parseInt(octal, 8);
  } catch {
    // There is no /proc.
  }
  return process.umask();
}
