import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Hands a password to a tool in a file, since other users can read a process's arguments. The file is alone in a
 * temporary folder that only this user can enter, and both are removed when `work` ends.
 */
export async function withSecretFile<Result>(
  name: string,
  content: string,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), "bb-fetch2-"));
  try {
    await writeFile(join(folder, name), content, { mode: 0o600 });
    return await work(join(folder, name));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
