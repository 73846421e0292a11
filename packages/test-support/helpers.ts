import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { freePort, sha256, startProcess, tempDir, writeTree } from "bb-fetch2/testing";

/** The names in a build's `DL_DIR` that BitBake sees. */
export function namesIn({ dlDir }) {
  return readdirSync(dlDir).filter((name) => name !== ".bb-fetch2");
}

/** Serves `content`, and gives its URL with the checksum. */
export function pinned(server, path, content) {
  return `${server.serve(path, content)};sha256sum=${sha256(content)}`;
}

/** The error of a call that must fail. */
export function failure(promise) {
  return promise.then(
    () => Promise.reject(new Error("The call succeeded.")),
    (error) => error,
  );
}

/** Waits for something that another process does. Jest's timeout ends a wait in vain. */
export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10));
}

/** Runs a tool that prepares a test, and gives its output. */
export function sh(cwd, tool, ...args) {
  const env = {
    ...process.env,
    // Breezy needs the system's Python.
    PATH: `/usr/bin:${process.env.PATH}`,
    HGUSER: "Test",
    BRZ_EMAIL: "Test <test@example.org>",
    BRZ_HOME: tempDir(),
    BRZ_LOG: "/dev/null",
  };
  return execFileSync(tool, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] }).trim();
}

/** Starts a daemon on a free port. `args` is given the port. */
export async function daemon(tool, args, options = {}) {
  const port = await freePort();
  return startProcess(tool, args(port), { port, ...options });
}

/** A `PATH` on which a Node script stands in for a tool. */
export function pathWithStandIn(tool, script, ...args) {
  const words = [process.execPath, script, ...args].map((word) => `'${word}'`).join(" ");
  return `${writeTree(tempDir(), { [tool]: { content: `#!/bin/sh\nexec ${words} "$@"\n`, mode: 0o755 } })}:${process.env.PATH}`;
}
