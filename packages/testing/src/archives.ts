import { ParameterError } from "@bb-fetch2/errors";
import { lutimesSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { encodeName } from "./file-names";
import { readTree } from "./read-tree";
import { removeTree, tempDir } from "./temp-dir";
import { runTool } from "./tools";
import { writeTree, type Files } from "./write-tree";

/** How {@link makeTarball} packs. */
export interface TarballOptions {
  /** The default is `gz`. */
  readonly compression?: "none" | "gz" | "bz2" | "xz" | "zst";
}

/** 2020-01-01T00:00:00Z: the time of everything that the kit builds, so that equal input gives equal bytes. */
export const FIXED_TIME = 1_577_836_800;

const COMPRESSORS = { gz: ["gzip", "-n"], bz2: ["bzip2", "-z"], xz: ["xz", "-T1"], zst: ["zstd", "-q"] } as const;

/**
 * A tarball made by GNU tar. Equal files give equal bytes, with the same versions of the tools.
 *
 * @example
 * const tarball = makeTarball({ "hello-2.1/README": "Hello\n" }, { compression: "xz" });
 */
export function makeTarball(files: Files, { compression = "gz" }: TarballOptions = {}): Buffer {
  if (compression !== "none" && !Object.hasOwn(COMPRESSORS, compression)) {
    throw new ParameterError(`"${compression}" is not a known compression.`, { hint: "Use none, gz, bz2, xz or zst." });
  }
  const tar = pack(files, (cwd, names) => {
    const fixed = ["--format=gnu", "--owner=0", "--group=0", "--numeric-owner"];
    const input = encodeName(names.map((name) => `${name}\0`).join(""));
    return runTool("tar", ["-cf", "-", ...fixed, "--no-recursion", "--null", "-T", "-"], { cwd, input });
  });
  if (compression === "none") return tar;
  const [tool, option] = COMPRESSORS[compression];
  return runTool(tool, [option, "-c"], { input: tar });
}

/**
 * A zip file made by Info-ZIP's `zip`, with modes and symbolic links. Equal files give equal bytes.
 *
 * @example
 * server.serve("/hello.zip", makeZip({ "hello/README": "Hello\n" }));
 */
export function makeZip(files: Files): Buffer {
  if (Object.keys(files).length === 0 || Object.keys(files).some((name) => name.includes("\n"))) {
    throw new ParameterError("makeZip() needs at least one file, and names without line breaks.", {
      hint: "makeTarball() has neither limit.",
    });
  }
  return pack(files, (cwd, names) => {
    const input = encodeName(names.map((name) => `./${name}\n`).join(""));
    runTool("zip", ["-q", "-X", "-y", "-nw", "../archive.zip", "-@"], { cwd, input });
    return readFileSync(join(cwd, "../archive.zip"));
  });
}

function pack(files: Files, archive: (dir: string, names: string[]) => Buffer): Buffer {
  const scratch = tempDir();
  try {
    const dir = writeTree(join(scratch, "tree"), files);
    const names = Object.keys(readTree(dir, { modes: true })).sort();
    for (const name of names) lutimesSync(encodeName(join(dir, name)), FIXED_TIME, FIXED_TIME);
    return archive(dir, names);
  } finally {
    removeTree(scratch);
  }
}
