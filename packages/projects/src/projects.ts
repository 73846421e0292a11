import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { keyOf, realPathOf } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import { buildKas } from "./kas/build";
import { lockKas } from "./kas/lock";
import { Checkouts } from "./repositories/checkouts";
import { buildSetup, lockSetup } from "./setup/setup";
import { buildTemplate, templatePath } from "./template/template";
import type {
  CheckoutProjectOptions,
  LockProjectOptions,
  PrepareProjectOptions,
  Project,
  ProjectBuild,
  ProjectLock,
} from "./types";
import { exportCommit, rootOf } from "./workspace/own-repository";
import { cacheDirOf, Workspace } from "./workspace/workspace";

/** A project whose paths are absolute. */
type Located = Exclude<Project, { kas: unknown }> | { readonly kas: readonly string[] };

export async function checkoutProject(given: Project, options: CheckoutProjectOptions = {}): Promise<ProjectBuild> {
  const project = locate(given);
  const { allowOutside } = options;
  const folder = resolve(options.to ?? usersFolderOf(project, options));
  const buildFolder = namedBuildFolderOf(project, options) ?? "build";
  const workspace = new Workspace({ folder, usersFolder: folder, buildFolder, allowOutside }, options);
  return working(workspace, (checkouts) => build(project, workspace, checkouts));
}

export async function prepareProject(given: Project, options: PrepareProjectOptions = {}): Promise<ProjectBuild> {
  const project = locate(given);
  const { revision } = options;
  const workspace = privateWorkspace(project, options, revision === undefined ? "" : "earlier");
  return working(workspace, async (checkouts) => {
    if (revision !== undefined) {
      const path = mainPathOf(project);
      const root = await rootOf(dirname(path), workspace.signal);
      if (!root) throw new ParameterError(`${path} is in no git repository, so it has no commit ${revision}.`);
      const to = join(workspace.folder, ".bb-fetch2-project", basename(root));
      await exportCommit(root, revision, to, workspace.signal);
      workspace.exported = { root, to };
    }
    const result = await build(project, workspace, checkouts);
    if (result.kept[0]) throw result.kept[0].error;
    return result;
  });
}

export async function lockProject(given: Project, options: LockProjectOptions = {}): Promise<ProjectLock> {
  const project = locate(given);
  const { update = false } = options;
  if ("template" in project) throw new ParameterError("A template names no repository, so there is nothing to pin.");
  const workspace = privateWorkspace(project, options, "");
  return working(workspace, (checkouts) =>
    "kas" in project
      ? lockKas(project.kas, workspace, checkouts, update)
      : lockSetup(project, workspace, checkouts, update),
  );
}

function working<Result>(workspace: Workspace, work: (checkouts: Checkouts) => Promise<Result>): Promise<Result> {
  return workspace.hold(() => {
    const checkouts = new Checkouts(workspace);
    return work(checkouts).finally(() => checkouts.settled());
  });
}

function build(project: Located, workspace: Workspace, checkouts: Checkouts): Promise<ProjectBuild> {
  if ("kas" in project) return buildKas(project.kas, workspace, checkouts);
  if ("setup" in project) return buildSetup(project, workspace, checkouts);
  return buildTemplate(project.template, project.oeRoot, workspace);
}

/**
 * The same project always gets the same folder, so that what is cached of its recipes stays good. Whatever else
 * changes its configuration is part of the name, so that two runs at once do not write over each other's.
 */
function privateWorkspace(project: Located, options: PrepareProjectOptions, side: string): Workspace {
  const { env = process.env, targets = [] } = options;
  const multiconfigs = [...targets, env.KAS_TARGET ?? ""].join(" ").match(/\b(mc|multiconfig):[^:]*/g);
  const key = keyOf(JSON.stringify([project, side, env.KAS_MACHINE, env.KAS_DISTRO, multiconfigs]));
  const name = `${basename(mainPathOf(project)).replace(/\W.*/, "")}-${key.slice(0, 12)}`;
  const layout = { folder: join(cacheDirOf(options), name), buildFolder: "build" };
  const [usersFolder, usersBuildFolder] = [usersFolderOf(project, options), namedBuildFolderOf(project, options)];
  return new Workspace({ ...layout, usersFolder, usersBuildFolder }, options);
}

function namedBuildFolderOf(project: Located, { env = process.env }: PrepareProjectOptions): string | undefined {
  return "kas" in project && env.KAS_BUILD_DIR ? resolve(env.KAS_BUILD_DIR) : undefined;
}

function usersFolderOf(project: Located, { env = process.env }: PrepareProjectOptions): string {
  return resolve(("kas" in project && env.KAS_WORK_DIR) || ".");
}

function mainPathOf(project: Located): string {
  return "kas" in project ? (project.kas[0] ?? "") : "setup" in project ? project.setup : project.template;
}

function locate(project: Project): Located {
  const absolute = (path: string): string => join(realPathOf(dirname(path)), basename(path));
  const optional = (path: string | undefined): string | undefined => path && resolve(path);
  if ("setup" in project) {
    const { setup, choices = [], sourceOverrides } = project;
    return { setup: absolute(setup), choices: choices.toSorted(), sourceOverrides: optional(sourceOverrides) };
  }
  if ("template" in project) {
    return { template: templatePath(project.template, project.oeRoot), oeRoot: optional(project.oeRoot) };
  }
  const { kas = [] } = project;
  const files = (typeof kas !== "string" ? kas : existsSync(kas) ? [kas] : kas.split(":")).filter(Boolean);
  if (files.length === 0) throw new ParameterError("No kas file, bitbake-setup file or template is given.");
  return { kas: files.map(absolute) };
}
