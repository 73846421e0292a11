import type { Source, Span } from "@bb-fetch2/python";
import type { Position } from "../api/errors";
import type { RecipeWarning } from "../api/types";
import type { Statement } from "../syntax/statements";

/** What parsing leaves besides variables. Each part is replaced and never changed, so that copies can share it. */
export interface Parsed {
  /** The layers and the build folder. */
  readonly folders: readonly string[];
  /** The whole environment, which BitBake keeps in `BB_ORIGENV`. */
  readonly environment: Readonly<Record<string, string>>;
  /** The statements of each file that was read. */
  readonly files: readonly (readonly Statement[])[];
  /** The paths of the classes. One that was not found is `/<name>.bbclass`. */
  readonly inherited: readonly string[];
  readonly deferred: readonly (Position & { readonly text: string })[];
  readonly anonymous: readonly Source[];
  /** The names that `addhandler` has given. */
  readonly handlers: readonly string[];
  readonly warnings: readonly RecipeWarning[];
}

export type Lists = Omit<Parsed, "environment">;

export const NOTHING_PARSED: Parsed = {
  folders: [],
  environment: {},
  files: [],
  inherited: [],
  deferred: [],
  anonymous: [],
  handlers: [],
  warnings: [],
};

export function positionOf(at: Span | undefined): Position | undefined {
  const { file, line = 0, text = "" } = at?.source ?? {};
  return file === undefined ? undefined : { file, line: line + text.slice(0, at?.from).split("\n").length - 1 };
}
