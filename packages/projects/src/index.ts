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
