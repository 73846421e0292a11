import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { sh } from "./helpers";

/** The files below a folder that hold a text, in their name or content, or within a tar.gz. */
export function filesHolding(folder, text) {
  return readdirSync(folder, { recursive: true }).filter((name) => {
    const path = join(folder, name);
    if (name.includes(text) || !statSync(path).isFile()) return name.includes(text);
    return (name.endsWith(".tar.gz") ? gunzipSync(readFileSync(path)) : readFileSync(path)).includes(text);
  });
}

/** A `PATH` on which a tool notes its arguments before it runs. `calls` gives them, a line for each run. */
export function recordingPath(tool) {
  const log = join(tempDir(), "calls");
  const content = `#!/bin/sh\necho "$*" >> ${log}\nexec ${sh("/", "which", tool)} "$@"\n`;
  const PATH = `${writeTree(tempDir(), { [tool]: { content, mode: 0o755 } })}:${process.env.PATH}`;
  return { PATH, calls: () => readFileSync(log, "utf8") };
}
