import { redact } from "@bb-fetch2/errors";
import { Command } from "commander";
import { version } from "../../../package.json";
import { COMMANDS } from "./commands";
import { addCommonFlags } from "./flags";
import type { Flags } from "./flags";
import { loadFetchers } from "./plug-ins";

const ABOUT = `Fetches the sources of BitBake recipes, and looks after their cache and mirrors.

A source is a URL, a recipe file, or the name of a recipe of the layers. With
layers and no source, all of their recipes are meant. In a build folder, or after
oe-init-build-env, that build is taken unless other layers are given.`;

const EXIT_CODES = "Exit codes: 0 success, 1 a failed source or a damaged cache, 2 bad usage.";

export function buildProgram(signal: AbortSignal): Command {
  const program = new Command("bb-fetch2")
    .description(ABOUT)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(redact(text)) })
    .showHelpAfterError("Add --help for the usage.");
  const firstExamples: string[] = [];

  for (const { usage, description, examples, options = [], run } of COMMANDS) {
    const command = program.command(usage).description(description);
    for (const option of options) command.addOption(option);
    addCommonFlags(command);
    firstExamples.push(`${command.name()} ${examples[0]}`);
    command.addHelpText("after", examplesText(examples.map((example) => `${command.name()} ${example}`)));
    command.action(async () => {
      const flags = command.opts<Flags>();
      const fetchers = await loadFetchers(flags.fetcher);
      // The command's own options have put its own flags there.
      const succeeded = await run({ sources: command.args, flags: flags as never, fetchers, signal });
      if (!succeeded) process.exitCode = 1;
    });
  }
  return program.addHelpText("after", `${examplesText(firstExamples)}\n\n${EXIT_CODES}`);
}

function examplesText(examples: readonly string[]): string {
  return ["\nExamples:", ...examples.map((example) => `  bb-fetch2 ${example}`)].join("\n");
}
