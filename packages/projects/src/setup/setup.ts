import { existsSync, lstatSync, mkdirSync, readdirSync, symlinkSync, unlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { namesIn, realPathOf } from "@bb-fetch2/dl-dir";
import { LocalModificationsError } from "@bb-fetch2/errors";
import { child, entriesOf, mistake, plain, textOf, textsOf } from "../document/node";
import type { Node } from "../document/node";
import { allOf } from "../repositories/checkouts";
import type { Checkouts } from "../repositories/checkouts";
import type { Repository } from "../repositories/repository";
import { hasInitScript, templateFiles } from "../template/template";
import type { Project, ProjectBuild, ProjectLock } from "../types";
import { writeConfFiles } from "../workspace/conf-files";
import type { ConfFile } from "../workspace/conf-files";
import { enteredEnvironment } from "../workspace/environment";
import { replaceUsersFiles } from "../workspace/users-files";
import { isLink } from "../workspace/workspace";
import type { Workspace } from "../workspace/workspace";
import { choose, readOverrides, readSetupFile, sourcesOf } from "./format";
import type { Source } from "./format";

type SetupProject = Extract<Project, { setup: string }>;

/** The deepest that a layer is looked for in a source. */
const LAYER_DEPTH = 3;

/** Makes the `layers` and `build` of a setup folder, as `bitbake-setup init` does. */
export async function buildSetup(
  project: SetupProject,
  workspace: Workspace,
  checkouts: Checkouts,
): Promise<ProjectBuild> {
  const file = workspace.usersPath(project.setup);
  const root = readSetupFile(file);
  const { configuration, fragments } = choose(root, project.choices ?? []);
  const expires = textOf(root, "expires");
  if (expires && Date.parse(expires) < Date.now()) {
    workspace.warn(basename(file), file, "PROJECT_EXPIRED", `This configuration's support ended on ${expires}.`);
  }
  const overrides = project.sourceOverrides ?? lockFileOf(project.setup);
  const hasOverrides = project.sourceOverrides !== undefined || existsSync(workspace.usersPath(overrides));
  const sources = sourcesOf(root, hasOverrides ? readOverrides(workspace.usersPath(overrides)) : undefined);

  const remotes = sources.flatMap((source) => (source.local ? [] : [repositoryOf(source, workspace)]));
  const placed = await checkouts.place(remotes);
  const kept = [...placed.kept];
  const repositories = sources.map((source) => {
    const { name, local } = source;
    const found = placed.repositories.find((one) => one.name === name);
    if (found) return found;
    const path = linkPathOf(source, workspace);
    const error = link(workspace.usersPath(local ?? ""), path);
    if (error) kept.push({ path, error });
    return { name, path, floating: false, state: error ? ("kept" as const) : ("local" as const) };
  });

  const folders = repositories.map(({ path }) => path);
  const names = textsOf(configuration, "bb-env-passthrough-additions");
  const oeRoot = folders.findLast(hasInitScript);
  const files = [
    ...configurationFiles(configuration, { file, folders, oeRoot }, workspace),
    ...(fragments.length > 0 ? [{ name: "conf/toolcfg.conf", text: toolConfiguration(fragments) }] : []),
    ...(oeRoot ? [{ name: "init-build-env", text: initScript(oeRoot, workspace.buildFolder, names) }] : []),
  ];
  kept.push(...(await writeConfFiles(workspace, files)));
  const { buildFolder } = workspace;
  return {
    buildFolder,
    targets: [],
    env: enteredEnvironment(workspace, names),
    repositories,
    recipes: placed.recipes,
    kept,
  };
}

/** Pins the sources that float, in a file that bitbake-setup takes as `--source-overrides`. */
export async function lockSetup(
  project: SetupProject,
  workspace: Workspace,
  checkouts: Checkouts,
  update: boolean,
): Promise<ProjectLock> {
  const root = readSetupFile(project.setup);
  const file = project.sourceOverrides ?? lockFileOf(project.setup);
  const old = existsSync(file) ? readOverrides(file) : undefined;
  const entries = new Map(entriesOf(old, "sources").map(([name, node]) => [name, plain(node)]));
  const found = await allOf(
    sourcesOf(root, old).map(async (source) => {
      const { name, node, local } = source;
      if (local) return [];
      const previous = textOf(old, "sources", name, "git-remote", "rev");
      const ref = (update && textOf(root, "sources", name, "git-remote", "rev")) || undefined;
      const wanted = repositoryOf(source, workspace);
      const { revision, floating } = (await checkouts.open({ ...wanted, ref: ref ?? wanted.ref })).downloaded;
      if (!floating || revision === previous) return [];
      const remote = { ...(plain(child(node, "git-remote")) as object), rev: revision };
      entries.set(name, { ...(plain(node) as object), "git-remote": remote });
      return [{ name, revision, ...(previous && { previous }), file }];
    }),
  );
  const pins = found.flat();
  const sources = Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
  const text = `${JSON.stringify({ ...(plain(old) as object), sources }, null, 4)}\n`;
  if (pins.length > 0) replaceUsersFiles([[file, text]]);
  return { pins };
}

function lockFileOf(path: string): string {
  return path.replace(/\.conf\.json$/, ".lock.json");
}

function repositoryOf({ name, node }: Source, workspace: Workspace): Repository {
  const { at } = node;
  const remote = child(node, "git-remote");
  // bitbake-setup checks each of them out in turn, so the last is the one that stays.
  const url = textOf(remote, "uri") ?? textOf(entriesOf(remote, "remotes").at(-1)?.[1], "uri");
  if (url === undefined) throw mistake(at, `The source ${name} needs a uri.`);
  const path = workspace.checkoutPath(join("layers", textOf(node, "path") ?? name), at, { replacesLink: true });
  // The source was a local one before. Its folder is the user's, and only the link is ours.
  if (isLink(path)) unlinkSync(path);
  return { name, url, path, branch: textOf(remote, "branch") || undefined, ref: textOf(remote, "rev"), at };
}

function linkPathOf({ name, node }: Source, workspace: Workspace): string {
  const path = join("layers", textOf(node, "path") ?? name);
  return workspace.checkoutPath(path, node.at, { replacesLink: true });
}

function link(target: string, path: string): LocalModificationsError | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats && realPathOf(path) === realPathOf(target)) return undefined;
  if (stats && !stats.isSymbolicLink()) {
    const details = { code: "FOREIGN_FOLDER", hint: "Move it away, and run this again." };
    return new LocalModificationsError(`${path} is in the way of a link to ${target}.`, details);
  }
  if (stats) unlinkSync(path);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
  return undefined;
}

function configurationFiles(
  configuration: Node,
  { file, folders, oeRoot }: { file: string; folders: readonly string[]; oeRoot: string | undefined },
  workspace: Workspace,
): ConfFile[] {
  const layers = [
    ...textsOf(configuration, "bb-layers").map((layer) => resolve(workspace.folder, "layers", layer)),
    ...textsOf(configuration, "bb-layers-file-relative").map((layer) => resolve(dirname(file), layer)),
  ];
  if (layers.length > 0) {
    const notes = textOf(configuration, "notes") ?? textsOf(configuration, "notes").join("\n");
    return Object.entries({
      "bblayers.conf": `BBLAYERS ?= " \\\n${layers.map((layer) => `  ${layer} \\\n`).join("")}  "\n`,
      "local.conf": "# Your own settings go here.\n",
      "templateconf.cfg": "",
      "conf-summary.txt": `${textOf(configuration, "description") ?? ""}\n`,
      "conf-notes.txt": notes && `${notes}\n`,
    }).map(([name, text]) => ({ name: `conf/${name}`, text }));
  }
  const name = textOf(configuration, "oe-template");
  if (name === undefined) throw mistake(configuration.at, "The configuration has neither bb-layers nor oe-template.");
  const templates = new Map(folders.flatMap((folder) => templatesIn(folder, LAYER_DEPTH)));
  const template = templates.get(name);
  if (template && oeRoot) return templateFiles(template, realPathOf(oeRoot));
  const hint = `They have ${[...templates.keys()].join(", ") || "none"}.`;
  throw mistake(configuration.at, `The sources have no template ${name}, or no oe-init-build-env.`, hint);
}

/** A template is named after its layer, without `meta-`, and its own folder. */
function templatesIn(folder: string, depth: number): [name: string, path: string][] {
  const own = join(folder, "conf/templates");
  const names = existsSync(join(folder, "conf/layer.conf")) ? namesIn(own) : [];
  const below = depth > 0 && existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return [
    ...names.map((name): [string, string] => [`${basename(folder).replace(/^meta-/, "")}-${name}`, join(own, name)]),
    ...below
      .filter((entry) => entry.isDirectory() && !/^(\.|recipes-)/.test(entry.name))
      .flatMap((entry) => templatesIn(join(folder, entry.name), depth - 1)),
  ];
}

/** A build has one machine and one distro, so a later one takes the place of an earlier one. */
function toolConfiguration(fragments: readonly string[]): string {
  const kindOf = (fragment: string): string => /^(machine|distro)\//.exec(fragment)?.[0] ?? fragment;
  const last = fragments.filter(
    (one, index) => fragments.findLastIndex((other) => kindOf(other) === kindOf(one)) === index,
  );
  return `OE_FRAGMENTS += "${last.join(" ")}"\n`;
}

function initScript(oeRoot: string, buildFolder: string, names: readonly string[]): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;
  const additions = `export BB_ENV_PASSTHROUGH_ADDITIONS="$BB_ENV_PASSTHROUGH_ADDITIONS "${quoted(names.join(" "))}\n`;
  const enter = `cd ${quoted(realPathOf(oeRoot))} && set -- ${quoted(buildFolder)} && . ./oe-init-build-env\nset --\n`;
  return (names.length > 0 ? additions : "") + enter;
}
