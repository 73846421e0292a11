import { UnpackError } from "@bb-fetch2/errors";
import { damaged, type Reader, truncated } from "../../decode/bytes";
import { Output } from "../../write/output";
import { type BytePath, quote } from "../../job/paths";
import { parseSeconds, type TarEntry, type TarWriter } from "./writer";
import { badHeader, BLOCK, FIELD, isHeader, isZeros, nameIn, numberIn, paddingOf } from "./header";
import { PAX_VALUES, paxRecords, textIn, typeOf, untilNul } from "./header";
import { badMap, decimal, readGnuMap, readPaxMap, type SparseMap, storedSize } from "./sparse";

type PaxRecords = readonly [key: string, value: BytePath][];

/** What the headers in front of an entry say about it. */
interface Extensions {
  name?: BytePath;
  target?: BytePath;
  pax?: PaxRecords;
}

/** The types of header that describe other entries: GNU's long name and long target, and pax's. */
const EXTENSIONS = "LKxXg";
/** Real ones are far shorter, unless they list the runs of a sparse file. */
const LONGEST_EXTENSION = 64 * 2 ** 20;
const VOLUME_LABEL = "V";
/** A folder of an incremental backup, whose content lists its files. */
const DUMPED_FOLDER = "D";

/** Reads what tar-stream cannot, as `tar --extract` does. `ordinaryEntry` names each reason. */
export class OddEntries {
  #global: PaxRecords = [];

  constructor(
    private readonly reader: Reader,
    private readonly writer: TarWriter,
  ) {}

  /** Whether a global header has values for all the entries that follow. */
  get hasGlobalValues(): boolean {
    return this.#global.length > 0;
  }

  /** False at the end of the archive. */
  async readOne(): Promise<boolean> {
    const { reader } = this;
    let extensions: Extensions | undefined;
    for (;;) {
      const at = reader.position;
      const header = await reader.readAtMost(BLOCK);
      if (at === 0 && !isHeader(header) && !(header.length === BLOCK && isZeros(header))) {
        throw damaged("It is not a tar archive.");
      }
      // Like GNU tar, this takes a stream that stops after a whole entry, with no end marker or part of one.
      if (isZeros(header) && !(extensions && header.length < BLOCK)) return this.#readPastEnd().then(() => false);
      if (header.length < BLOCK) throw truncated();
      if (!isHeader(header)) throw badHeader(`the checksum of the one at byte ${at} is wrong`);

      const type = typeOf(header);
      if (EXTENSIONS.includes(type)) {
        extensions = await this.#readExtension(header, type, extensions);
        continue;
      }
      const pax = [...this.#global, ...(extensions?.pax ?? [])];
      const entry = entryOf(header, type, extensions, pax);
      if (entry.kind === "file" && type !== VOLUME_LABEL) await this.#writeFile(entry, header, pax);
      else {
        if (type !== VOLUME_LABEL) await this.writer.begin(entry);
        await this.#skip(entry.size);
      }
      return true;
    }
  }

  async #readExtension(header: Buffer, type: string, before: Extensions | undefined): Promise<Extensions | undefined> {
    const size = numberIn(header, FIELD.size);
    if (!(size >= 0 && size <= LONGEST_EXTENSION)) throw badHeader("the size of a long name or pax header is wrong");
    this.writer.tree.context.throwIfAborted();
    const data = (await this.reader.read(size + paddingOf(size))).subarray(0, size);
    if (type === "L") return { ...before, name: untilNul(data.toString("latin1")) };
    if (type === "K") return { ...before, target: untilNul(data.toString("latin1")) };
    if (type !== "g") return { ...before, pax: paxRecords(data) };
    this.#global = paxRecords(data).filter(([key]) => PAX_VALUES.includes(key));
    return before;
  }

  async #writeFile(entry: TarEntry, header: Buffer, pax: PaxRecords): Promise<void> {
    const { reader, writer } = this;
    let map = typeOf(header) === "S" ? await readGnuMap(header, reader) : undefined;
    const end = reader.position + entry.size + paddingOf(entry.size);
    map ??= await readPaxMap(pax, reader);
    if (map && reader.position + storedSize(map) > end) throw badMap();

    const output = writer.begin(map ? { ...entry, size: map.size } : entry);
    if (output instanceof Output) {
      await writer.tree.fill(output, map ? this.#runsOf(map, output) : reader.take(entry.size));
    }
    await reader.skip(end - reader.position, writer.tree.context);
  }

  /** Holes are stepped over, so they take no time. */
  async *#runsOf({ runs, size: total }: SparseMap, output: Output): AsyncGenerator<Buffer> {
    for (const { offset, size } of runs) {
      output.skipTo(offset);
      yield* this.reader.take(size);
      await this.reader.read(paddingOf(size));
    }
    output.skipTo(total);
  }

  #skip(size: number): Promise<void> {
    const { context } = this.writer.tree;
    context.expectBytes(size);
    return this.reader.skip(size + paddingOf(size), context);
  }

  /** The rest is read so that the decompressor checks it. */
  async #readPastEnd(): Promise<void> {
    const { context } = this.writer.tree;
    const end = this.reader.position;
    let block;
    do {
      context.expectPadding(this.reader.position - end);
      block = await this.reader.readAtMost(BLOCK);
    } while (block.length === BLOCK && isZeros(block));
    if (isHeader(block)) {
      context.warn(
        `Entries follow the archive's end marker, from ${quote(nameIn(block))} on. Like tar, we leave them out.`,
      );
    }
    await this.reader.drain(context);
  }
}

/** `size` is that of the content that follows. Only a file has any, whatever the header of a link or folder says. */
function entryOf(header: Buffer, type: string, extensions: Extensions | undefined, pax: PaxRecords): TarEntry {
  const records = new Map(pax);
  const name = records.get("GNU.sparse.name") || records.get("path") || (extensions?.name ?? nameIn(header));
  const kind = kindOf(header, type, name);
  const [paxSize, paxTime] = [records.get("size"), records.get("mtime")];
  const hasContent = kind === "file" || type === DUMPED_FOLDER;
  const size = !hasContent ? 0 : paxSize === undefined ? numberIn(header, FIELD.size) : decimal(paxSize);
  const mode = numberIn(header, FIELD.mode);
  const mtime = paxTime === undefined ? numberIn(header, FIELD.mtime) : parseSeconds(paxTime);
  if (!Number.isSafeInteger(size) || size < 0 || Number.isNaN(mode + mtime)) {
    throw badHeader(`the size, mode or time of ${quote(name)} is not a number`);
  }
  const isLink = kind === "link" || kind === "symlink";
  const target = isLink ? (records.get("linkpath") ?? extensions?.target ?? textIn(header, FIELD.target)) : "";
  return { kind, name, target, size, mode, mtime };
}

function kindOf(header: Buffer, type: string, name: BytePath): TarEntry["kind"] {
  switch (type) {
    case "0":
    case "7":
      return name.endsWith("/") ? "directory" : "file";
    case "1":
      return "link";
    case "2":
      return "symlink";
    case "3":
    case "4":
      return [type === "3" ? "c" : "b", String(numberIn(header, FIELD.major)), String(numberIn(header, FIELD.minor))];
    case "5":
    case DUMPED_FOLDER:
      return "directory";
    case "6":
      return ["p"];
    case "M":
      throw new UnpackError(`${quote(name)} is continued from another volume of the archive.`, {
        hint: 'Unpack all the volumes together with "tar --multi-volume".',
      });
    default:
      // POSIX has a type that is not known taken for a file.
      return "file";
  }
}
