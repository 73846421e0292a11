// The exports of @bb-fetch2/unpack at e1f0546. Never edit this. A name without "Released_" is today's, or was not exported.
import type { UnpackOptions } from "@bb-fetch2/unpack";

export declare class Released_UnpackError extends BBFetchException {}
export interface Released_UnpackOptions {
  root?: string;
  name?: string;
  striplevel?: number;
  dos?: boolean;
  extract?: string;
  limits?: {
    bytes?: number;
    entries?: number;
  };
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
  onEntry?: (path: string) => void;
  onWarning?: (message: string) => void;
}
export declare function Released_copy(
  from: string,
  to: string,
  options?: Pick<UnpackOptions, "root" | "signal" | "onEntry" | "limits"> & {
    keepModes?: boolean;
  },
): Promise<void>;
export declare function Released_isArchive(name: string): boolean;
export declare function Released_readZipEntry(file: string, name: string): Promise<Buffer | undefined>;
export declare function Released_resolveInside(root: string, path: string): string;
export declare function Released_unpack(file: string, destination: string, options?: UnpackOptions): Promise<void>;
export declare function Released_warmUp(files?: readonly string[]): Promise<void>;
declare class BBFetchException extends Error {
  readonly code: string;
  readonly reason: string;
  readonly hint: string | undefined;
  readonly url: string | undefined;
  readonly transient: boolean;
  readonly retryAfterMs: number | undefined;
  readonly attempts: readonly Attempt[];
  readonly errors: readonly BBFetchException[];
  constructor(reason: string, details?: ErrorDetails | string);
}
interface Attempt {
  readonly place: Place;
  readonly url: string;
  readonly code: string;
  readonly reason: string;
  readonly hint?: string;
}
interface ErrorDetails {
  readonly url?: string;
  readonly code?: string;
  readonly hint?: string;
  readonly cause?: unknown;
  readonly transient?: boolean;
  readonly retryAfterMs?: number;
  readonly attempts?: readonly Attempt[];
  readonly errors?: readonly BBFetchException[];
}
type Place = "cache" | "premirror" | "upstream" | "mirror" | "local";
