import { redact } from "@bb-fetch2/errors";
import { Command, Option } from "commander";
import { version } from "../../../package.json";
import { COMMANDS } from "./commands";
import { projectsCommands } from "./commands/projects";
import { addProjectFlags, projectOf } from "./commands/projects/flags";
import { assertUsersRecipes } from "./commands/projects/private-copies";
import { withProject } from "./commands/projects/prepare";
import { addCommonFlags } from "./flags";
import type { Flags, Invocation } from "./flags";
import { strictFailure } from "./gaps";
import { complain } from "./output";
import { loadFetchers } from "./plug-ins";

const ABOUT = `Fetches the sources of BitBake recipes, and looks after their cache and mirrors.

A source is a URL, a recipe file, or the name of a recipe of the layers. With
layers and no source, all of their recipes are meant. In a build folder, or after
oe-init-build-env, that build is taken unless other layers are given. --kas, --setup
and --template start from a project as it is kept in git.`;

const EXIT_CODES = "Exit codes: 0 success, 1 a failed source or a damaged cache, 2 bad usage.";

export function buildProgram(signal: AbortSignal): Command {
  const program = new Command("bb-fetch2")
    .description(ABOUT)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(redact(text)) })
    .showHelpAfterError("Add --help for the usage.");
  const firstExamples: string[] = [];

  for (const definition of COMMANDS) {
    const { usage, description, examples, options = [], run } = definition;
    const command = program.command(usage).description(description);
    for (const option of options) command.addOption(option.long === "--target" ? optional(option) : option);
    addProjectFlags(addCommonFlags(command));
    firstExamples.push(`${command.name()} ${examples[0]}`);
    command.addHelpText("after", examplesText(examples.map((example) => `${command.name()} ${example}`)));
    command.action(async () => {
      const flags = command.opts<Flags>();
      const target = options.find(({ long }) => long === "--target");
      const project = projectsCommands.includes(definition) ? undefined : projectOf(flags);
      // Only a kas file can supply the targets, and no project is fetched just to find that out.
      if (target?.mandatory && !flags.target && !(project && "kas" in project)) {
        command.error(`error: required option '${target.flags}' not specified`);
      }
      const fetchers = await loadFetchers(flags.fetcher);
      const given: Invocation = { sources: command.args, flags, fetchers, signal };
      // Sources that are named stand in place of the project's targets.
      const takesTargets = target !== undefined && (target.mandatory || command.args.length === 0);
      const removes = command.name() === "gc";
      const invocation = project ? await withProject(given, project, { takesTargets, removes }) : given;
      if (project && command.name() === "upgrade") await assertUsersRecipes(invocation);
      // The command's own options have put its own flags there.
      const succeeded = await run(invocation as never);
      const forbidden = strictFailure(flags);
      if (forbidden) complain("error", forbidden);
      if (!succeeded || forbidden) process.exitCode = 1;
    });
  }
  return program.addHelpText("after", `${examplesText(firstExamples)}\n\n${EXIT_CODES}`);
}

/** Commander would refuse a command without `--target` before a project could supply it. */
function optional(option: Option): Option {
  return Object.assign(new Option(option.flags), option, { mandatory: false });
}

function examplesText(examples: readonly string[]): string {
  return ["\nExamples:", ...examples.map((example) => `  bb-fetch2 ${example}`)].join("\n");
}
