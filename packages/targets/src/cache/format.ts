import type { Input } from "@bb-fetch2/python";
import type { Json, Kept, PackedSummary } from "./kept";

// The format: the length of the index, the index, and the texts that it numbers.
const HEAD_BYTES = 4;

interface Index {
  readonly key: string;
  readonly inputs: readonly Input[];
  readonly common: readonly number[];
  readonly files: readonly (readonly [path: string, place: string, inputs: number[], variants: number[][]])[];
  /** Of each text, in bytes. */
  readonly lengths: readonly number[];
}

/** Gives each distinct item a number. */
class Table<Item> {
  readonly items: Item[] = [];
  readonly #numbers = new Map<unknown, number>();

  /** @param identityOf makes two objects that are alike count as one. */
  constructor(private readonly identityOf: (item: Item) => unknown = (item) => item) {}

  readonly numberOf = (item: Item): number => {
    let number = this.#numbers.get(item);
    if (number !== undefined) return number;
    const identity = this.identityOf(item);
    number = this.#numbers.get(identity) ?? this.items.push(item) - 1;
    this.#numbers.set(identity, number).set(item, number);
    return number;
  };
}

export function encode({ key, common, files }: Kept): Buffer[] {
  const inputs = new Table<Input>(({ kind, name, found }) => `${kind} ${found} ${name}`);
  const texts = new Table<Json>();
  const numbered: Index["files"] = files.map((file) => [
    file.path,
    file.place,
    file.inputs.map(inputs.numberOf),
    file.variants.map((parts) => parts.map(texts.numberOf)),
  ]);
  const body = texts.items.map((text) => (typeof text === "string" ? Buffer.from(text) : text));
  const lengths = body.map(({ length }) => length);
  const index: Index = { key, common: common.map(inputs.numberOf), inputs: inputs.items, files: numbered, lengths };
  const [head, json] = [Buffer.alloc(HEAD_BYTES), Buffer.from(JSON.stringify(index))];
  head.writeUInt32BE(json.length);
  return [head, json, ...body];
}

export function decode(bytes: Buffer): Kept {
  let at = HEAD_BYTES + bytes.readUInt32BE();
  const { key, inputs, common, files, lengths } = JSON.parse(bytes.toString("utf8", HEAD_BYTES, at)) as Index;
  const texts = lengths.map((length) => bytes.subarray(at, (at += length)));
  const inputOf = (number: number): Input => inputs[number] as Input;
  return {
    key,
    common: common.map(inputOf),
    files: files.map(([path, place, used, variants]) => ({
      path,
      place,
      inputs: used.map(inputOf),
      variants: variants.map((parts) => parts.map((number) => texts[number]) as unknown as PackedSummary),
    })),
  };
}
