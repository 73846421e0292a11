import { basename } from "node:path";
import { damaged, Region } from "../decode/bytes";
import { decompress } from "../decode/compression";
import type { Context } from "../job/context";
import { copyTask } from "./copy";
import { formatOf } from "./endings";
import { toBytes, toText } from "../job/paths";
import type { Task, UnpackTask } from "../job/protocol";
import { extractTar, tarContent } from "./tar/extract";
import { Tree } from "../write/tree";

/** The code and the library of each format but tar are loaded when it is first met. */
export async function perform(task: Task, context: Context): Promise<Uint8Array | undefined> {
  if (task.kind === "copy") return void (await copyTask(task, context));
  const region = Region.open(toBytes(task.file), context);
  if (task.kind === "read") return (await import("./zip/extract")).readMember(task.file, region, task.member, context);
  if (task.kind === "hash") return (await import("./zip/extract")).hashMembers(task.file, region, context);
  await unpackRegion(task, region, new Tree(task.root, task.destination, context));
  return undefined;
}

async function unpackRegion(task: UnpackTask, region: Region, tree: Tree): Promise<void> {
  const { context } = tree;
  const { file, name, striplevel } = task;
  const format = formatOf(name);
  switch (format) {
    case "tar":
      await extractTar(tarContent(region, context), tree, { striplevel });
      break;
    case "tar.7z": {
      const { sevenZipContent } = await import("./seven-zip");
      await extractTar(sevenZipContent("7z", file, context), tree, { striplevel });
      break;
    }
    case "compressed": {
      const content = decompress(region, context);
      if (!content) throw damaged("The file is not compressed, although its name says so.");
      await tree.fill(tree.openThrough(toBytes(name.slice(0, name.lastIndexOf("."))), 0, { mode: 0o666 }), content);
      break;
    }
    case "zip":
      await (await import("./zip/extract")).extractZip(file, region, tree, task.dos);
      break;
    case "7z":
      await (await import("./seven-zip")).extractSevenZip(file, tree);
      break;
    case "deb":
      await (await import("./deb")).extractDeb(region, tree, striplevel);
      break;
    case "rpm": {
      const member = await (await import("./rpm")).extractRpm(region, tree, task.extract);
      if (member === undefined || !formatOf(member)) break;
      const inner = { ...task, file: toText(member), name: basename(toText(member)), extract: undefined };
      await unpackRegion(inner, Region.open(member, context), tree);
      break;
    }
    default:
      // A format with no case would unpack nothing in silence, so it does not compile.
      format satisfies undefined;
  }
  tree.finish();
}
