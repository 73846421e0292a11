export { checkoutProject, lockProject, prepareProject } from "./projects";
export type {
  CheckoutProjectOptions,
  LockProjectOptions,
  PrepareProjectOptions,
  Project,
  ProjectBuild,
  ProjectLock,
  ProjectOptions,
  ProjectRepository,
} from "./types";
export { withEarlierBuild } from "./workspace/earlier-build";
export type { EarlierBuildOptions } from "./workspace/earlier-build";
