import { lstatSync, readdirSync } from "node:fs";
import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { reallyContains } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";

/** Is in a folder while that is emptied, so that a run that is stopped can be repeated. */
const BEING_EMPTIED = ".bb-fetch2-emptying";

/** What must hold before a folder is emptied. */
export interface Safeguards {
  /** Paths that must not be in the folder, under any name. */
  readonly spare: readonly string[];
  /** If given, the folder may hold only files that were written since this time. */
  readonly onlyFilesSince: number | undefined;
}

/** The folder itself stays, since it may be the unpack root. */
export async function emptyFolder(folder: string, { spare, onlyFilesSince }: Safeguards): Promise<void> {
  await mkdir(folder, { recursive: true });
  const names = await readdir(folder);
  if (names.length === 0) return;
  const needed = spare.find((path) => reallyContains(folder, path));
  if (needed) {
    throw new UnpackError(`Unpacking into ${folder} would remove ${needed}.`, {
      code: "BAD_PARAMETER",
      hint: "Give destsuffix= a folder of its own.",
    });
  }
  const older =
    onlyFilesSince === undefined || names.includes(BEING_EMPTIED) ? undefined : fileOlderThan(onlyFilesSince, folder);
  if (older) {
    throw new UnpackError(
      `Unpacking would replace ${folder}, which no earlier unpack is known to have made. It holds ${older}.`,
      {
        code: "FOREIGN_FOLDER",
        hint: "Unpack somewhere else, or add --force to remove all that is in that folder.",
      },
    );
  }
  if (!names.includes(BEING_EMPTIED)) await mkdir(join(folder, BEING_EMPTIED));
  for (const name of [...names.filter((name) => name !== BEING_EMPTIED), BEING_EMPTIED]) {
    await rm(join(folder, name), { recursive: true, force: true });
  }
}

function fileOlderThan(time: number, folder: string): string | undefined {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const found = entry.isDirectory() ? fileOlderThan(time, path) : lstatSync(path).ctimeMs < time && path;
    if (found) return found;
  }
  return undefined;
}
