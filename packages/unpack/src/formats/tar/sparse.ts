import type { Reader } from "../../decode/bytes";
import { badHeader, BLOCK, FIELD, numberIn, paddingOf, textIn } from "./header";

/** Where the stored bytes of a sparse file go. All else is holes. */
export interface SparseMap {
  readonly size: number;
  readonly runs: readonly { readonly offset: number; readonly size: number }[];
}

/** Two for each run. This bounds the memory of a map. */
const MOST_NUMBERS = 4_000_000;
const NUMBER_LENGTH = 12;
const GNU_HEADER = { runs: 386, continues: 482, size: [483, NUMBER_LENGTH] } as const;
const GNU_EXTENSION = { runs: 0, continues: 504 } as const;

/** GNU's own form: four runs in the header, and any more in blocks that follow it and do not count as content. */
export async function readGnuMap(header: Buffer, reader: Reader): Promise<SparseMap> {
  if (textIn(header, FIELD.magic) !== "ustar ") throw badHeader("a sparse file is not in GNU's format");
  const numbers: number[] = [];
  let [block, layout]: [Buffer, { runs: number; continues: number }] = [header, GNU_HEADER];
  for (; numbers.length <= MOST_NUMBERS; [block, layout] = [await reader.read(BLOCK), GNU_EXTENSION]) {
    for (let at = layout.runs; at < layout.continues && block[at + NUMBER_LENGTH]; at += 2 * NUMBER_LENGTH) {
      numbers.push(numberIn(block, [at, NUMBER_LENGTH]), numberIn(block, [at + NUMBER_LENGTH, NUMBER_LENGTH]));
    }
    if (!block[layout.continues]) break;
  }
  return mapOf(numbers, numberIn(header, GNU_HEADER.size));
}

/** The pax forms: 0.0 has a record for each number, 0.1 one list, and 1.0 starts the content with the map. */
export async function readPaxMap(records: readonly [string, string][], reader: Reader): Promise<SparseMap | undefined> {
  const all = (...keys: string[]): string[] =>
    records.filter(([key]) => keys.includes(key.replace(/^GNU\.sparse(?=\.)/, ""))).map(([, value]) => value);
  const [major = "0"] = all(".major");
  if (major !== "0" && major !== "1") throw badHeader(`version ${major} of sparse files is not known`);
  const numbers =
    major === "1" ? await readListedMap(reader) : (all(".map")[0]?.split(",") ?? all(".offset", ".numbytes"));
  if (major === "0" && numbers.length === 0) return undefined;
  return mapOf(numbers.map(decimal), decimal(all(".realsize", ".size").at(-1) ?? ""));
}

/** The count of runs and then their numbers, one on each line, padded to a whole block. */
async function readListedMap(reader: Reader): Promise<string[]> {
  const lines: string[] = [];
  let rest = "";
  for (let wanted = 1; lines.length < wanted;) {
    const read = (rest + (await reader.read(BLOCK)).toString("latin1")).split("\n");
    rest = read.pop() ?? "";
    lines.push(...read);
    wanted = 1 + 2 * decimal(lines[0] ?? "");
    if (!(wanted <= MOST_NUMBERS) || rest.length > BLOCK) throw badMap();
  }
  return lines.slice(1, 1 + 2 * Number(lines[0]));
}

/** The bytes that a map's runs take in the archive, where each starts a block. */
export function storedSize({ runs }: SparseMap): number {
  return runs.reduce((sum, { size }) => sum + size + paddingOf(size), 0);
}

function mapOf(numbers: readonly number[], size: number): SparseMap {
  if (numbers.length % 2 || numbers.length > MOST_NUMBERS || !Number.isSafeInteger(size) || size < 0) throw badMap();
  const runs = [];
  for (let at = 0, end = 0; at < numbers.length; at += 2) {
    const run = { offset: numbers[at] ?? NaN, size: numbers[at + 1] ?? NaN };
    if (!(run.offset >= end && run.size >= 0 && (end = run.offset + run.size) <= size)) throw badMap();
    runs.push(run);
  }
  return { size, runs };
}

export function decimal(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : NaN;
}

export function badMap(): Error {
  return badHeader("the map of a sparse file does not fit the file");
}
