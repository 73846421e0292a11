import { createHash } from "node:crypto";
import { lstatSync, opendirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { errnoOf } from "@bb-fetch2/errors";
import { watchFileAccess } from "@bb-fetch2/python";
import { pacing } from "@bb-fetch2/scheduling";

/** An access, such as `content /a/b.bb` or `status /a/c.inc`, and a fingerprint of what it found. */
export type Input = readonly [access: string, fingerprint: string];

/**
 * Adds to `inputs` what the disk holds wherever this thread reads metadata, until the function that it gives is called.
 * Each fingerprint is taken before the access, so an edit in between makes it look out of date, and never the reverse.
 */
export function recordInputs(inputs: Input[]): () => void {
  const seen = new Set<string>();
  return watchFileAccess((access) => {
    if (!seen.has(access)) inputs.push([access, fingerprintOf(access)]);
    seen.add(access);
  });
}

/** What these accesses would find now. */
export async function inputsNow(accesses: readonly string[]): Promise<Input[]> {
  const pause = pacing();
  const inputs: Input[] = [];
  for (const access of accesses) {
    await pause();
    inputs.push([access, fingerprintOf(access)]);
  }
  return inputs;
}

function fingerprintOf(access: string): string {
  const path = access.slice(access.indexOf(" ") + 1);
  try {
    const own = lstatSync(path, { throwIfNoEntry: false });
    if (!own) return "absent";
    const link = own.isSymbolicLink() ? readlinkSync(path) : "";
    const status = link ? statSync(path, { throwIfNoEntry: false }) : own;
    if (!status) return `dangling ${link}`;
    const facts = [link, realpathSync.native(path), status.mode, status.isFile() ? status.size : 0];
    const hash = createHash("sha256").update(JSON.stringify(facts));
    if (access.startsWith("content") && status.isFile()) hash.update(readFileSync(path));
    if (access.startsWith("content") && status.isDirectory()) hash.update(namesInDiskOrder(path).join("/"));
    return hash.digest("base64").slice(0, 24);
  } catch (error) {
    return errnoOf(error) ?? "unreadable";
  }
}

/** Python sees them in this order. */
function namesInDiskOrder(path: string): string[] {
  const [folder, names] = [opendirSync(path), [] as string[]];
  try {
    for (let entry; (entry = folder.readSync());) names.push(entry.name);
  } finally {
    folder.closeSync();
  }
  return names;
}
