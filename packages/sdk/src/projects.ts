import type * as Projects from "@bb-fetch2/projects";
import type { Project, ProjectBuild } from "@bb-fetch2/projects";
import { withBuiltinFetchers } from "./fetch";

export type {
  CheckoutProjectOptions,
  LockProjectOptions,
  PrepareProjectOptions,
  Project,
  ProjectBuild,
  ProjectLock,
  ProjectOptions,
  ProjectRepository,
} from "@bb-fetch2/projects";

const load = (): Promise<typeof Projects> => import("@bb-fetch2/projects");

/**
 * Checks a project's layers out and writes its build folder, as `kas checkout` or `bitbake-setup init` would. Run
 * again, it updates them. What holds the user's edits or commits is left as it is, and listed in `kept`.
 *
 * @example
 * const { buildFolder, kept } = await checkoutProject({ kas: "product.yml:debug.yml" }, { to: "work" });
 */
export async function checkoutProject(
  project: Project,
  options: Projects.CheckoutProjectOptions = {},
): Promise<ProjectBuild> {
  return (await load()).checkoutProject(project, withBuiltinFetchers(options));
}

/**
 * Like `checkoutProject`, but in a private folder, so that a question about a project touches none of the user's.
 *
 * @example
 * const { buildFolder, env, targets } = await prepareProject({ kas: "product.yml" });
 * const layers = await openBuildFolder(buildFolder, {}, { env });
 * await fetchRecipes(await layers.resolve(targets));
 */
export async function prepareProject(
  project: Project,
  options: Projects.PrepareProjectOptions = {},
): Promise<ProjectBuild> {
  return (await load()).prepareProject(project, withBuiltinFetchers(options));
}

/** Pins the repositories that follow a branch or a tag, in kas's lock files or in bitbake-setup's source overrides. */
export async function lockProject(
  project: Project,
  options: Projects.LockProjectOptions = {},
): Promise<Projects.ProjectLock> {
  return (await load()).lockProject(project, withBuiltinFetchers(options));
}
