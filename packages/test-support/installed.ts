import { execFileSync } from "node:child_process";
import { join } from "node:path";

let project: string | undefined;

/** A project folder in which the packed bb-fetch2 is installed. The first caller of a jest run makes it. */
export function installedProject() {
  if (!project) {
    const run = process.env.BB_FETCH2_TEST_RUN;
    const script = join(__dirname, "install-packed.js");
    execFileSync("flock", [join(run, "lock"), process.execPath, script, join(run, "project")]);
    project = join(run, "project");
  }
  return project;
}

/** The path of the installed `bb-fetch2` command, or of the one that BB_FETCH2_COMMAND names. */
export function installedCommand() {
  return process.env.BB_FETCH2_COMMAND ?? join(installedProject(), "node_modules/.bin/bb-fetch2");
}
