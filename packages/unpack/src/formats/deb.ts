import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { damaged, Region } from "../decode/bytes";
import { decompress } from "../decode/compression";
import { toBytes } from "../job/paths";
import { extractTar, tarContent } from "./tar/extract";
import { Tree } from "../write/tree";

const AR_MAGIC = "!<arch>\n";
const AR_HEADER = 60;
const LONGEST_NAMES = 2 ** 20;
const DATA = /^data\.tar(\.(gz|xz|zst|bz2|lzma))?$/;

/** Extracts the files of a deb or an ipk, and not its control part. */
export async function extractDeb(region: Region, tree: Tree, striplevel: number): Promise<void> {
  const isAr = region.peek(0, AR_MAGIC.length).toString("latin1") === AR_MAGIC;
  const data = isAr ? dataOfAr(region) : await dataOfTar(region, tree);
  if (!data) throw damaged("The package has no data.tar member.");
  await extractTar(tarContent(data, tree.context), tree, { striplevel, exactModes: true });
}

function dataOfAr(region: Region): Region | undefined {
  let longNames = "";
  for (let at = AR_MAGIC.length; at < region.size;) {
    const header = region.read(at, AR_HEADER).toString("latin1");
    if (!/^ *\d+ *`\n$/.test(header.slice(48))) throw damaged("The package has a corrupt member header.");
    const stored = region.slice(at + AR_HEADER, parseInt(header.slice(48), 10));
    const field = header.slice(0, 16).trimEnd();
    if (field === "//") longNames = stored.peek(0, LONGEST_NAMES).toString("latin1");
    const [name, content] = memberOf(field, stored, longNames);
    if (DATA.test(name)) return content;
    at += AR_HEADER + stored.size + (stored.size % 2);
  }
  return undefined;
}

/** BSD's `#1/20` puts the name in the first 20 bytes of the content. GNU's `/20` has it at byte 20 of the member `//`. */
function memberOf(field: string, stored: Region, longNames: string): [name: string, content: Region] {
  const [, form, number] = /^(#1)?\/(\d+)$/.exec(field) ?? [];
  const upToEnd = (text: string): string => text.split(/\/?[\0\n]|\/$/, 1)[0] ?? "";
  if (number === undefined) return [upToEnd(field), stored];
  if (!form) return [upToEnd(longNames.slice(Number(number))), stored];
  return [
    upToEnd(stored.peek(0, Math.min(Number(number), LONGEST_NAMES)).toString("latin1")),
    stored.slice(Number(number)),
  ];
}

/** An old ipk has the same members in a gzipped tar. They pass through a temporary folder. */
async function dataOfTar(region: Region, { context }: Tree): Promise<Region | undefined> {
  if (!decompress(region, context)) throw damaged("It is not a deb or ipk package.");
  const folder = mkdtempSync(join(tmpdir(), "bb-fetch2-ipk-"));
  try {
    await context.aside(() =>
      extractTar(tarContent(region, context), new Tree(folder, folder, context), { striplevel: 0 }),
    );
    const data = readdirSync(folder, { withFileTypes: true }).find((file) => file.isFile() && DATA.test(file.name));
    return data && Region.open(toBytes(join(folder, data.name)), context);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
