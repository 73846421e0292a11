import { redact } from "@bb-fetch2/errors";
import { Command } from "commander";
import { version } from "../../../package.json";
import { check } from "./commands/check";
import { explain } from "./commands/explain";
import { fetch } from "./commands/fetch";
import { gc } from "./commands/gc";
import { getvar } from "./commands/getvar";
import { lock } from "./commands/lock";
import { mirror } from "./commands/mirror";
import { sbom } from "./commands/sbom";
import { verify } from "./commands/verify";
import { why } from "./commands/why";
import { addCommonFlags, days, shard, targetFlag } from "./flags";
import type { Invocation } from "./flags";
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

  function add<Own>(
    usage: string,
    description: string,
    run: (invocation: Invocation<Own>) => Promise<boolean>,
    examples: readonly string[],
  ): Command {
    const command = program.command(usage).description(description);
    firstExamples.push(`${command.name()} ${examples[0]}`);
    command.addHelpText("after", examplesText(examples.map((example) => `${command.name()} ${example}`)));
    return command.action(async () => {
      const flags = command.opts<Invocation<Own>["flags"] & object>();
      const succeeded = await run({
        sources: command.args,
        flags,
        fetchers: await loadFetchers(flags.fetcher),
        signal,
      });
      if (!succeeded) process.exitCode = 1;
    });
  }

  add("fetch [sources...]", "download and verify sources", fetch, [
    "hello_2.1.bb --unpack work",
    "'https://example.org/hello-2.1.tar.xz;sha256sum=<hex>'",
    "--layer openembedded-core/meta --set MACHINE=qemux86-64 zlib",
  ])
    .option("--unpack <dir>", "unpack too; each of several recipes gets a folder of its own")
    .option("--force", "let a checkout replace a folder that no unpack has made");
  add("explain [sources...]", "show where each source lands and comes from; contacts nothing", explain, [
    "hello_2.1.bb --conf site.conf",
  ]);
  add("check [sources...]", "ask upstream and each mirror whether it has each source", check, [
    "--build ~/yocto/build",
  ]);
  add("mirror [sources...]", "build or top up a flat source mirror", mirror, [
    "--layer meta-mine --to /srv/mirror",
    "--layer meta-mine --to s3://bucket/sources --shard 1/4",
  ])
    .requiredOption("--to <place>", "a folder, or s3://bucket/prefix")
    .option("--shard <i/n>", "do only part i of n", shard);
  add("lock [sources...]", "pin floating revisions and missing checksums", lock, [
    "hello_git.bb --output sources.inc",
    "--build ~/yocto/build --to-layer meta-pins",
    "--build ~/yocto/build --output sources.inc --update hello",
  ])
    .option("-o, --output <file>", "the .inc file to write or add to (default: standard output)")
    .option("--to-layer <dir>", "write the pins as a layer of bbappends")
    .option("--update [recipes...]", "move the pins of these recipes, or of all, to what upstream has now");
  add("verify", "hash the cache against its stamps, and check its clones", verify, [
    "--dl-dir downloads",
    "--build ~/yocto/build --repair",
  ]).option("--repair", "set damaged entries aside, for the next fetch to replace");
  add("gc [sources...]", "list what the cache holds that is not needed", gc, [
    "--unused-days 90 --delete",
    "--build ~/yocto/build",
  ])
    .option("--unused-days <n>", "keep what a fetch has used within this many days", days)
    .option("--delete", "remove it too");
  add("getvar <name> [recipe]", "show a variable's value, and each assignment that led to it", getvar, [
    "--build ~/yocto/build SRC_URI zlib-native",
    "--build ~/yocto/build DL_DIR --value",
  ])
    .allowExcessArguments(false)
    .option("--value", "print the value alone")
    .option("-f, --flag <flag>", "show this flag of the variable, such as sha256sum");

  const ofSources = ["fetch", "explain", "check", "mirror", "lock", "gc"];
  for (const command of program.commands) if (ofSources.includes(command.name())) command.addOption(targetFlag());
  add("why <subject>", "show how a target comes to need a recipe, a URL or a file of DL_DIR", why, [
    "--build build --target core-image-minimal openssl",
  ]).addOption(targetFlag({ required: true }));
  add("sbom", "list what goes into a target as CycloneDX JSON; contacts nothing", sbom, [
    "--build build --target core-image-minimal --output image.cdx.json",
  ])
    .addOption(targetFlag({ required: true }))
    .option("-o, --output <file>", "the file to write (default: standard output)");

  program.commands.forEach(addCommonFlags);
  return program.addHelpText("after", `${examplesText(firstExamples)}\n\n${EXIT_CODES}`);
}

function examplesText(examples: readonly string[]): string {
  return ["\nExamples:", ...examples.map((example) => `  bb-fetch2 ${example}`)].join("\n");
}
