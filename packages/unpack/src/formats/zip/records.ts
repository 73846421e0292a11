import { type File, Open } from "unzipper";
import { damaged } from "../../decode/bytes";

type Numbers = "versionMadeBy" | "flags" | "compressionMethod" | "lastModifiedTime" | "lastModifiedDate" | "crc32";
type Sizes = "compressedSize" | "uncompressedSize" | "offsetToLocalFileHeader";

/** A record of the central directory. */
export interface ZipRecord extends Pick<
  File,
  Numbers | Sizes | "internalFileAttributes" | "externalFileAttributes" | "path" | "pathBuffer"
> {
  readonly extraField: Buffer;
}

export const RECORD = { signature: 0x02014b50, size: 46 };
const END = { signature: Buffer.from("PK\x05\x06"), size: 22 };

/** The bytes of each whole record at the start of a batch. */
export function wholeRecords(batch: Buffer): Buffer[] {
  const records: Buffer[] = [];
  for (let at = 0, end; at + RECORD.size <= batch.length && batch.readUInt32LE(at) === RECORD.signature; at = end) {
    end = at + RECORD.size + batch.readUInt16LE(at + 28) + batch.readUInt16LE(at + 30) + batch.readUInt16LE(at + 32);
    if (end > batch.length) break;
    records.push(batch.subarray(at, end));
  }
  if (records.length === 0) throw damaged("Its zip directory is corrupt.");
  return records;
}

/** unzipper gets the records as a zip of their own, since comments and a program in front of a zip mislead it. */
export async function readWithUnzipper(records: readonly Buffer[]): Promise<ZipRecord[]> {
  const end = Buffer.concat([END.signature], END.size);
  end.writeUInt16LE(records.length, 10);
  const open: (zip: Buffer, options: { tailSize: number }) => Promise<{ files: File[] }> = Open.buffer;
  const { files } = await open(Buffer.concat([...records, end]), { tailSize: END.size });
  return files.map((file, index) => Object.assign(file, { extraField: extraFieldOf(records[index] as Buffer) }));
}

function extraFieldOf(record: Buffer): Buffer {
  const start = RECORD.size + record.readUInt16LE(28);
  return record.subarray(start, start + record.readUInt16LE(30));
}

export function findField(extra: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
  }
  return undefined;
}
