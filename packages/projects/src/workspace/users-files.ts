import { chmodSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isWithin, realPathOf, remove, statOf } from "@bb-fetch2/dl-dir";
import { mistake } from "../document/node";
import { topOf } from "./own-repository";

/** Writes lock files, all of them or none. A link is followed, but not out of its repository. */
export function replaceUsersFiles(files: readonly (readonly [path: string, text: string])[]): void {
  const steps = files.map(([path, text]) => {
    const real = realPathOf(path);
    if (!isWithin(topOf(dirname(path)) ?? realPathOf(dirname(path)), real)) {
      throw mistake({ file: path }, "It is a link that leads out of its repository.");
    }
    return { real, text, fresh: `${real}.${crypto.randomUUID()}.tmp` };
  });
  try {
    for (const { real, text, fresh } of steps) {
      writeFileSync(fresh, text, { flag: "wx" });
      const mode = statOf(real)?.mode;
      if (mode !== undefined) chmodSync(fresh, mode);
    }
    for (const { real, fresh } of steps) renameSync(fresh, real);
  } finally {
    for (const { fresh } of steps) remove(fresh);
  }
}
