import { basename } from "node:path";
import { commandName } from "../settings/wgetrc";

/** The options whose value may be a secret. Each has a wgetrc command of the same name. */
const SECRET_OPTION = /^--(header|(?:(?:http|ftp|proxy)-)?(?:password|user)|(?:http|proxy)-passwd)$/;
const SECRET_COMMAND = /^(header|(http|ftp|proxy)?(password|user)|(ht|f)tps?proxy)$/;

/** A command line, with its secrets taken out. */
export interface SplitCommand {
  readonly words: string[];
  /** The same settings, as lines of a wgetrc. */
  readonly lines: string[];
  /** The files that it has wget read in place of the usual ones, if it says. `words` no longer does. */
  readonly configFiles: string[] | undefined;
}

/** Takes the logins, headers and proxies out of wget's arguments, which every user of the machine can read. */
export function takeSecrets(command: readonly string[]): SplitCommand {
  // The arguments of `env` or `sudo` before it, and those of any other program, may mean something else.
  const start = command.findIndex((word) => basename(word) === "wget") + 1 || command.length;
  const words = command.slice(0, start);
  const lines: string[] = [];
  let configFiles: string[] | undefined;
  for (let at = start; at < command.length; at++) {
    const word = command[at] ?? "";
    const [, option = word, attached] = /^(--[\w-]+)=([^]*)/.exec(word) ?? /^(-e)([^]+)/.exec(word) ?? [];
    const value = attached ?? command[at + 1] ?? "";
    const line = lineFor(option, value);
    if (line) lines.push(line);
    else if (option === "--config") configFiles ??= [value];
    else if (option === "--no-config") configFiles ??= [];
    else words.push(word);
    if ((line || option === "--config") && attached === undefined) at++;
  }
  return { words, lines, configFiles };
}

function lineFor(option: string, value: string): string | undefined {
  if (SECRET_OPTION.test(option)) return wgetrcLine(option.slice(2), value);
  const isSecret =
    /^(-e|--execute)$/.test(option) && SECRET_COMMAND.test(commandName(value.split("=")[0]?.trim() ?? ""));
  return isSecret && !value.includes("\n") ? value : undefined;
}

/** A wgetrc has no quotes, so it cannot hold a line break, or a space at either end of a value. */
export function wgetrcLine(name: string, value: string): string | undefined {
  return /^\s|\s$|[\n\0]/.test(value) ? undefined : `${name} = ${value}`;
}
