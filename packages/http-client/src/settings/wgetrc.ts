import { readFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "@bb-fetch2/errors";
import { homeFolder } from "@bb-fetch2/host-tools";
import type { ClientContext } from "../context";

/** Names that wget still takes from its older versions. */
const OLD_NAMES: ReadonlyMap<string, string> = new Map([
  ["httppasswd", "httppassword"],
  ["proxypasswd", "proxypassword"],
  ["ftppasswd", "ftppassword"],
  ["passwd", "ftppassword"],
  ["login", "ftpuser"],
]);

/** Wget ignores the case, underscores and hyphens of a command's name. */
export function commandName(written: string): string {
  const name = written.toLowerCase().replace(/[_-]/g, "");
  return OLD_NAMES.get(name) ?? name;
}

/** The commands of wget's startup files. A later one overrides an earlier one. */
export class Wgetrc {
  readonly #commands = new Map<string, { value: string; file: string }[]>();

  constructor(private readonly home: string) {}

  /** Adds a file's commands. A value runs to the end of its line, with any quotes and `#` in it. */
  add(text: string, file: string): this {
    for (const line of text.split("\n")) {
      const [, written, value = ""] = /^\s*([\w-]+)\s*=([^]*)/.exec(line) ?? [];
      if (!written) continue;
      const name = commandName(written);
      this.#commands.set(name, [...this.#all(name), { value: value.trim(), file }]);
    }
    return this;
  }

  value(name: string): string | undefined {
    return this.#all(name).at(-1)?.value;
  }

  fileOf(name: string): string | undefined {
    return this.#all(name).at(-1)?.file;
  }

  /** `undefined` where it is not set to a truth value. */
  isOn(name: string): boolean | undefined {
    const value = this.value(name) ?? "";
    return /^(on|yes|1)$/i.test(value) || (/^(off|no|0|quiet)$/i.test(value) ? false : undefined);
  }

  path(name: string): string | undefined {
    return this.value(name)?.replace(/^~(?=\/)/, () => this.home) || undefined;
  }

  /** For a command that adds to a list each time, and empties it when it has no value. */
  list(name: string, start: readonly string[] = []): readonly string[] {
    return this.#all(name).reduce((list, { value }) => (value ? [...list, value] : []), start);
  }

  #all(name: string): readonly { value: string; file: string }[] {
    return (this.#commands.size > 0 && this.#commands.get(commandName(name))) || [];
  }
}

function setting({ d, env }: ClientContext, name: string): string | undefined {
  return d.getVar(name) || env[name] || undefined;
}

/** The files that wget reads, in its order. */
export function wgetrcFiles(context: ClientContext): { system: string; user: string; home: string } {
  const home = homeFolder(context.env);
  return {
    system: setting(context, "SYSTEM_WGETRC") ?? "/etc/wgetrc",
    user: setting(context, "WGETRC") ?? join(home, ".wgetrc"),
    home,
  };
}

const byContext = new WeakMap<ClientContext, Wgetrc>();

/** The system's and the user's wgetrc, which are read once for all the sources of a call. */
export function wgetrcOf(context: ClientContext): Wgetrc {
  let wgetrc = byContext.get(context);
  if (wgetrc) return wgetrc;
  const { system, user, home } = wgetrcFiles(context);
  wgetrc = context.shared(`wgetrc ${system}\0${user}\0${home}`, () => {
    const commands = new Wgetrc(home);
    for (const file of new Set([system, user])) {
      try {
        commands.add(readFileSync(file, "utf8"), file);
      } catch (error) {
        if (file !== setting(context, "WGETRC")) continue;
        context.warn("BAD_WGETRC", `WGETRC names a file that cannot be read, so it is not used: ${messageOf(error)}`);
      }
    }
    return commands;
  });
  byContext.set(context, wgetrc);
  return wgetrc;
}
