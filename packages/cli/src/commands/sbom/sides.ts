import { existsSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { BBFetchException, listContents, ParameterError, readSbom, withEarlierBuild } from "@bb-fetch2/sdk";
import type { BuildContents } from "@bb-fetch2/sdk";
import { findBuild, layersOf, readingOptions } from "../../configuration";
import type { Invocation } from "../../flags";
import { complain } from "../../output";
import { withGraph } from "../../progress";
import { projectAt, projectOf, withProject } from "../projects/prepare";

type Sides = [old: BuildContents, now: BuildContents];

/** The two sides that the arguments and flags name. Where there is one argument or `--since`, the flags name the new one. */
export async function readSides(invocation: Invocation<{ readonly since?: string }>): Promise<Sides> {
  const { flags, sources } = invocation;
  const [first, second] = sources;
  if (flags.since !== undefined) {
    if (second !== undefined) throw new ParameterError("--since takes one project, and two are given.");
    return readSince(invocation, flags.since, first);
  }
  if (first === undefined) {
    throw new ParameterError("There is nothing to compare.", { hint: "Name an old and a new side, or add --since." });
  }
  if (second !== undefined && (flags.build ?? flags.layer) !== undefined) {
    throw new ParameterError("Two sides are named, and the flags name a third.", {
      hint: "Leave out the new side, or that flag.",
    });
  }
  const readNew = (): Promise<BuildContents> =>
    naming("new", () => (second === undefined ? readBuild(invocation) : readArgument(invocation, second)));
  // The flags' project is checked out already, in a folder that the argument's may share.
  const early = second === undefined ? await readNew() : undefined;
  return [await naming("old", () => readArgument(invocation, first)), early ?? (await readNew())];
}

async function readSince(given: Invocation, revision: string, argument: string | undefined): Promise<Sides> {
  const project = argument === undefined ? projectOf(given.flags) : projectAt(argument);
  if (project) {
    const invocation = argument === undefined ? given : await withProject(withoutBuild(given), project);
    const now = await naming("new", () => readBuild(invocation));
    return [await naming("old", async () => readBuild(await withProject(invocation, project, { revision }))), now];
  }
  const build = argument ?? findBuild(given.flags).build;
  if (build === undefined || statSync(build, { throwIfNoEntry: false })?.isFile()) {
    throw new ParameterError("--since needs a build folder or a project.", {
      hint: "Add --build, --kas, --setup or --template.",
    });
  }
  const now = await naming("new", () => readBuild(at(given, build)));
  const options = { revision, reading: readingOptions(given.flags), signal: given.signal };
  // The copy is cleaned on each run, so its cache of recipes is kept with that of the work tree.
  const dlDir = given.flags.dlDir ?? (await dlDirOf(at(given, build)));
  const earlier = { ...given, flags: { ...given.flags, dlDir } };
  return [await naming("old", () => withEarlierBuild(build, options, (folder) => readBuild(at(earlier, folder)))), now];
}

async function dlDirOf({ flags }: Invocation): Promise<string | undefined> {
  return (await layersOf(flags, readingOptions(flags))).configuration().getVar("DL_DIR");
}

async function readArgument(invocation: Invocation, argument: string): Promise<BuildContents> {
  const project = projectAt(argument);
  if (project) return readBuild(await withProject(withoutBuild(invocation), project));
  if (!existsSync(argument)) {
    throw new ParameterError(`${argument} does not exist.`, {
      hint: "A side is a build folder, kas files or an SBOM.",
    });
  }
  if (statSync(argument).isDirectory()) return readBuild(at(invocation, argument));
  const contents = await readSbom(await readFile(argument));
  warnOfOtherTargets(argument, contents, invocation.flags.target);
  return contents;
}

/** An SBOM has the targets that it was written for, and comparing it with others would show those as a change. */
function warnOfOtherTargets(file: string, { targets }: BuildContents, asked: readonly string[] = []): void {
  const own = targets.filter((id) => !id.startsWith("host:"));
  if (asked.length === 0 || asked.some((target) => own.includes(target.replace(/:do_\w+$/, "")))) return;
  complain("warning", `${file} was written for ${own.join(" ")}, and is compared as it is.`);
}

/** Each source without a pin is in the result, so the SBOM's warnings about them are not repeated. */
function readBuild(invocation: Invocation): Promise<BuildContents> {
  return withGraph(invocation, (graph, { onEvent, ...options }) =>
    listContents(graph, {
      ...options,
      askGit: false,
      onEvent: (event) => (event.type !== "warning" || event.code === "NOT_CHECKED" ? onEvent?.(event) : undefined),
    }),
  );
}

function withoutBuild(invocation: Invocation): Invocation {
  return { ...invocation, flags: { ...invocation.flags, build: undefined, layer: undefined, project: undefined } };
}

function at(invocation: Invocation, build: string): Invocation {
  return { ...invocation, flags: { ...withoutBuild(invocation).flags, build } };
}

/** Says which side an error is about. */
async function naming(side: "old" | "new", read: () => Promise<BuildContents>): Promise<BuildContents> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof BBFetchException)
      error.message = `The ${side} side cannot be read whole, so nothing is compared.\n${error.message}`;
    throw error;
  }
}
