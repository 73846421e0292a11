import { randomUUID } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { Condition, Store } from "./store";
import { Uploader } from "./upload";

/** How a store, or an AWS CLI from before 2025, refuses a condition that it does not know. */
const UNKNOWN_CONDITION = /NotImplemented|HTTP 501|\(501\)|InvalidArgument|Unknown options/;
const NO_SUCH_VERSION = { version: `"${"0".repeat(32)}"` };

/**
 * Whether the store keeps to the conditions of a write. Some stores ignore them and answer 200, so the only way to know
 * is to try, on a small object of our own that is removed afterwards.
 */
export async function keepsConditions(
  store: Store,
  prefix: string,
  inParts: boolean,
  context: Context,
): Promise<boolean> {
  const key = `${prefix}.bb-fetch2-probe-${randomUUID()}`;
  const file = join(await context.scratch(), "probe");
  const uploader = new Uploader(store, context);
  const write = async (condition: Condition): Promise<boolean> => {
    await writeFile(file, `This object tests conditional writes, and can be removed. ${randomUUID()}\n`);
    return inParts ? uploader.inParts(key, file, condition, 1 << 20) : uploader.whole(key, file, condition);
  };
  try {
    return (await write("absent")) && !(await write("absent")) && !(await write(NO_SUCH_VERSION));
  } catch (error) {
    if (error instanceof BBFetchException && UNKNOWN_CONDITION.test(error.reason)) return false;
    throw error;
  } finally {
    await store.remove(key).catch(() => undefined);
  }
}
