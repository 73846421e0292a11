import { errnoOf, messageOf, missingTool, UnpackError } from "@bb-fetch2/errors";
import { spawn } from "node:child_process";
import { PassThrough, pipeline, type Readable, type Writable } from "node:stream";
import { CHUNK_SIZE, type Chunks, damaged } from "./bytes";
import type { Context } from "../job/context";

interface ToolOptions {
  /** Bytes, or an open file. */
  readonly input?: Chunks | number;
  readonly env?: NodeJS.ProcessEnv;
  /** A complaint that is no failure. */
  readonly harmless?: RegExp;
}

const MAX_COMPLAINT = 2000;
/** These would add the user's options to ours. */
const OPTION_VARIABLES = ["UNZIP", "UNZIPOPT", "GZIP", "BZIP", "BZIP2", "XZ_OPT"];

/**
 * The output of a host tool. Tools only ever decode: what they print is written by `Tree`, within its bounds. Returns
 * whether the tool made the harmless complaint.
 */
export async function* toolOutput(
  tool: string,
  args: readonly string[],
  context: Context,
  { input, env: extra, harmless }: ToolOptions = {},
): AsyncGenerator<Buffer, boolean> {
  context.throwIfAborted();
  const env: NodeJS.ProcessEnv = { ...context.env, LC_ALL: "C", ...extra };
  for (const name of OPTION_VARIABLES) delete env[name];
  const stdin = typeof input === "object" ? "pipe" : (input ?? "ignore");
  const child = spawn(tool, args, { env, stdio: [stdin, "pipe", "pipe"] });
  let startError: unknown;
  let complaint = "";
  const ended = new Promise((resolve) => child.on("error", (error) => (startError = error)).on("close", resolve));
  context.adopt(child, ended);
  child.stderr?.on("data", (text: Buffer) => (complaint = (complaint + text.toString()).slice(0, MAX_COMPLAINT)));

  const fed = typeof input === "object" && child.stdin ? feed(input, child.stdin, context) : undefined;

  if (child.pid !== undefined && child.stdout) yield* readAhead(child.stdout);
  const status = await ended;
  if (errnoOf(startError) === "ENOENT") throw new UnpackError(...missingTool(tool));
  if (startError) throw new UnpackError(`"${tool}" could not be started: ${messageOf(startError)}`);
  const broken = await fed;
  if (broken) throw broken.error;
  const complained = harmless?.test(complaint) ?? false;
  if (status === 0 || complained) return complained;
  const said = complaint.trim().replace(/\s*\n\s*/g, " ");
  throw damaged(`"${tool}" failed: ${said || `it ended with ${child.signalCode ?? child.exitCode}.`}`);
}

/** Lets the tool work on while its last output is written. */
function readAhead(output: Readable): AsyncIterable<Buffer> {
  // The reader gets any error from the stream that is returned.
  return pipeline(output, new PassThrough({ highWaterMark: 2 * CHUNK_SIZE }), () => undefined);
}

/** Reads the input to its end even if the tool does not, since that is where a decompressor gives its verdict. */
async function feed(input: Chunks, stdin: Writable, context: Context): Promise<{ error: unknown } | undefined> {
  let unread = 0;
  stdin.on("error", () => undefined);
  try {
    for await (const chunk of input) {
      if (stdin.destroyed) context.expectPadding((unread += chunk.length));
      else await new Promise((resolve) => stdin.write(chunk, resolve));
    }
    return undefined;
  } catch (error) {
    return { error };
  } finally {
    stdin.end();
  }
}
