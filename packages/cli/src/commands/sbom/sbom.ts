import { randomUUID } from "node:crypto";
import { chmod, lstat, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { messageOf } from "@bb-fetch2/errors";
import { BBFetchException, formatSbom, listContents } from "@bb-fetch2/sdk";
import type { SbomFormat } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { warnOfGaps } from "../../gaps";
import { complain } from "../../output";
import { withGraph } from "../../progress";

const FORMATS: readonly SbomFormat[] = ["cyclonedx", "spdx-2.3", "spdx-3.0", "openvex"];

export const sbomCommand = {
  usage: "sbom",
  description: "list what goes into a target as CycloneDX or SPDX, with its CVE fixes; contacts nothing",
  examples: [
    "--build build --target core-image-minimal --output image.cdx.json",
    "--build build --target core-image-minimal --format openvex --output image.vex.json",
  ],
  options: [
    targetFlag({ required: true }),
    new Option("--format <format>", "what to write").choices(FORMATS).default("cyclonedx"),
    new Option("--supplier <name>", "the organisation that supplies the product"),
    new Option("-o, --output <file>", "the file to write (default: standard output)"),
  ],
  run: sbom,
} satisfies CommandDefinition;

async function sbom(
  invocation: Invocation<{ output?: string; format: SbomFormat; supplier?: string }>,
): Promise<boolean> {
  const { output = "-", format, supplier } = invocation.flags;
  const contents = await withGraph(invocation, listContents);
  const unread = contents.recipes.filter(({ unknown }) => unknown).map(({ id }) => id);
  if (unread.length > 0) {
    const gap = { code: "NOT_CHECKED", message: `A part of these recipes is unknown: ${unread.join(", ")}.` } as const;
    warnOfGaps([gap], (text) => complain("warning", text));
  }
  const text = await formatSbom(contents, { format, supplier });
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
