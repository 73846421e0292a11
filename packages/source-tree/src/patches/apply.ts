import { mkdtempSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError, UnpackError } from "@bb-fetch2/errors";
import { toolEnvironment } from "@bb-fetch2/host-tools";
import type { Layout } from "../files/layout";
import { edScriptAt } from "./ed-script";
import { GitPatch } from "./git-patch";
import { GnuPatch } from "./gnu-patch";
import type { Workshop } from "./gnu-patch";
import { readPatch } from "./list";
import type { Patch } from "./list";
import type { Outcome, PatchJob, PatchResult } from "./result";

type Tool = (job: PatchJob) => Promise<Outcome>;

/** Applies patches in order, and goes on past one that does not apply. */
export async function applyPatches(
  d: DataStore,
  patches: readonly Patch[],
  layout: Layout,
  { scratch, signal }: Omit<Workshop, "PATH">,
): Promise<PatchResult[]> {
  if (patches.length === 0) return [];
  // The PATH of a build leads to the layers' wrappers and to tools that it has yet to build.
  const { PATH = "" } = d.getVar("HOSTTOOLS_DIR", false) ? process.env : toolEnvironment(d);
  const tool = await toolOf(d, layout, { PATH, scratch, signal });

  async function apply(patch: Patch): Promise<Outcome> {
    const folder = layout.find(patch.patchdir ?? ".");
    if (!folder) return failed(`patchdir=${patch.patchdir} leads outside the tree.`);
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return failed(`There is no folder ${folder}.`);
    let text: Buffer;
    try {
      text = await readPatch(patch);
    } catch (error) {
      if (error instanceof UnpackError) return failed(error.message);
      throw error;
    }
    if (text.length === 0) return { status: "applied" };
    const line = edScriptAt(text.toString("latin1"));
    if (line) return failed(`Line ${line} starts an ed script, which is never run. Make the patch with diff -u.`);
    const file = join(mkdtempSync(join(scratch, "patch-")), basename(patch.localpath));
    writeFileSync(file, text);
    return tool({ file, folder, striplevel: patch.striplevel });
  }

  const results: PatchResult[] = [];
  for (const patch of patches) results.push({ ...patch, ...(await apply(patch)) });
  return results;
}

async function toolOf(d: DataStore, { root }: Layout, workshop: Workshop): Promise<Tool> {
  const name = d.getVar("PATCHTOOL") || "quilt";
  if (!["quilt", "patch", "git"].includes(name)) {
    throw new ParameterError(`PATCHTOOL is "${name}".`, { hint: "Set it to quilt, patch or git." });
  }
  const gnuPatch = await GnuPatch.find(workshop);
  await gnuPatch.settle();
  if (name !== "git") return (job) => gnuPatch.apply(job, { force: name === "quilt" });
  const git = new GitPatch(gnuPatch, workshop, {
    root,
    name: d.getVar("PATCH_GIT_USER_NAME") || "bb-fetch2",
    email: d.getVar("PATCH_GIT_USER_EMAIL") || "bb-fetch2@example.org",
    hasSubpath: /(^|\s)git:\S*;subpath=[^;\s]/.test(d.getVar("SRC_URI") ?? ""),
  });
  return (job) => git.apply(job);
}

function failed(message: string): Outcome {
  return { status: "failed", message };
}
