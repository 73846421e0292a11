import { gunzip } from "node:zlib";
import { CHUNK_SIZE } from "../../decode/bytes";
import type { ZipContent, ZipMember } from "./content";
import type { ZipRecord } from "./records";

const GZIP_HEADER = Buffer.from("1f8b0800000000000003", "hex");
const MAX_MEMBERS = 500;

/** The members in order, a group at a time. Each group is inflated on zlib's threads while the last one is written. */
export async function* inflatedAhead(
  batches: AsyncIterable<readonly ZipRecord[]>,
  contents: ZipContent,
): AsyncGenerator<readonly ZipMember[]> {
  let ready: readonly ZipMember[] = [];
  let group: ZipMember[] = [];
  let size = 0;
  for await (const records of batches) {
    for (const record of records) {
      const member = contents.open(record);
      group.push(member);
      size += member.localExtra.length + Math.max(record.compressedSize, record.uncompressedSize);
      if (size < CHUNK_SIZE && group.length < MAX_MEMBERS) continue;
      const next = inflateTogether(group);
      yield ready;
      [ready, group, size] = [await next, [], 0];
    }
  }
  const last = inflateTogether(group);
  yield ready;
  yield await last;
}

/**
 * A call of zlib costs more than a small file does. Deflated data with its CRC and size is a gzip member, so one call
 * inflates and checks them all. If that fails, each member is left to find its own fault.
 */
async function inflateTogether(members: readonly ZipMember[]): Promise<readonly ZipMember[]> {
  const parts: Buffer[] = [];
  let size = 0;
  for (const { deflated, record } of members) {
    if (!deflated) continue;
    const trailer = Buffer.allocUnsafe(8);
    trailer.writeUInt32LE(record.crc32, 0);
    trailer.writeUInt32LE(record.uncompressedSize, 4);
    parts.push(GZIP_HEADER, deflated, trailer);
    size += record.uncompressedSize;
  }
  if (size === 0) return members;
  const whole = await new Promise<Buffer | undefined>((resolve) => {
    const options = { chunkSize: size + 64, maxOutputLength: size };
    gunzip(Buffer.concat(parts), options, (error, result) => resolve(error ? undefined : result));
  });
  if (whole?.length !== size) return members;
  let offset = 0;
  return members.map((member) => {
    if (!member.deflated) return member;
    const content = whole.subarray(offset, (offset += member.record.uncompressedSize));
    return { record: member.record, localExtra: member.localExtra, content: () => [content] };
  });
}
