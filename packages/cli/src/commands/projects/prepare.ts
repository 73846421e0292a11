import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { DataStore, openLayers, prepareProject } from "@bb-fetch2/sdk";
import type { Project, ProjectBuild, ProjectOptions, RecipeEvent } from "@bb-fetch2/sdk";
import { Option } from "commander";
import { layersOf, readingOptions } from "../../configuration";
import type { Flags, Invocation } from "../../flags";
import { warnOfGaps } from "../../gaps";
import { complain, complaint, printable, shortUrl } from "../../output";
import { withDisplay } from "../../progress";

export { projectAt, projectOf } from "./flags";

export const mirrorFlag = (): Option =>
  new Option("--mirror <place>", "look for the repositories in this source mirror first: a folder or a URL");

interface ProjectUse {
  readonly revision?: string;
  readonly takesTargets?: boolean;
  /** What is not selected will be removed, so no guess may narrow the selection. */
  readonly removes?: boolean;
}

/** Turns a project into the flags of a build folder. Without `--target`, its own targets are taken. */
export async function withProject<Own>(
  invocation: Invocation<Own>,
  project: Project,
  { revision, takesTargets = true, removes = false }: ProjectUse = {},
): Promise<Invocation<Own>> {
  const build = await showingRepositories(invocation, (options) => prepareProject(project, { ...options, revision }));
  warnOfFloating(build);
  const { buildFolder, env, recipes, targets, targetsAreDefault } = build;
  const isTaken = takesTargets && targets.length > 0 && !(removes && targetsAreDefault);
  const target = invocation.flags.target ?? (isTaken ? [...targets] : undefined);
  const flags = { ...invocation.flags, build: buildFolder, project: { env, recipes }, ...(target && { target }) };
  if (flags.dlDir !== undefined && !removes) return { ...invocation, flags };

  const d = (await layersOf(flags, readingOptions(flags))).configuration();
  const dlDir = flags.dlDir ?? usersPath(d.getVar("DL_DIR"), buildFolder, project);
  const logs = removes && usersPath(consoleLogOf(d), buildFolder, project);
  const set = logs && [...(flags.set ?? []), { name: "BB_CONSOLELOG", operator: "=", value: logs } as const];
  return { ...invocation, flags: { ...flags, ...(dlDir && { dlDir }), ...(set && { set }) } };
}

/** A path such as `${TOPDIR}/downloads` means the user's own build folder, and not our private one. */
function usersPath(path: string | undefined, buildFolder: string, project: Project): string | undefined {
  const { KAS_WORK_DIR: work, KAS_BUILD_DIR: build } = "kas" in project ? process.env : ({} as NodeJS.ProcessEnv);
  const moved = (ours: string, theirs: string): string | undefined =>
    path?.startsWith(`${ours}/`) ? resolve(theirs, `.${path.slice(ours.length)}`) : undefined;
  return (build ? moved(buildFolder, build) : undefined) ?? moved(dirname(buildFolder), work || ".");
}

/** With `${MACHINE}` left in it. BitBake's logs show the other machines that a build folder is used for. */
function consoleLogOf(configuration: DataStore): string | undefined {
  const d = configuration.createCopy();
  d.setVar("OVERRIDES", configuration.getVar("OVERRIDES") ?? "");
  d.setVar("MACHINE", "@MACHINE@");
  // The file's own name holds the time of day.
  const pattern = d.getVar("BB_CONSOLELOG", false)?.replace(/[^/]*$/, "console.log");
  return pattern && d.expand(pattern).replaceAll("@MACHINE@", "${MACHINE}");
}

/** For the commands that read no recipe, where `--set MACHINE=x` would pass in silence. */
export function warnOfIdleSettings({ set = [] }: Flags): void {
  for (const { name } of set.filter(
    ({ name }) => !FETCH_SETTINGS.test(name.replace(/:.*/, "")) && name !== "INHERIT",
  )) {
    complain("warning", `--set ${name} has no effect: here --set only says how the layers are fetched.`);
  }
}

export function warnOfFloating({ repositories }: ProjectBuild): void {
  const floating = repositories.filter((repository) => repository.floating);
  const gaps = floating.map(({ name, url, branch, tag, revision }, index) => ({
    code: "REVISION_FLOATS" as const,
    message: `The repository ${name} floats: ${tag ? `its tag ${tag}` : (branch ?? "its HEAD")} is now at ${revision}.`,
    url,
    ...(index === floating.length - 1 && { hint: "bb-fetch2 lock-layers pins what floats." }),
  }));
  warnOfGaps(gaps, (text) => complain("warning", text));
}

/** Runs a function that fetches a project's repositories, with the flags' settings, and shows its events. */
export async function showingRepositories<Result>(
  { flags, signal, fetchers }: Invocation,
  work: (options: ProjectOptions) => Promise<Result>,
): Promise<Result> {
  const vars = await fetchSettings(flags);
  return withDisplay((display, isLive) => {
    function onEvent(event: RecipeEvent): void {
      const { recipe: name } = event;
      const say = (text: string): void => display.log(`${printable(`${name}: ${text}`)}\n`);
      if (event.type === "warning") display.log(complaint("warning", `${name}: ${event.message}`));
      else if (event.type === "progress") display.transfer(name, name, event.bytes, event.total);
      else if (event.type === "attempt" && !isLive)
        say(`trying ${event.place === "upstream" ? "upstream" : shortUrl(event.from)}`);
      else if (event.type === "retry") say(`trying again. ${event.attempt.reason}`);
      else if (event.type === "waiting") say("waiting for another process that holds its lock");
      else if (["miss", "done", "failed"].includes(event.type)) display.endTransfer(name);
    }
    display.status("Checking the layers out");
    const { dlDir, jobs: concurrency, target: targets } = flags;
    return work({ dlDir, vars, targets, concurrency, signal, fetchers, onEvent });
  });
}

/** What `--conf`, `--set`, `--mirror` and `--offline` say about fetching. There are no layers yet. */
async function fetchSettings({
  conf,
  set = [],
  offline,
  mirror,
}: Flags & { readonly mirror?: string }): Promise<DataStore> {
  const d = new DataStore();
  if (conf) {
    // What the files inherit or require may be in the layers.
    const editText = (text: string): string => text.replace(/^(\s*)require(?=\s)/gm, "$1include");
    const read = (await openLayers([], {}, { confFiles: conf, allowMissingClasses: true, editText })).configuration();
    const unset = (await openLayers([])).configuration();
    for (const name of read.keys((key) => FETCH_SETTINGS.test(key))) {
      const isTheirs = read.getVar(name, false) !== unset.getVar(name, false);
      const value = isTheirs ? read.getVar(name) : undefined;
      // Such a path is relative to a build folder that is not there yet.
      if (value !== undefined && !read.getVar(name, false)?.includes("${TOPDIR}")) d.setVar(name, value);
    }
  }
  for (const { name, operator, value } of set) d.assign(name, operator, value);
  if (d.getVar("DL_DIR")?.includes("${")) d.delVar("DL_DIR");
  if (mirror) d.setVar("SOURCE_MIRROR_URL", mirror.includes("://") ? mirror : pathToFileURL(mirror).href);
  if (offline) d.setVar("BB_NO_NETWORK", "1");
  return d;
}

const FETCH_SETTINGS =
  /^(DL_DIR|GITDIR|(PRE)?MIRRORS|SOURCE_MIRROR_URL|FETCHCMD_\w+|(BB|GIT|SSH|SSL|AWS)_\w+|\w+_(proxy|PROXY))$/;
