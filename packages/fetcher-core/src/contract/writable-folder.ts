/** A file on a mirror, as it is now. */
export interface StoredFile {
  readonly size: number;
  /** Changes whenever the content does. It is not a checksum. */
  readonly version: string;
  /** Given only if the store has computed it from the bytes. */
  readonly sha256?: string;
}

/** `lost` means that another writer came first, and that nothing was written. */
export type WriteOutcome = "written" | "lost";

/** A flat folder of files that several writers may share, wherever it is. A file is written whole or not at all. */
export interface WritableFolder {
  /** Resolves to `undefined` only if there is no such file. A look that fails is an error. */
  look(name: string): Promise<StoredFile | undefined>;
  /** Copies it to `file`, and resolves to the version that those bytes belong to. */
  download(name: string, file: string): Promise<StoredFile | undefined>;
  /** Adds a file, unless there is one of that name. */
  create(name: string, file: string): Promise<WriteOutcome>;
  /** Replaces a file, unless it no longer has this version. */
  replace(name: string, file: string, version: string): Promise<WriteOutcome>;
  /** Says why a write of this size could overwrite that of another writer, if it could. */
  whyUnguarded?(size: number): Promise<string | undefined>;
}
