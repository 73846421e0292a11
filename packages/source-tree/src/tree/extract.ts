import { existsSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, errnoOf, messageOf, ParameterError, UnpackError } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import { Layout } from "../files/layout";
import { OwnFolder } from "../files/own-folder";
import { checkLicenseFiles } from "../licenses/check";
import type { LicenseFile } from "../licenses/check";
import { applyPatches } from "../patches/apply";
import { listPatches } from "../patches/list";
import type { PatchResult } from "../patches/result";
import { wordsOf } from "../recipes/words";
import { isRun, stepsNotRun } from "./steps";

/** The options of `extractSource`. */
export interface ExtractSourceOptions extends FetchOptions {
  /** A new or empty folder, or one that an earlier extraction made. The sources go into its subfolder `sources`. */
  readonly to: string;
  /** Replace the tree of an earlier extraction even if it has been changed since. */
  readonly force?: boolean;
}

/** A recipe's patched source, and how far it can be relied on. */
export interface SourceTree {
  /** `S`, absolute. */
  readonly sourceDir: string;
  readonly patches: readonly PatchResult[];
  readonly licenseFiles: readonly LicenseFile[];
  /** The steps that BitBake would also have run, such as `do_patch:append` or `do_kernel_metadata`. */
  readonly notRun: readonly string[];
  /**
   * Whether no step was left out, each licence file matches, and each patch applied. Fuzz counts against it only where
   * `ERROR_QA` has `patch-fuzz`, as in BitBake.
   */
  readonly ok: boolean;
}

/** Runs work that keeps the disk and a core busy, when its turn comes. */
export type Queue = <Result>(work: () => Promise<Result>) => Promise<Result>;

export async function extractSource(
  recipe: DataStore,
  options: ExtractSourceOptions,
  queue: Queue = (work) => work(),
): Promise<SourceTree> {
  const { force, signal } = options;
  const to = folderOf(options);
  try {
    const d = recipe.createCopy();
    const spare = ["DL_DIR", "FILE"].flatMap((name) => d.getVar(name) || []);
    const folder = new OwnFolder(to, { force, signal, spare });
    folder.assertFree();
    const layout = new Layout(d, folder.root);
    const notRun = stepsNotRun(d);
    if (layout.sharedSource) notRun.push(`whatever fills S, which is ${layout.sharedSource}`);

    const fetcher = new Fetch([], d, options);
    const unpacks = isRun(d, "do_unpack") && fetcher.urls.length > 0;
    const patches = isRun(d, "do_patch") ? await listPatches(d, options) : [];
    // An earlier tree stays until all that the new one needs is here.
    if (unpacks || patches.length > 0) await fetcher.download();

    const fill = async (scratch: string): Promise<SourceTree> => {
      if (unpacks) await fetcher.unpack(folder.root);
      const { sourceDir } = layout;
      const upstream = unpacks && !existsSync(sourceDir) && fetcher.urls.some((url) => !url.startsWith("file:"));
      if (upstream) {
        const message = `Nothing was unpacked to ${sourceDir}. Set S to the folder that has the source.`;
        options.onEvent?.({ type: "warning", url: "S", code: "SOURCE_DIR_MISSING", message });
      }
      mkdirSync(sourceDir, { recursive: true });
      const results = await applyPatches(d, patches, layout, { scratch, signal });
      const found = { sourceDir, patches: results, licenseFiles: checkLicenseFiles(d, layout), notRun };
      return { ...found, ok: isOk(found, d) };
    };
    return await queue(() => folder.replace(fill));
  } catch (error) {
    signal?.throwIfAborted();
    throw writeFailure(error, to);
  }
}

function isOk({ patches, licenseFiles, notRun }: Omit<SourceTree, "ok">, d: DataStore): boolean {
  const allowsFuzz = (): boolean => !wordsOf(d.getVar("ERROR_QA")).includes("patch-fuzz");
  return (
    notRun.length === 0 &&
    licenseFiles.every(({ status }) => status === "matches") &&
    patches.every(({ status }) => status === "applied" || (status === "applied-with-fuzz" && allowsFuzz()))
  );
}

export function folderOf(options: { readonly to: string }): string {
  if (typeof options.to === "string" && options.to) return resolve(options.to);
  throw new ParameterError("No folder to write to is given.", { hint: "Name one, such as work." });
}

/** Gives an error of the file system a code and a way out. Any other stays as it is. */
export function writeFailure(error: unknown, folder: string): unknown {
  const errno = error instanceof BBFetchException ? "" : (errnoOf(error) ?? "");
  if (!/^E[A-Z]+$/.test(errno)) return error;
  const isFull = ["ENOSPC", "EDQUOT"].includes(errno);
  return new UnpackError(`${folder} cannot be written: ${messageOf(error)}`, {
    code: isFull ? "DISK_FULL" : "NOT_WRITABLE",
    hint: isFull ? "Make room, and try again." : "Give a folder that you may write to.",
    cause: error,
  });
}
