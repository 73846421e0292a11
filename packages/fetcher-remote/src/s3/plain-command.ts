import { stat } from "node:fs/promises";
import { posix, resolve } from "node:path";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { commandFailure } from "../store-command";
import type { StoredObject } from "./store";

/** A line of `aws s3 ls` or `s3cmd ls`: date, time, size and name. */
const LISTED = /^(\d{4}\S+\s+\d\S+)\s+(\d+)\s+(.*)$/;

/** A bucket, reached with a command of which only `ls` and `cp` are known. It cannot write conditionally. */
export class PlainCommand {
  constructor(
    private readonly bucket: string,
    private readonly command: readonly string[],
    private readonly context: Context,
  ) {}

  async head(key: string): Promise<StoredObject | undefined> {
    const url = `s3://${this.bucket}/${key}`;
    const { stdout, stderr, exitCode } = await this.context.run([...this.command, "ls", url], { allowFailure: true });
    // `aws s3 ls` exits with 1, and says nothing, when no name begins like this one.
    if (exitCode > 1 || (exitCode === 1 && `${stdout}${stderr}`.trim())) {
      const said = `FETCHCMD_s3 exited with ${exitCode}: ${(stderr || stdout).trim()}`;
      throw commandFailure(new FetchError(said, { code: "TOOL_FAILED" }), `look at ${url}`);
    }
    for (const line of stdout.split(/\r?\n/).filter((text) => text.trim() && !/^\s*(PRE|DIR)\s/.test(text))) {
      const [, time, size, name] = LISTED.exec(line) ?? [];
      if (name === url || name === posix.basename(key)) return { size: Number(size), version: `${time} ${size}` };
      if (name !== undefined) continue;
      throw new FetchError(`Could not look at ${url}. FETCHCMD_s3 listed it in an unknown form: ${line}`, {
        code: "TOOL_FAILED",
        hint: 'Its "ls" has to print a date, a time, a size and a name on each line, as "aws s3 ls" does.',
      });
    }
    return undefined;
  }

  async get(key: string, file: string): Promise<StoredObject | undefined> {
    // Listed first, so that a change during the copy shows as a newer version afterwards.
    const listed = await this.head(key);
    if (!listed) return undefined;
    await this.#copy(`s3://${this.bucket}/${key}`, resolve(file), `read s3://${this.bucket}/${key}`);
    return { ...listed, size: (await stat(file)).size };
  }

  put(key: string, file: string): Promise<void> {
    return this.#copy(resolve(file), `s3://${this.bucket}/${key}`, `write s3://${this.bucket}/${key}`);
  }

  async #copy(from: string, to: string, action: string): Promise<void> {
    await this.context.run([...this.command, "cp", from, to]).catch((error: unknown) => {
      throw error instanceof BBFetchException ? commandFailure(error, action) : error;
    });
  }
}
