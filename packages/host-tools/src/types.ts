/** How to run a host tool. */
export interface RunOptions {
  readonly cwd?: string;
  /** Set over `context.env`. `undefined` removes a variable. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The tool's standard input. Without it the tool reads nothing. */
  readonly input?: string | Uint8Array;
  /** Send standard output to this file, in place of collecting it. */
  readonly outputFile?: string;
  /** Resolve, and not throw, when the tool exits with a failure. */
  readonly allowFailure?: boolean;
  /** Texts to mask in the tool's error output. The URL's password always is. */
  readonly secrets?: readonly string[];
}

/** How a host tool ended. */
export interface RunResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}

/** What goes into a tar.gz. */
export interface PackOptions {
  /** Paths within the folder. Default: all of it. */
  readonly entries?: readonly string[];
  /** Names to leave out at any depth, such as `.svn`. */
  readonly exclude?: readonly string[];
  /** One time for all entries, so that equal content gives equal bytes. */
  readonly mtime?: Date;
}
