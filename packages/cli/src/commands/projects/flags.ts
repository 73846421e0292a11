import { existsSync } from "node:fs";
import { ParameterError } from "@bb-fetch2/sdk";
import type { Project } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { Command } from "commander";
import type { Flags } from "../../flags";

/** The flags that name a project. Every command takes them. */
export interface ProjectFlags {
  readonly kas?: string;
  readonly setup?: string;
  readonly choose?: string[];
  readonly sourceOverrides?: string;
  readonly template?: string;
  readonly oeRoot?: string;
}

export function addProjectFlags(command: Command): void {
  const source = (flags: string, description: string, ...others: string[]): Option =>
    new Option(flags, description).conflicts(["build", "layer", ...others]);
  command
    .addOption(
      source(
        "--kas <files>",
        "start from kas files, as a.yml:b.yml, with their targets",
        "setup",
        "template",
      ).argParser((files: string, earlier?: string) => (earlier ? `${earlier}:${files}` : files)),
    )
    .addOption(source("--setup <file>", "start from a .conf.json file of bitbake-setup", "template"))
    .option(
      "--choose <name>",
      "with --setup: a configuration or a fragment; repeat it for more",
      (text: string, earlier: string[] = []) => [...earlier, ...text.trim().split(/\s+/)],
    )
    .option("--source-overrides <file>", "with --setup: sources that replace the file's own")
    .addOption(source("--template <dir>", "start from a TEMPLATECONF folder"))
    .option("--oe-root <dir>", "with --template: the folder of oe-init-build-env (default: the nearest)");
}

/** The project that the flags name, if they name one. */
export function projectOf(flags: Flags): Project | undefined {
  const { kas, setup, choose: choices, sourceOverrides, template, oeRoot } = flags as ProjectFlags;
  if (setup === undefined && (choices ?? sourceOverrides) !== undefined) {
    throw new ParameterError("--choose and --source-overrides need --setup.");
  }
  if (template === undefined && oeRoot !== undefined) throw new ParameterError("--oe-root needs --template.");
  if ([kas, setup, template].includes("")) throw new ParameterError("The project's name is empty.");
  if (kas !== undefined) return { kas };
  if (setup !== undefined) return { setup, choices, sourceOverrides };
  return template === undefined ? undefined : { template, oeRoot };
}

/** The project that an argument names, such as one side of a comparison. */
export function projectAt(argument: string): Project | undefined {
  if (argument.endsWith(".conf.json")) return { setup: argument };
  if (/\.ya?ml$/.test(argument)) return { kas: argument };
  return existsSync(`${argument}/bblayers.conf.sample`) ? { template: argument } : undefined;
}

export function requiredProject(flags: Flags): Project {
  const project = projectOf(flags);
  if (project) return project;
  throw new ParameterError("No project is given.", { hint: "Add --kas, --setup or --template." });
}
