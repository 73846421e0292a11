import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException } from "@bb-fetch2/errors";
import type { MetadataStore } from "@bb-fetch2/recipe";
import type { CheckProblem } from "./report";

type Place = Omit<CheckProblem, "message">;

/**
 * The line that puts a URL into a list such as `SRC_URI`, else the list's first, else the recipe's. Only a store that has
 * its history says which other files write to the list.
 */
export function lineOf(d: DataStore, recipeFile: string, variable: string, url = ""): Place {
  const statements = [...writesTo(d, variable), ...statementsIn(recipeFile, variable)];
  const lines = statements.flatMap(linesOfStatement);
  const isUrl = (word: string): boolean => expanded(d, word) === url;
  const hasName = (word: string): boolean => nameOf(url) !== "" && nameOf(expanded(d, word)) === nameOf(url);
  const found = [isUrl, hasName].map((holds) => lines.find(({ words }) => words.some(holds))).find(Boolean);
  const { file = recipeFile, line = 1 } =
    found ?? statements.find((at) => at.file === recipeFile) ?? statements[0] ?? {};
  return { file, line };
}

function writesTo(d: DataStore, variable: string): Place[] {
  try {
    const history = (d as Partial<Pick<MetadataStore, "history">>).history?.(variable) ?? [];
    return history.filter(({ tookEffect, by, file }) => tookEffect && by === "file" && existsSync(file));
  } catch (error) {
    if (error instanceof BBFetchException) return [];
    throw error;
  }
}

function statementsIn(file: string, variable: string): Place[] {
  const assigns = new RegExp(`^\\s*${variable}[\\s:?+.=]`);
  return linesIn(file).flatMap((text, at) => (assigns.test(text) ? [{ file, line: at + 1 }] : []));
}

/** An assignment's own line, and those that a backslash joins to it. */
function linesOfStatement({ file, line }: Place): (Place & { words: string[] })[] {
  const texts = linesIn(file);
  const goesOn = (at: number): boolean => /\\\s*$/.test(texts[at - 1] ?? "");
  let [first, last] = [line, line];
  while (goesOn(first - 1)) first--;
  while (goesOn(last)) last++;
  return texts.slice(first - 1, last).map((text, at) => ({ file, line: first + at, words: text.split(/[\s"'\\]+/) }));
}

function linesIn(file: string): string[] {
  return existsSync(file) ? readFileSync(file, "utf8").split(/\r\n?|\n/) : [];
}

function nameOf(url: string): string {
  return basename(url.replace(/;.*/, ""));
}

function expanded(d: DataStore, word: string): string {
  try {
    return word.includes("${@") ? word : d.expand(word);
  } catch (error) {
    if (error instanceof BBFetchException) return word;
    throw error;
  }
}
