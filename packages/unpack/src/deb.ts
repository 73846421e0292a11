import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { damaged, Region } from "./bytes";
import { decompress, decompressIfNeeded } from "./compression";
import { toBytes } from "./paths";
import { extractTar } from "./tar";
import { Tree } from "./tree";

const AR_MAGIC = "!<arch>\n";
const AR_HEADER = 60;
const DATA = /^data\.tar(\.(gz|xz|zst|bz2|lzma))?$/;

/** Extracts the files of a deb or an ipk, and not its control part. */
export async function extractDeb(region: Region, tree: Tree, striplevel: number): Promise<void> {
  const isAr = region.peek(0, AR_MAGIC.length).toString("latin1") === AR_MAGIC;
  const data = isAr ? dataOfAr(region) : await dataOfTar(region, tree);
  if (!data) throw damaged("The package has no data.tar member.");
  await extractTar(() => decompressIfNeeded(data, tree.context), tree, { striplevel, exactModes: true });
}

function dataOfAr(region: Region): Region | undefined {
  let data: Region | undefined;
  for (let at = AR_MAGIC.length; at < region.size && !data;) {
    const header = region.read(at, AR_HEADER).toString("latin1");
    if (!/^\d+ *`\n$/.test(header.slice(48))) throw damaged("The package has a corrupt member header.");
    const member = region.slice(at + AR_HEADER, parseInt(header.slice(48), 10));
    if (DATA.test(header.slice(0, 16).replace(/\/? *$/, ""))) data = member;
    at += AR_HEADER + member.size + (member.size % 2);
  }
  return data;
}

/** An old ipk has the same members in a gzipped tar. They pass through a temporary folder. */
async function dataOfTar(region: Region, { context }: Tree): Promise<Region | undefined> {
  if (!decompress(region, context)) throw damaged("It is not a deb or ipk package.");
  const folder = mkdtempSync(join(tmpdir(), "bb-fetch2-ipk-"));
  try {
    await context.aside(() =>
      extractTar(() => decompressIfNeeded(region, context), new Tree(folder, folder, context), { striplevel: 0 }),
    );
    const data = readdirSync(folder, { withFileTypes: true }).find((file) => file.isFile() && DATA.test(file.name));
    return data && Region.open(toBytes(join(folder, data.name)), context);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
