import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bestEffort } from "@bb-fetch2/dl-dir";

// A repository's config file is edited here, and not with `git config`, since each process costs milliseconds.

/** A key, such as `remote.origin.url`, and its value. */
export type Setting = readonly [key: string, value: string];

/** Empty where the file cannot be read. */
export function readConfig(gitDir: string): string {
  let text = "";
  bestEffort(() => (text = readFileSync(join(gitDir, "config"), "utf8")));
  return text;
}

/** Replaces the file in one step, which also works where it is another user's and the folder is shared. */
export function writeConfig(gitDir: string, text: string): void {
  const temporary = join(gitDir, "config.lock");
  rmSync(temporary, { force: true });
  writeFileSync(temporary, text, { flag: "wx" });
  renameSync(temporary, join(gitDir, "config"));
}

export function formatSettings(settings: readonly Setting[]): string {
  let current = "";
  const lines = settings.flatMap(([key, value]) => {
    const [, section, subsection, name] = /^([^.]+)\.(?:(.*)\.)?([^.]+)$/.exec(key) ?? [];
    const header = subsection === undefined ? `[${section}]\n` : `[${section} ${quoted(subsection)}]\n`;
    return [header === current ? "" : (current = header), `\t${name} = ${formatValue(value)}\n`];
  });
  return lines.join("");
}

export function addSettings(gitDir: string, settings: readonly Setting[]): void {
  writeConfig(gitDir, `${readConfig(gitDir).trimEnd()}\n${formatSettings(settings)}`);
}

export function setOrigin(gitDir: string, address: string): void {
  const before = readConfig(gitDir);
  const url = /^(\[remote "origin"\]\n(?:[ \t].*\n)*?[ \t]+url = ).*/m;
  if (!url.test(before)) return addSettings(gitDir, [["remote.origin.url", address]]);
  const after = before.replace(url, (_, start: string) => start + formatValue(address));
  if (after !== before) writeConfig(gitDir, after);
}

/** The value of a key that has no subsection, if it is a single plain word. */
export function wordIn(config: string, section: string, name: string): string | undefined {
  return new RegExp(String.raw`^\s*\[${section}\][^[]*?^\s*${name}\s*=\s*([\w-]+)\s*$`, "im").exec(config)?.[1];
}

function formatValue(value: string): string {
  return /^[\w%+./:@*~-]+$/.test(value) ? value : quoted(value);
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
