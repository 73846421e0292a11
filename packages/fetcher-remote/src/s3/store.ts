/** An object as it is in the bucket now. */
export interface StoredObject {
  readonly size: number;
  /** Changes whenever the content does. It is not a checksum. */
  readonly version: string;
  /** In hex, where the store has checked one for the whole object. */
  readonly sha256?: string;
}

/** When a write may go ahead: always, only if there is no such object, or only if the object has this version. */
export type Condition = "always" | "absent" | { readonly version: string };

/** A run of bytes in a file. */
export interface Slice {
  readonly file: string;
  readonly start: number;
  readonly size: number;
  readonly md5: Buffer;
  readonly sha256: Buffer;
}

/** The calls of S3's API that a mirror needs. Each tries once, and throws unless it knows the answer. */
export interface Store {
  head(key: string): Promise<StoredObject | undefined>;
  get(key: string, file: string): Promise<StoredObject | undefined>;
  /** Resolves to false where the condition does not hold. */
  put(key: string, slice: Slice, condition: Condition): Promise<boolean>;
  remove(key: string): Promise<void>;
  /** Resolves to the upload's id. */
  startUpload(key: string): Promise<string>;
  /** Parts count from 1. Resolves to the part's ETag. */
  putPart(key: string, upload: string, part: number, slice: Slice): Promise<string>;
  /** Resolves to false where the condition does not hold. */
  completeUpload(key: string, upload: string, etags: readonly string[], condition: Condition): Promise<boolean>;
  abortUpload(key: string, upload: string): Promise<void>;
}

/** S3's codes for a write that met another: the object appeared, changed or went, or is being written right now. */
export const LOST_RACE = /^(PreconditionFailed|ConditionalRequestConflict|NoSuchKey)$/;
