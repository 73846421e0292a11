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

/** Turns a project into the flags of a build folder. Without `--target`, its own targets are taken. */
export async function withProject<Own>(
  invocation: Invocation<Own>,
  project: Project,
  { revision, takesTargets = true }: { readonly revision?: string; readonly takesTargets?: boolean } = {},
): Promise<Invocation<Own>> {
  const build = await showingRepositories(invocation, (options) => prepareProject(project, { ...options, revision }));
  warnOfFloating(build);
  const { buildFolder, env, recipes, targets } = build;
  const target = invocation.flags.target ?? (takesTargets && targets.length > 0 ? [...targets] : undefined);
  const flags = { ...invocation.flags, build: buildFolder, project: { env, recipes }, ...(target && { target }) };
  const dlDir = flags.dlDir ?? (await usersDlDir(flags, buildFolder, project));
  return { ...invocation, flags: { ...flags, ...(dlDir && { dlDir }) } };
}

/** A `DL_DIR` such as `${TOPDIR}/downloads` means the user's own build folder, and not our private one. */
async function usersDlDir(flags: Flags, buildFolder: string, project: Project): Promise<string | undefined> {
  const layers = await layersOf(flags, readingOptions(flags));
  const dlDir = layers.configuration().getVar("DL_DIR") ?? "";
  const ours = `${dirname(buildFolder)}/`;
  const theirs = ("kas" in project && process.env.KAS_WORK_DIR) || ".";
  return dlDir.startsWith(ours) ? resolve(theirs, `./${dlDir.slice(ours.length)}`) : undefined;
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
