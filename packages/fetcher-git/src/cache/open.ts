import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Context } from "@bb-fetch2/fetcher-core";
import { Git } from "../tool/git";
import { isOwnClone, plainConfig } from "./config";
import { readHead } from "./refs";

const CONTENT = ["objects", "refs", "packed-refs", "reftable", "shallow", "lfs/objects", "annex/objects"];

/**
 * Git, bound to a clone in the cache.
 *
 * Another user's clone is reached through a scratch repository of our own, whose objects and refs are links into that
 * clone. Git therefore never sees that user's config and hooks, and has no ownership to object to. `safe.directory`
 * would silence the objection too, but only by trusting every command that the config names.
 */
export async function openClone(clone: string, context: Context): Promise<Git> {
  if (isOwnClone(clone)) return Git.bare(context, clone);
  const view = await context.scratch();
  for (const name of ["lfs", "annex"]) if (existsSync(join(clone, name))) mkdirSync(join(view, name));
  for (const name of CONTENT) if (existsSync(join(clone, name))) symlinkSync(join(clone, name), join(view, name));
  writeFileSync(join(view, "HEAD"), readHead(clone));
  // Housekeeping is left to the owner: here it could pack refs into a file that the clone does not have.
  writeFileSync(join(view, "config"), `${plainConfig(clone)}[gc]\n\tauto = 0\n[maintenance]\n\tauto = false\n`);
  return Git.bare(context, view, clone);
}
