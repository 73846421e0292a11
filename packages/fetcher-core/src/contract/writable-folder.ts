/** A flat folder of files that can be written, wherever it is. */
export interface WritableFolder {
  /** `undefined` if there is no such file. */
  size(name: string): Promise<number | undefined>;
  /** Adds or replaces a file, whole or not at all. */
  put(name: string, file: string): Promise<unknown>;
}
