import type { DataStore } from "@bb-fetch2/datastore";
import { Scratch } from "@bb-fetch2/dl-dir";
import type { Place } from "@bb-fetch2/errors";
import { commandWords, runTool } from "@bb-fetch2/host-tools";
import type { RunOptions, RunResult } from "@bb-fetch2/host-tools";
import { createHttpClient } from "@bb-fetch2/http-client";
import type { HttpClient } from "@bb-fetch2/http-client";
import { unpack } from "@bb-fetch2/unpack";
import type { UnpackOptions } from "@bb-fetch2/unpack";
import type { Context, ExtractOptions } from "../contract/context";
import type { Settings } from "../contract/settings";
import type { SourceUrl } from "../contract/source";
import type { Operation } from "./operation";

export interface ContextOptions {
  /** The place that is being tried, during a download. */
  readonly place?: Place;
  /** The path whose lock is held. */
  readonly locked?: string;
  /** Drops warnings, which would only repeat for a mirror what was said of the source. */
  readonly quiet?: boolean;
}

/** What every function of a fetcher gets. Its functions are bound, so that a fetcher may take them out of it. */
export class SourceContext implements Context {
  readonly d: DataStore;
  readonly settings: Settings;
  readonly signal: AbortSignal;
  readonly http: HttpClient;
  readonly #scratch: Scratch;

  constructor(
    protected readonly op: Operation,
    /** The source's URL, for events. */
    protected readonly given: string,
    private readonly url: SourceUrl,
    private readonly options: ContextOptions = {},
  ) {
    this.d = op.d;
    this.settings = op.settings;
    this.signal = op.signal;
    this.http = createHttpClient(this, url);
    const localpath = op.session.asksOnly ? undefined : options.locked;
    this.#scratch = new Scratch(localpath ? { dlDir: op.dlDir, localpath } : undefined);
  }

  get dlDir(): string {
    return this.op.dlDir;
  }

  get env(): Context["env"] {
    return this.op.env;
  }

  /** Runs `work`, and then removes the scratch folders that it made. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } finally {
      await this.#scratch.dispose();
    }
  }

  readonly warn = (code: string, message: string): void => {
    if (!this.options.quiet) this.op.warn(this.given, code, message);
  };

  readonly command = (name: string, fallback: readonly string[]): string[] => {
    const words = commandWords(this.d.getVar(`FETCHCMD_${name}`) ?? "", `FETCHCMD_${name}`);
    return words.length > 0 ? words : [...fallback];
  };

  readonly run = (command: readonly string[], options: RunOptions = {}): Promise<RunResult> => {
    const secrets = [this.url.password, ...(options.secrets ?? [])];
    const supervision = { signal: this.signal, idleTimeoutMs: this.settings.idleTimeoutMs };
    return runTool(command, { ...options, env: { ...this.env, ...options.env }, secrets, ...supervision });
  };

  readonly checkNetwork = (url: string): void => this.op.policy.check(url, this.options.place);

  readonly scratch = (): Promise<string> => this.#scratch.make();

  readonly extract = (file: string, folder: string, options?: ExtractOptions): Promise<void> => {
    const scratch = this.#scratch.around(folder);
    const bounds = { ...this.unpackOptions(), ...(scratch && { root: scratch, onEntry: undefined }) };
    return unpack(file, folder, { ...bounds, name: options?.name, striplevel: options?.striplevel });
  };

  readonly withLock = <Result>(lockfile: string, work: () => Promise<Result>): Promise<Result> =>
    this.op.locks.hold(lockfile, work, () => this.op.emit({ type: "waiting", url: this.given, lockfile }));

  readonly shared = <Value>(key: string, create: () => Value, close?: (value: Value) => void): Value =>
    this.op.connections.shared(key, create, close);

  protected unpackOptions(): UnpackOptions {
    const { unpackedBytes, entries } = this.settings.limits;
    const onWarning = (message: string): void => this.warn("ODD_ARCHIVE", message);
    return { env: this.env, signal: this.signal, limits: { bytes: unpackedBytes, entries }, onWarning };
  }
}
