import { UnpackError } from "@bb-fetch2/errors";
import { crc32 } from "node:zlib";
import { CHUNK_SIZE, type Chunks, damaged, Reader, type Region } from "../../decode/bytes";
import type { Context } from "../../job/context";
import { inflate } from "../../decode/gzip";
import type { ZipRecord } from "./records";

const LOCAL = { signature: 0x04034b50, size: 30 };
const STORED = 0;
const DEFLATED = 8;
/** Shrink, implode, deflate64 and bzip2. 7-Zip knows the others. */
const UNZIP_METHODS = new Set([1, 6, 9, 12]);
const ENCRYPTED = 1;

export interface ZipMember {
  readonly record: ZipRecord;
  readonly localExtra: Buffer;
  /** The raw data, if it is deflated and small. */
  readonly deflated?: Buffer;
  /** Checked against the size and the CRC in the directory. */
  content(): Chunks;
}

/** Gets at the data of a zip's members. It must be shown every record, in order. */
export class ZipContent {
  /** For each host tool in use, its print of all members, one after another. */
  readonly #prints = new Map<string, Reader>();
  #printOffset = 0;

  constructor(
    private readonly file: string,
    private readonly zip: Region,
    private readonly context: Context,
  ) {}

  pass(record: ZipRecord): void {
    this.#printOffset += record.uncompressedSize;
  }

  open(record: ZipRecord): ZipMember {
    if (record.flags & ENCRYPTED) {
      throw new UnpackError(`${JSON.stringify(record.path)} is encrypted.`, {
        hint: "Add ;unpack=0 to the URL, and unpack it yourself with its password.",
      });
    }
    const printOffset = this.#printOffset;
    this.pass(record);
    const header = this.zip.read(record.offsetToLocalFileHeader, LOCAL.size);
    if (header.readUInt32LE(0) !== LOCAL.signature) throw corrupt(record, "header");
    const extraStart = record.offsetToLocalFileHeader + LOCAL.size + header.readUInt16LE(26);
    const extraSize = header.readUInt16LE(28);
    const { compressionMethod: method, compressedSize } = record;
    const data = this.zip.slice(extraStart + extraSize, compressedSize);
    // Some programs call an empty member deflated, and give it no data.
    const isStored = method === STORED || (method === DEFLATED && compressedSize === 0);
    const decode = (): Chunks =>
      isStored ? data.chunks() : method === DEFLATED ? inflate(data) : this.#fromTool(record, printOffset);
    const isSmall = !isStored && method === DEFLATED && Math.max(compressedSize, record.uncompressedSize) <= CHUNK_SIZE;
    return {
      record,
      localExtra: this.zip.read(extraStart, extraSize),
      deflated: isSmall ? data.read(0, compressedSize) : undefined,
      content: () => checked(record, decode()),
    };
  }

  async *#fromTool(record: ZipRecord, offset: number): AsyncGenerator<Buffer> {
    const tool = UNZIP_METHODS.has(record.compressionMethod) ? "unzip" : "7z";
    const print = this.#prints.get(tool) ?? new Reader(await this.#print(tool));
    this.#prints.set(tool, print);
    await print.skip(offset - print.position, this.context);
    yield* print.take(record.uncompressedSize);
  }

  async #print(tool: string): Promise<Chunks> {
    if (tool === "7z") return (await import("../seven-zip")).sevenZipContent(tool, this.file, this.context);
    // unzip would take the archive's own name for a pattern.
    const { toolOutput } = await import("../../decode/tool");
    return toolOutput(tool, ["-p", "/dev/stdin"], this.context, { input: this.zip.descriptor });
  }
}

async function* checked(record: ZipRecord, chunks: Chunks): AsyncGenerator<Buffer> {
  let size = 0;
  let crc = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > record.uncompressedSize) break;
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (size !== record.uncompressedSize) throw corrupt(record, "size");
  if (crc !== record.crc32) throw corrupt(record, "CRC");
}

function corrupt(record: ZipRecord, part: string): UnpackError {
  return damaged(`${JSON.stringify(record.path)} has a bad ${part}.`);
}
