import { randomUUID } from "node:crypto";
import { chmod, lstat, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { messageOf } from "@bb-fetch2/errors";
import { BBFetchException, createSbom } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { withGraph } from "../../progress";

export const sbomCommand = {
  usage: "sbom",
  description: "list what goes into a target as CycloneDX JSON; contacts nothing",
  examples: ["--build build --target core-image-minimal --output image.cdx.json"],
  options: [
    targetFlag({ required: true }),
    new Option("-o, --output <file>", "the file to write (default: standard output)"),
  ],
  run: sbom,
} satisfies CommandDefinition;

async function sbom(invocation: Invocation<{ output?: string }>): Promise<boolean> {
  const text = `${JSON.stringify(await withGraph(invocation, createSbom), undefined, 2)}\n`;
  const { output = "-" } = invocation.flags;
  if (output === "-") process.stdout.write(text);
  else {
    await replace(output, text).catch((cause: unknown) => {
      throw new BBFetchException(`The SBOM could not be written to ${output}: ${messageOf(cause)}`, {
        hint: "Check that its folder exists, and that you may write there.",
        cause,
      });
    });
  }
  return true;
}

/**
 * An earlier file stays whole until the new one is, and passes on its permissions. A link stays a link, and a device or
 * a pipe is only written to.
 */
async function replace(given: string, text: string): Promise<void> {
  const earlier = await stat(given).catch(() => undefined);
  const isDanglingLink = !earlier && (await lstat(given).catch(() => undefined)) !== undefined;
  if (isDanglingLink || earlier?.isFile() === false) return writeFile(given, text);
  const path = await realpath(given).catch(() => given);
  const partial = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(partial, text, { mode: earlier?.mode });
    if (earlier) await chmod(partial, earlier.mode);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
