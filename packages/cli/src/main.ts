#!/usr/bin/env node
import { constants } from "node:os";
import { errnoOf, messageOf } from "@bb-fetch2/errors";
import { BBFetchException, ParameterError, RecipeSyntaxError } from "@bb-fetch2/sdk";
import { CommanderError } from "commander";
import { complain } from "./output";
import { buildProgram } from "./program";

const EXIT = { failed: 1, badUsage: 2 };

async function main(): Promise<void> {
  const stop = new AbortController();
  // Each listener is used once, so that a second Ctrl-C ends the process at once.
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.once(signal, () => stop.abort(signal));
  process.stdout.on("error", (error) => {
    // The reader of a pipe may go, as head does. The work goes on.
    if (errnoOf(error) === "EPIPE") return;
    complain("error", `The result could not be written to standard output: ${messageOf(error)}`);
    process.exitCode = EXIT.failed;
  });
  // Progress that cannot be shown is no reason to stop, and there is nowhere to say so.
  process.stderr.on("error", () => undefined);
  process.on("uncaughtException", (error) => process.exit(exitCodeOf(error, stop.signal)));

  try {
    await buildProgram(stop.signal).parseAsync();
  } catch (error) {
    process.exitCode ||= exitCodeOf(error, stop.signal);
  }
}

function exitCodeOf(error: unknown, signal: AbortSignal): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badUsage;
  if (signal.aborted) {
    process.stderr.write("Stopped. Run it again to go on from here.\n");
    return 128 + constants.signals[signal.reason as NodeJS.Signals];
  }
  complain("error", error instanceof BBFetchException ? error.message : messageOf(error));
  return error instanceof ParameterError || error instanceof RecipeSyntaxError ? EXIT.badUsage : EXIT.failed;
}

void main();
