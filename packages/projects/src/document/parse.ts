import { readFileSync } from "node:fs";
import { statOf } from "@bb-fetch2/dl-dir";
import { messageOf } from "@bb-fetch2/errors";
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { Document, Scalar, YAMLMap } from "yaml";
import { isMapping, itemsOf, mistake } from "./node";
import type { Key, Node, Position } from "./node";

/** Aliases can make a small file stand for a huge one. */
const MOST_VALUES = 200_000;
const DEEPEST = 100;

/** Reads a YAML or JSON file. `file` is its name in messages. */
export function readDocument(path: string, file = path): Node {
  if (!statOf(path)?.isFile()) throw mistake({ file }, "There is no such file.");
  const text = decode(readFileSync(path), file);
  return parse(text, file, path.endsWith(".json"));
}

function decode(bytes: Buffer, file: string): string {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    const line = bytes.toString().split("\uFFFD")[0]?.split("\n").length;
    throw mistake({ file, line }, "This is not UTF-8.", "Save the file as UTF-8.");
  }
}

export function parse(text: string, file: string, isJson = false): Node {
  const lineCounter = new LineCounter();
  // Every scalar is taken as text and typed below, since the library's YAML 1.1 is not quite PyYAML's.
  const options = { version: "1.1", schema: "failsafe", merge: false, uniqueKeys: false, prettyErrors: false } as const;
  const document: Document = parseDocument(text, { ...options, lineCounter });
  const positionOf = (offset = 0): Position => ({ file, line: lineCounter.linePos(offset).line });
  const [error] = document.errors;
  if (isJson) assertJson(text, (offset) => positionOf(offset ?? error?.pos[0] ?? text.length));
  if (error) throw mistake(positionOf(error.pos[0]), `This is not valid YAML. ${error.message}.`);

  let values = 0;
  function convert(item: unknown, at: Position, depth: number): Node {
    if (++values > MOST_VALUES || depth > DEEPEST) throw mistake(at, "The aliases loop, or stand for too much.");
    if (isAlias(item)) {
      const anchored = item.resolve(document);
      if (!anchored) throw mistake(at, `There is no anchor &${item.source}.`);
      return convert(anchored, at, depth + 1);
    }
    if (isMap(item)) return { value: mappingOf(item, depth), at };
    if (isSeq(item)) return { value: item.items.map((one) => convert(one, startOf(one), depth + 1)), at };
    const value = isScalar(item) ? scalarOf(item, at) : null;
    // Where the file ends in the last line of a block, the library adds a line break that PyYAML does not.
    const isCut =
      isScalar(item) && item.type?.startsWith("BLOCK") && item.range?.[1] === text.length && /\S *$/.test(text);
    return { value: isCut && typeof value === "string" ? value.replace(/\n$/, "") : value, at };
  }

  function mappingOf({ items }: YAMLMap, depth: number): Map<Key, Node> {
    const [inherited, own]: [[Key, Node][], [Key, Node][]] = [[], []];
    for (const pair of items) {
      const at = startOf(pair.key);
      const value = convert(pair.value, at, depth + 1);
      if (!isScalar(pair.key) || pair.key.type !== "PLAIN" || pair.key.source !== "<<") {
        own.push([keyOf(convert(pair.key, at, depth + 1)), value]);
        continue;
      }
      for (const source of Array.isArray(value.value) ? itemsOf(value).toReversed() : [value]) {
        if (!isMapping(source.value)) throw mistake(at, "<< takes a mapping, or a list of them.");
        inherited.push(...source.value);
      }
    }
    return new Map([...inherited, ...own]);
  }

  const startOf = (item: unknown): Position => positionOf((item as Scalar | null)?.range?.[0]);
  return convert(document.contents, startOf(document.contents), 0);
}

function assertJson(text: string, positionOf: (offset?: number) => Position): void {
  try {
    JSON.parse(text);
  } catch (error) {
    const offset = /at position (\d+)/.exec(messageOf(error))?.[1];
    throw mistake(positionOf(offset ? Number(offset) : undefined), "This is not valid JSON.");
  }
}

function keyOf({ value, at }: Node): Key {
  if (typeof value === "string" || typeof value === "number") return value;
  if (value !== null && typeof value === "object") throw mistake(at, "A key cannot be a list or a mapping.");
  // kas prints such a key as Python does.
  return value === null ? "None" : value ? "True" : "False";
}

/** YAML 1.1's types, where `y` and `n` are text and a float needs a dot. */
function scalarOf({ value, type, tag }: Scalar, at: Position): Node["value"] {
  const text = typeof value === "string" ? value : "";
  const named = tag?.replace("tag:yaml.org,2002:", "");
  if (named && !["str", "int", "bool", "null", "float"].includes(named)) {
    throw mistake(at, `The tag ${named} means nothing here.`);
  }
  if (named ? named === "str" : type !== "PLAIN") return text;
  if (/^(~|null|Null|NULL|)$/.test(text)) return null;
  if (/^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(text)) return true;
  if (/^(no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(text)) return false;
  return numberOf(text) ?? text;
}

function numberOf(text: string): number | undefined {
  const unsigned = text.replace(/^[-+]/, "");
  const digits = unsigned.replaceAll("_", "");
  const sign = text.startsWith("-") ? -1 : 1;
  if (/^0[0-7_]+$/.test(unsigned)) return sign * parseInt(digits, 8);
  if (/^(0|[1-9][\d_]*|0x[\da-fA-F_]+|0b[01_]+|\d[\d_]*\.[\d_]*([eE][-+]\d+)?)$/.test(unsigned)) {
    return sign * Number(digits);
  }
  if (!/^[1-9][\d_]*(:[0-5]?\d)+$/.test(unsigned)) return undefined;
  return sign * digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
}
