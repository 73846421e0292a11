import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";

type Texts = Readonly<Record<string, string>>;

export function absoluteTexts(texts: Readonly<Record<string, string | undefined>> = {}): Texts {
  const last = new Map(Object.entries(texts).map(([path, text]) => [resolve(path), text]));
  return Object.fromEntries([...last].filter((entry): entry is [string, string] => entry[1] !== undefined));
}

/** A pipe, as from `--conf <(…)`, can be read only once, while a configuration is read many times and in many threads. */
export function textsOfPipes(paths: readonly string[]): Texts {
  const isPipe = (path: string): boolean => {
    try {
      const status = statSync(path);
      return !status.isFile() && !status.isDirectory();
    } catch {
      // The reader says what is wrong with it.
      return false;
    }
  };
  return Object.fromEntries(paths.filter(isPipe).map((path) => [path, readFileSync(path, "utf8")]));
}
