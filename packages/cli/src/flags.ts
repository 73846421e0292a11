import type { Assignment, Fetcher, Recipe } from "@bb-fetch2/sdk";
import { InvalidArgumentError, Option } from "commander";
import type { Command } from "commander";
import { addAssignment } from "./assignments";

/** The flags that every command takes. */
export interface Flags {
  readonly dlDir?: string;
  readonly layer?: string[];
  readonly build?: string;
  readonly conf?: string[];
  readonly set?: readonly Assignment[];
  readonly release?: string;
  readonly allowMissingClass?: string[];
  readonly fetcher?: string[];
  /** Every command but `verify` takes this one. */
  readonly target?: string[];
  readonly offline?: boolean;
  readonly jobs?: number;
  readonly json?: boolean;
  readonly strict?: boolean;
  /** False with `--no-cache`. */
  readonly cache?: boolean;
  /** Set where `--kas` or its kin stands for `--build`: BitBake's environment, and the layers' own repositories. */
  readonly project?: { readonly env: Readonly<Record<string, string>>; readonly recipes: readonly Recipe[] };
}

/** What a command is run with. */
export interface Invocation<Own = unknown> {
  readonly sources: readonly string[];
  readonly flags: Flags & Own;
  /** Those of `--fetcher`. */
  readonly fetchers: readonly Fetcher[];
  readonly signal: AbortSignal;
}

export function addCommonFlags(command: Command): Command {
  return command
    .option("--dl-dir <dir>", "the cache (default: DL_DIR of the configuration, else ./downloads)", filled)
    .option("--layer <dir>", "a layer; repeat it for more", collect)
    .option("--build <dir>", "take the layers and local.conf of a Yocto build folder", filled)
    .option("--conf <file>", "read a file as local.conf; repeat it for more", collect)
    .option(
      "--set <name=value>",
      "assign as local.conf would, with = or +=, ?= and so on; repeat it for more",
      addAssignment,
    )
    .option("--release <name>", "follow this Yocto release (default: the one that the layers name)")
    .option("--allow-missing-class <name>", "do without this class if no layer has it; repeat it for more", collect)
    .option("--fetcher <module>", "load the fetchers that a JavaScript module exports; repeat it for more", collect)
    .option("--offline", "use no network (BB_NO_NETWORK)")
    .option("-j, --jobs <n>", "how many sources at once (default: BB_NUMBER_THREADS, else 32)", positiveInteger)
    .option("--strict", "fail where the answer has a gap, and not only warn")
    .option("--no-cache", "read every recipe afresh, and keep nothing of it")
    .option("--json", "write the result as JSON");
}

/** `why` and `sbom` cannot do without it. */
export function targetFlag({ required = false } = {}): Option {
  return new Option("--target <target>", "take what BitBake needs for an image or another target; repeat it for more")
    .argParser((text: string, earlier: string[] = []) => [...earlier, ...text.trim().split(/\s+/)])
    .makeOptionMandatory(required);
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, filled(value)];
}

/** A shell variable that is not set must not come to mean the current folder. */
function filled(value: string): string {
  if (value !== "") return value;
  throw new InvalidArgumentError("It is empty.");
}

function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, 1 or more.");
}
