import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import { contentReply, plainReply, type Reply } from "./reply";
import type { Fault } from "./types";

/** The answer for `name` within a served folder, or undefined where there is no such file. */
export async function folderReply(
  request: IncomingMessage,
  dir: string,
  name: string,
  fault: Fault,
): Promise<Reply | undefined> {
  if (name.split("/").includes("..")) return undefined;
  const path = join(dir, name);
  const stats = await stat(path).catch(() => undefined);
  if (stats?.isFile()) {
    const etag = `"${stats.ino}-${stats.size}-${stats.mtimeMs}"`;
    const read = (start: number, end: number): AsyncIterable<Uint8Array> =>
      createReadStream(path, { start, end, highWaterMark: 1024 * 1024 });
    return contentReply(request, { size: stats.size, etag, modified: stats.mtime, read }, fault);
  }
  if (!stats?.isDirectory()) return undefined;
  const [asked = ""] = (request.url ?? "").split("?");
  if (!asked.endsWith("/")) return plainReply(301, "", { location: `${asked}/` });
  return plainReply(200, await listing(path, asked), { "content-type": "text/html;charset=UTF-8" });
}

async function listing(dir: string, title: string): Promise<string> {
  const rows = ['<a href="?C=N;O=D">Name</a> <hr><a href="../">Parent Directory</a>'];
  for (const name of (await readdir(dir)).sort()) {
    const stats = await stat(join(dir, name)).catch(() => undefined);
    if (!stats) continue;
    const slash = stats.isDirectory() ? "/" : "";
    const href = encodeURIComponent(name).replaceAll("%2B", "+") + slash;
    const time = stats.mtime.toISOString().slice(0, 16).replace("T", " ");
    rows.push(`<a href="${href}">${escapeHtml(name)}${slash}</a>  ${time}  ${slash ? "-" : stats.size}`);
  }
  const heading = `Index of ${escapeHtml(title)}`;
  return `<html>\n<head><title>${heading}</title></head>\n<body>\n<h1>${heading}</h1>\n<pre>${rows.join("\n")}\n<hr></pre>\n</body></html>\n`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
