import { UnpackError } from "@bb-fetch2/errors";
import { type Chunks, damaged, lines, Reader, truncated } from "./bytes";
import { parsePermissions } from "./mode";
import { Output } from "./output";
import type { BytePath } from "./paths";
import { parseSeconds, type TarEntry, type TarWriter } from "./tar-entry";
import { toolOutput } from "./tool";

const LIST = ["-tv", "--block-number", "--full-time", "--numeric-owner", "--absolute-names", "--quoting-style=c"];
const QUOTED = String.raw`"((?:[^"\\]|\\.)*)"`;
const LINE = new RegExp(
  String.raw`^(.)(.{9})\S? +\S+ +(\d+)(?:,(\d+))? +(\S+) ([\d:]+)(\.\d+)? +${QUOTED}(?: (?:->|link to) ${QUOTED})?( unknown file type .*)?$`,
);
const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Has one GNU tar list the entries and another print their content, from the entry that tar-stream could not read. */
export async function extractWithHostTar(open: () => Chunks, writer: TarWriter, entriesDone: number): Promise<void> {
  const { tree } = writer;
  const tar = (args: readonly string[]): Chunks =>
    toolOutput("tar", [...args, "--file=-"], tree.context, { input: open(), env: { TZ: "UTC0" } });
  const contents = new Reader(tar(["--extract", "--to-stdout", "--absolute-names"]));
  let seen = 0;
  for await (const numbered of lines(tar(LIST))) {
    const line = numbered.replace(/^block \d+: /, "");
    // Only this line tells of a cut within a header.
    if (line === "** End of File **") throw truncated();
    // A volume label is no entry.
    if (line === "** Block of NULs **" || line.startsWith("V")) continue;
    const entry = parseLine(line);
    const begun = seen++ < entriesDone ? undefined : writer.begin(entry);
    if (begun instanceof Output) {
      await tree.fill(begun, contents.take(entry.size), true);
    } else {
      await begun;
      await contents.skip(entry.size, tree.context);
    }
  }
  if ((await contents.drain(tree.context)) > 0) throw damaged("It has more content than its entries declare.");
}

function parseLine(line: string): TarEntry {
  const [, type = "", permissions = "", size = "", minor = "", day, time, fraction = "", name, target] =
    LINE.exec(line) ?? [];
  const kind = kindOf(type, size, minor);
  const mtime = Date.parse(`${day}T${time}Z`) / 1000 + parseSeconds(`0${fraction}`);
  if (!kind || name === undefined || Number.isNaN(mtime)) {
    throw new UnpackError(`This entry cannot be unpacked: ${line}`, { hint: 'Check that "tar" is GNU tar.' });
  }
  const mode = parsePermissions(permissions);
  return { kind, name: unquote(name), target: unquote(target), size: kind === "file" ? Number(size) : 0, mode, mtime };
}

function kindOf(type: string, major: string, minor: string): TarEntry["kind"] | undefined {
  if (type === "b" || type === "c") return [type, major, minor];
  if (type === "p") return ["p"];
  return ({ "-": "file", C: "file", "?": "file", d: "directory", l: "symlink", h: "link" } as const)[type];
}

function unquote(text = ""): BytePath {
  return text.replace(/\\([0-7]{3}|.)/g, (_, escape: string) =>
    escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape),
  );
}
