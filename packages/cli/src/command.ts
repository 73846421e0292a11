import type { Option } from "commander";
import type { Invocation } from "./flags";

/** One command. `Own` holds the values of its `options`. Every command also takes the flags of `addCommonFlags`. */
export interface CommandDefinition<Own = never> {
  /** Its name and arguments, such as `why <subject>`. */
  readonly usage: string;
  readonly description: string;
  /** Arguments to show in the help, without the command's name. The first is also in the program's help. */
  readonly examples: readonly string[];
  readonly options?: readonly Option[];
  /** Resolves to whether it succeeded. */
  readonly run: (invocation: Invocation<Own>) => Promise<boolean>;
}
