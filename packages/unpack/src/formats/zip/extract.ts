import { UnpackError } from "@bb-fetch2/errors";
import { createHash } from "node:crypto";
import { type Chunks, collect, type Region } from "../../decode/bytes";
import type { Context } from "../../job/context";
import type { Tree } from "../../write/tree";
import { inflatedAhead } from "./ahead";
import { attributesOf, isVolumeLabel } from "./attributes";
import { ZipContent } from "./content";
import { zipRecords } from "./directory";
import { nameOf } from "./names";

const TEXT = 1;
const MAX_IN_MEMORY = 64 * 2 ** 20;

/** Extracts as `unzip -o` does, or with `dos` as `unzip -o -a`. */
export async function extractZip(file: string, zip: Region, tree: Tree, dos: boolean): Promise<void> {
  for await (const members of inflatedAhead(zipRecords(zip, tree.context), new ZipContent(file, zip, tree.context))) {
    for (const member of members) {
      const { record } = member;
      if (isVolumeLabel(record)) continue;
      const name = nameOf(record, tree.context);
      const size = record.uncompressedSize;
      const isFolder = name.endsWith("/");
      const attributes = attributesOf(record, member.localExtra, isFolder);
      if (isFolder) tree.folder(name, { ...attributes, keepsGroupBit: true }, "keep");
      else if (attributes.link && size > 0) await tree.symlinkFrom(name, size, member.content());
      else {
        const content = dos && record.internalFileAttributes & TEXT ? toUnixText(member.content()) : member.content();
        await tree.fill(tree.open(name, size, attributes), content);
      }
    }
  }
}

export async function readMember(
  file: string,
  zip: Region,
  name: string,
  context: Context,
): Promise<Buffer | undefined> {
  const contents = new ZipContent(file, zip, context);
  for await (const records of zipRecords(zip, context)) {
    for (const record of records) {
      if (record.path !== name) contents.pass(record);
      else if (record.uncompressedSize <= MAX_IN_MEMORY) return collect(contents.open(record).content());
      else throw new UnpackError(`${JSON.stringify(name)} is larger than 64 MiB.`, { code: "LIMIT_EXCEEDED" });
    }
  }
  return undefined;
}

export async function hashMembers(file: string, zip: Region, context: Context): Promise<Buffer> {
  const lines: [name: Buffer, sha256: string][] = [];
  for await (const members of inflatedAhead(zipRecords(zip, context), new ZipContent(file, zip, context))) {
    for (const member of members) {
      const hash = createHash("sha256");
      context.countEntry();
      for await (const chunk of member.content()) {
        context.countBytes(chunk.length);
        hash.update(chunk);
      }
      lines.push([member.record.pathBuffer, hash.digest("hex")]);
    }
  }
  lines.sort(([a], [b]) => Buffer.compare(a, b));
  return Buffer.from(lines.map(([name, sha256]) => `${sha256}  ${name.toString("latin1")}\n`).join(""), "latin1");
}

/** CR LF and a lone CR become LF, and DOS's end-of-file mark is dropped. */
async function* toUnixText(chunks: Chunks): AsyncGenerator<Buffer> {
  let afterReturn = false;
  for await (const chunk of chunks) {
    const text: string = chunk.toString("latin1", afterReturn && chunk[0] === 0x0a ? 1 : 0);
    afterReturn = text.endsWith("\r");
    yield Buffer.from(text.replace(/\r\n?/g, "\n").replaceAll("\x1a", ""), "latin1");
  }
}
