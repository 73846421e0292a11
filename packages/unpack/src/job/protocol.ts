/** What the caller's thread and a worker say to each other. All paths are absolute. */

export interface Limits {
  readonly bytes?: number;
  readonly entries?: number;
}

interface Writing {
  readonly file: string;
  readonly root: string;
  readonly destination: string;
  readonly limits: Limits;
}

export interface UnpackTask extends Writing {
  readonly kind: "unpack";
  readonly name: string;
  readonly striplevel: number;
  readonly dos: boolean;
  readonly extract: string | undefined;
}

export interface CopyTask extends Writing {
  readonly kind: "copy";
  readonly keepModes?: boolean;
}

export interface ReadTask {
  readonly kind: "read";
  readonly file: string;
  readonly member: string;
}

export interface HashTask {
  readonly kind: "hash";
  readonly file: string;
}

export type Task = UnpackTask | CopyTask | ReadTask | HashTask;

export interface Job {
  readonly task: Task;
  readonly env: NodeJS.ProcessEnv;
  readonly reportEntries: boolean;
  /** Shared memory that turns to 1 on an abort: a worker that is busy writing reads no messages. */
  readonly aborted: Int32Array;
}

export type Request = Job | "abort";

/** An error's class and fields do not survive the passage between threads. */
export interface Failure {
  readonly reason: string;
  readonly code?: string;
  readonly hint?: string;
  readonly cause?: { readonly message: string; readonly code?: string };
}

export type Ending =
  | { readonly kind: "done"; readonly content: Uint8Array | undefined; readonly warnings: readonly string[] }
  | { readonly kind: "failed"; readonly failure: Failure };

export type Reply = Ending | { readonly kind: "entries"; readonly paths: readonly string[] };
