import { UnpackError } from "@bb-fetch2/errors";
import { globSource } from "@bb-fetch2/python-regex";
import { constants } from "node:fs";
import { damaged, Reader, type Region } from "../decode/bytes";
import { decompressIfNeeded } from "../decode/compression";
import { FILE_TYPE } from "../write/mode";
import { type BytePath, quote, toBytes } from "../job/paths";
import type { Tree } from "../write/tree";

interface CpioEntry {
  readonly name: BytePath;
  readonly inode: number;
  readonly mode: number;
  readonly links: number;
  readonly size: number;
  readonly device: readonly [major: string, minor: string];
}

const LEAD = { magic: "edabeedb", size: 96 };
const HEADER_MAGIC = "8eade801";
const CPIO_HEADER = 110;
const MAX_NAME = 4096;

/**
 * Extracts as `rpm2cpio | cpio --no-absolute-filenames -id [pattern]` does, which keeps no times. Gives the path of the
 * file that the pattern took, if it took exactly one.
 */
export async function extractRpm(rpm: Region, tree: Tree, pattern: string | undefined): Promise<BytePath | undefined> {
  const { context } = tree;
  const reader = new Reader(decompressIfNeeded(payloadOf(rpm), context));
  const wanted =
    pattern === undefined ? undefined : new RegExp(`^${globSource(relative(toBytes(pattern)), "c")}$`, "s");
  /** Of a set of hard links only the last has the content, so the others wait for it. */
  const waiting = new Map<number, CpioEntry[]>();
  const files: BytePath[] = [];
  let taken = 0;

  for (let entry; (entry = await readEntry(reader));) {
    const takes = wanted?.test(entry.name) ?? true;
    const isFile = (entry.mode & FILE_TYPE) === constants.S_IFREG;
    const isLinked = isFile && entry.links > 1;
    const names = (isLinked && waiting.get(entry.inode)) || [];
    if (takes) names.push(entry);
    else context.countEntry();
    taken += Number(takes);

    if (isLinked && entry.size === 0) waiting.set(entry.inode, names);
    else if (names.length === 0) await reader.skip(entry.size, context);
    else if (!isFile) await writeOther(entry, reader, tree);
    else {
      waiting.delete(entry.inode);
      const path = await writeFile(names, entry.size, reader, tree);
      if (wanted) files.push(path);
    }
  }
  for (const names of waiting.values()) if (names.length > 0) await writeFile(names, 0, reader, tree);
  await reader.drain(context);

  if (wanted && taken === 0) {
    throw new UnpackError(`The package has no member ${JSON.stringify(pattern)}.`, {
      hint: 'Set extract= to a name that "rpm -qlp" lists.',
    });
  }
  return files.length === 1 ? files[0] : undefined;
}

/** The lead, the signature, which is padded to 8 bytes, and the header come first. */
function payloadOf(rpm: Region): Region {
  if (rpm.peek(0, 4).toString("hex") !== LEAD.magic) throw damaged("It is not an rpm package.");
  const skipHeader = (at: number): number => {
    const header = rpm.read(at, 16);
    if (header.toString("hex", 0, 4) !== HEADER_MAGIC) throw damaged("The package has a corrupt header.");
    return at + header.length + 16 * header.readUInt32BE(8) + header.readUInt32BE(12);
  };
  return rpm.slice(skipHeader(Math.ceil(skipHeader(LEAD.size) / 8) * 8));
}

/** `undefined` at the end of the archive. */
async function readEntry(reader: Reader): Promise<CpioEntry | undefined> {
  const align = (): Promise<Buffer> => reader.read((4 - (reader.position % 4)) % 4);
  await align();
  const header = (await reader.read(CPIO_HEADER)).toString("latin1");
  if (header.startsWith("07070X")) {
    throw new UnpackError("Its payload is in rpm's own format, which cpio cannot read.", {
      hint: 'Convert it with "rpm2archive".',
    });
  }
  const field = (index: number): number => parseInt(header.slice(6 + 8 * index, 14 + 8 * index), 16);
  if (!/^07070[12][\da-f]+$/i.test(header) || field(11) > MAX_NAME) throw damaged("Its cpio payload is corrupt.");
  const [name = ""] = (await reader.read(field(11))).toString("latin1").split("\0");
  if (name === "TRAILER!!!") return undefined;
  await align();
  const device = [String(field(9)), String(field(10))] as const;
  return { name: relative(name), inode: field(0), mode: field(1), links: field(4), size: field(6), device };
}

async function writeFile(names: readonly CpioEntry[], size: number, reader: Reader, tree: Tree): Promise<BytePath> {
  const [{ name, mode }, ...links] = names as [CpioEntry, ...CpioEntry[]];
  const output = tree.open(name, size, { mode, exact: true });
  await tree.fill(output, reader.take(size));
  for (const link of links) tree.hardLink(link.name, name);
  return output.path;
}

async function writeOther({ name, mode, size, device }: CpioEntry, reader: Reader, tree: Tree): Promise<void> {
  const type = mode & FILE_TYPE;
  const attributes = { mode, exact: true };
  if (type === constants.S_IFLNK) return tree.symlinkFrom(name, size, reader.take(size));
  if (type === constants.S_IFDIR) tree.folder(name, attributes, "update");
  else if (type === constants.S_IFIFO) await tree.special(name, ["p"], attributes);
  else if (type === constants.S_IFCHR) await tree.special(name, ["c", ...device], attributes);
  else if (type === constants.S_IFBLK) await tree.special(name, ["b", ...device], attributes);
  else throw new UnpackError(`${quote(name)} is of a kind that cannot be unpacked.`);
  await reader.skip(size, tree.context);
}

function relative(name: BytePath): BytePath {
  return name.replace(/^(\.?\/)+/, "");
}
