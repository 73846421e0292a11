import { UnpackError } from "@bb-fetch2/errors";
import { crc32 } from "node:zlib";
import { type Chunks, damaged, lines, Reader } from "../decode/bytes";
import type { Context } from "../job/context";
import { parsePermissions } from "../write/mode";
import { quote } from "../job/paths";
import { parseSeconds } from "./tar/writer";
import { toolOutput } from "../decode/tool";
import type { Tree } from "../write/tree";

type Listed = Readonly<Partial<Record<string, string>>>;

/** No wildcards in the archive's name, and a password so that none is asked for. */
function run(tool: string, args: readonly string[], file: string, context: Context): Chunks {
  return toolOutput(tool, [...args, "-spd", "-p-", "--", file], context, { env: { LC_ALL: "C.UTF-8", TZ: "UTC0" } });
}

/** The content of every member, one after another. */
export function sevenZipContent(tool: string, file: string, context: Context): Chunks {
  return run(tool, ["x", "-so"], file, context);
}

/** Extracts as `7za x -y` does. */
export async function extractSevenZip(file: string, tree: Tree): Promise<void> {
  const { context } = tree;
  const contents = new Reader(sevenZipContent("7za", file, context));
  for await (const listed of parseListing(run("7za", ["l", "-slt", "-sccUTF-8"], file, context))) {
    const { Path: name = "", Attributes: flags = "", Modified: modified = "" } = listed;
    if (listed.Encrypted === "+") {
      throw new UnpackError(`${quote(name)} is encrypted.`, {
        hint: "Add ;unpack=0 to the URL, and unpack it yourself with its password.",
      });
    }
    const size = Number(listed.Size ?? 0);
    const [, type, permissions] = /(?:^| )([-dl0])([-rwxsStT]{9})(?: |$)/.exec(flags) ?? [];
    const isFolder = listed.Folder === "+" || /^[A-Z]*D/.test(flags) || type === "d";
    const dosMode = isFolder ? 0o777 : flags.startsWith("R") ? 0o444 : 0o666;
    const attributes = {
      mode: permissions ? parsePermissions(permissions) & 0o777 : dosMode,
      mtime: parseTime(modified),
    };
    const content = checked(contents.take(size), listed);
    // 7-Zip leaves every folder open to its owner, and takes away a set-group-ID bit from its parent.
    if (isFolder)
      tree.folder(name, { ...attributes, mode: (attributes.mode | 0o700) & ~context.umask, exact: true }, "update");
    else if (type === "l") await tree.symlinkFrom(name, size, content, attributes);
    else await tree.fill(tree.open(name, size, attributes), content);
  }
  if ((await contents.drain(context)) > 0) throw damaged("It has more content than its entries declare.");
}

/** After a line of dashes, each member has a paragraph of `Key = value` lines. */
async function* parseListing(listing: Chunks): AsyncGenerator<Listed> {
  let member: Record<string, string> | undefined;
  for await (const line of lines(listing)) {
    const [, key, value = ""] = /^([\w ]+?) = (.*)$/s.exec(line) ?? [];
    if (!member) member = line === "----------" ? {} : undefined;
    else if (key) member[key] = value;
    else if (line === "" && "Path" in member) {
      yield member;
      member = {};
    }
  }
  if (member && "Path" in member) yield member;
}

function parseTime(text: string): number | undefined {
  const seconds = Date.parse(`${text.slice(0, 19).replace(" ", "T")}Z`) / 1000 + parseSeconds(`0${text.slice(19)}`);
  return Number.isNaN(seconds) ? undefined : seconds;
}

/** Proves that the listing and the content are in step. */
async function* checked(chunks: Chunks, { Path: name = "", CRC: expected }: Listed): AsyncGenerator<Buffer> {
  let crc = 0;
  for await (const chunk of chunks) {
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (expected && parseInt(expected, 16) !== crc) throw damaged(`${quote(name)} has a bad CRC.`);
}
