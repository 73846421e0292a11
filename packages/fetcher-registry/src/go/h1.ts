import { createReadStream } from "node:fs";
import { Open } from "unzipper";
import { sha256Of } from "../sha256";

/** Go's `h1:` hash, in hex, of a module's zip or of a go.mod: the sha256 of a sorted list of each file's sha256. */
export async function h1Of(file: string): Promise<string> {
  const lines = await zipLines(file).catch(async () => [`${await sha256Of(createReadStream(file))}  go.mod\n`]);
  return sha256Of(lines);
}

async function zipLines(file: string): Promise<(string | Buffer)[]> {
  const { files } = await Open.file(file);
  const lines = [];
  for (const entry of files.sort((a, b) => Buffer.compare(a.pathBuffer, b.pathBuffer))) {
    lines.push(`${await sha256Of(entry.stream())}  `, entry.pathBuffer, "\n");
  }
  return lines;
}
