import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { namesIn, realPathOf, statOf } from "@bb-fetch2/dl-dir";
import { mistake } from "../document/node";
import type { ProjectBuild } from "../types";
import { writeConfFiles } from "../workspace/conf-files";
import type { ConfFile } from "../workspace/conf-files";
import { enteredEnvironment } from "../workspace/environment";
import { topOf } from "../workspace/own-repository";
import type { Workspace } from "../workspace/workspace";

export function hasInitScript(folder: string): boolean {
  return statOf(join(folder, "oe-init-build-env"))?.isFile() ?? false;
}

/** The files that `oe-init-build-env` makes from a template, without running it. */
export function templateFiles(template: string, oeRoot: string): ConfFile[] {
  const read = (name: string, required = false): string | undefined => {
    const path = join(template, name);
    if (statOf(path)?.isFile()) return readFileSync(path, "utf8");
    if (required) throw mistake({ file: template }, `A template must hold ${name}.`);
    return undefined;
  };
  const texts = {
    "local.conf": read("local.conf.sample", true),
    "bblayers.conf": read("bblayers.conf.sample", true)?.replace(/##(OEROOT|COREBASE)##/g, () => oeRoot),
    "conf-summary.txt": read("conf-summary.txt"),
    "conf-notes.txt": read("conf-notes.txt"),
    "templateconf.cfg": `${template}\n`,
  };
  return Object.entries(texts).flatMap(([name, text]) => (text === undefined ? [] : [{ name: `conf/${name}`, text }]));
}

/** The template's folder. As with `TEMPLATECONF`, it may be named from the folder of `oe-init-build-env`. */
export function templatePath(template: string, oeRoot: string | undefined): string {
  return resolve(existsSync(template) || oeRoot === undefined ? "." : oeRoot, template);
}

export async function buildTemplate(
  given: string,
  oeRoot: string | undefined,
  workspace: Workspace,
): Promise<ProjectBuild> {
  const template = workspace.usersPath(given);
  if (!statOf(template)?.isDirectory()) throw mistake({ file: given }, "There is no such folder.");
  const root = realPathOf(oeRoot ?? findOeRoot(given));
  if (!hasInitScript(root)) throw mistake({ file: root }, "There is no oe-init-build-env in this folder.");
  // At an earlier commit, only layers that the project's repository holds are as they were.
  const earlier = workspace.usersPath(root);
  if (workspace.exported && !hasInitScript(earlier)) {
    const reason = `That commit does not hold ${relative(workspace.exported.root, root)}, so its layers are not known.`;
    throw mistake({ file: given }, reason, "Check the earlier layers out yourself, and use their build folder.");
  }
  const files = templateFiles(template, earlier);
  const kept = await writeConfFiles(workspace, files);
  workspace.linkNeighbours(files.map(({ text }) => text).join(""));
  const { buildFolder } = workspace;
  return { buildFolder, targets: [], env: enteredEnvironment(workspace), repositories: [], recipes: [], kept };
}

/** Looks in and beside each folder above the template, as far as the one around its repository. */
function findOeRoot(template: string): string {
  const start = realPathOf(template);
  const last = dirname(topOf(start) ?? resolve(start, "../../../.."));
  const within = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));
  for (let folder = start; ; folder = dirname(folder)) {
    const deeper = folder === last ? [] : ["layers", "sources"].flatMap((name) => within(join(folder, name)));
    const near = hasInitScript(folder) ? [folder] : [...within(folder), ...deeper].filter(hasInitScript);
    const found = [...new Set(near.map(realPathOf))];
    if (found.length === 1) return found[0] as string;
    if (found.length > 1 || folder === last || folder === dirname(folder)) {
      const reason = found.length > 1 ? `Both ${found.join(" and ")} have` : "No folder near it has";
      throw mistake({ file: template }, `${reason} an oe-init-build-env.`, "Name that script's folder with --oe-root.");
    }
  }
}
