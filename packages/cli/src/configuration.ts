import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { openBuildFolder, openLayers, ParameterError } from "@bb-fetch2/sdk";
import type { OpenedBuild, RecipeOptions } from "@bb-fetch2/sdk";
import type { Flags } from "./flags";
import { printable } from "./output";

/** What the flags say about reading recipes, and then `more`. */
export function readingOptions(flags: Flags, more: RecipeOptions = {}): RecipeOptions {
  return {
    ...(flags.release !== undefined && { release: flags.release }),
    ...(flags.allowMissingClass && { allowMissingClasses: flags.allowMissingClass }),
    ...(flags.project && { env: flags.project.env }),
    ...more,
    texts: { ...pipedTexts(flags.conf), ...more.texts },
    confFiles: [...(flags.conf ?? []), ...(more.confFiles ?? [])],
    assignments: [...(flags.set ?? []), ...(more.assignments ?? [])],
  };
}

const piped = new Map<string, string>();

/** `--conf <(…)` can be read only once, and a command may open its layers many times. */
function pipedTexts(files: readonly string[] = []): Record<string, string> {
  for (const file of files) {
    const isPipe = !piped.has(file) && existsSync(file) && !statSync(file).isFile() && !statSync(file).isDirectory();
    if (isPipe) piped.set(file, readFileSync(file, "utf8"));
  }
  return Object.fromEntries(piped);
}

/** Opens the layers of the flags, and refuses a `--set` or a `--conf` that would have no effect. */
export function layersOf(flags: Flags, options: RecipeOptions): Promise<OpenedBuild> {
  const isOwn =
    !options.assignments?.some((one) => !flags.set?.includes(one)) &&
    !options.confFiles?.some((file) => !flags.conf?.includes(file));
  return open(flags, {
    ...options,
    onWarning(warning) {
      if (warning.code !== "SETTING_IGNORED") options.onWarning?.(warning);
      // A command that adds settings of its own, for a trial, judges the outcome itself.
      else if (isOwn) throw new ParameterError(warning.message, { code: "SETTING_IGNORED" });
    },
  });
}

function open({ layer, build }: Flags, options: RecipeOptions): Promise<OpenedBuild> {
  if (build === undefined) return openLayers(layer ?? [], {}, options);
  if (layer === undefined) return openBuildFolder(build, {}, options);
  throw new ParameterError("--build and --layer cannot be used together.", {
    hint: "Add the layer to the build's conf/bblayers.conf.",
  });
}

/** Where no layers are given, sets `--build` to the build that the current folder is in, or else to the shell's. */
export function findBuild(flags: Flags): Flags {
  if (flags.layer !== undefined || flags.build !== undefined) return flags;
  const isBuild = (folder: string): boolean => existsSync(join(folder, "conf/bblayers.conf"));
  let around = resolve(".");
  while (!isBuild(around) && around !== dirname(around)) around = dirname(around);
  const build = [around, process.env.BUILDDIR].find((folder) => folder && isBuild(folder));
  if (build === undefined) return flags;
  const why = build === around ? "the current folder is in it" : "BUILDDIR names it";
  process.stderr.write(`Using the build folder ${printable(build)}, since ${why}.\n`);
  // The flags are changed in place, so that a command that reads the build twice says this once.
  return Object.assign(flags, { build });
}
