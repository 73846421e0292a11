import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import { mistake, placeOf } from "../document/node";
import type { Position } from "../document/node";
import type { Git } from "../workspace/git";

/** Commits by these are made again from the project's patches at any time, so they are nobody's work. */
export const PATCH_COMMITTERS = ["patches@bb-fetch2.invalid", "kas@example.com"] as const;
const UNDATED = Date.UTC(2000, 0);

export interface Patch {
  /** Its key in the project's file. */
  readonly name: string;
  /** Its path in the repository that holds it. */
  readonly file: string;
  readonly content: Buffer;
  readonly at: Position;
}

/** The patch at `path` in `folder`, or those of the quilt series there. */
export function readPatches(name: string, folder: string, path: string, at: Position): Patch[] {
  const located = (file: string): string => (file.startsWith("/") ? file : join(folder, file));
  const read = (file: string): Buffer => {
    if (statOf(located(file))?.isFile()) return readFileSync(located(file));
    throw mistake(at, `The patch ${name} needs ${file}, and there is no such file.`);
  };
  const series = statOf(located(path))?.isDirectory() ? read(join(path, "series")).toString() : undefined;
  const listed = series?.split("\n").map((line) => line.replace(/(^| )#.*/, "").trim());
  const files = listed?.filter(Boolean).map((line) => join(path, line)) ?? [path];
  return files.map((file) => ({ name, file, content: read(file), at }));
}

/** Commits each patch on top of `revision`, and touches no work tree. The same patches give the same commit. */
export async function commitPatches(
  git: Git,
  revision: string,
  patches: readonly Patch[],
  scratch: string,
): Promise<string> {
  const index = { GIT_INDEX_FILE: join(scratch, "index") };
  await git.run(["read-tree", revision], { env: index });
  let head = revision;
  for (const { name, file, content, at } of patches) {
    writeFileSync(join(scratch, "patch"), content);
    const applied = await git.attempt(["apply", "--cached", "--whitespace=nowarn", join(scratch, "patch")], {
      env: index,
    });
    if (applied.exitCode !== 0) {
      throw new UnpackError(
        `${placeOf(at)}: The patch ${file} does not apply to ${revision}.\n${applied.stderr.trim()}`,
        {
          code: "PATCH_FAILED",
          hint: "Refresh the patch, or pin the repository to a commit that it fits.",
        },
      );
    }
    const time = Date.parse(/^Date: (.*)/m.exec(content.toString("latin1", 0, 1000))?.[1] ?? "");
    const identity = {
      NAME: "bb-fetch2",
      EMAIL: PATCH_COMMITTERS[0],
      DATE: `@${(time > 0 ? time : UNDATED) / 1000} +0000`,
    };
    const env = Object.fromEntries(
      ["AUTHOR", "COMMITTER"].flatMap((who) =>
        Object.entries(identity).map(([part, value]) => [`GIT_${who}_${part}`, value]),
      ),
    ) as Record<string, string>;
    const tree = await git.run(["write-tree"], { env: index });
    const input = `Apply ${name}\n\nThe project asks for the patch ${file}.\n`;
    head = await git.run(["commit-tree", "--no-gpg-sign", "-p", head, tree], { env, input });
  }
  return head;
}
