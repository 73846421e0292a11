import { execFileSync } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { invoke } from "../src/tool/simple-git";

test("git's output is not lost where the process is busy between git's end and reading it", async () => {
  const dir = writeTree(tempDir(), { git: "#!/bin/sh\n(read _ < go; echo late; echo > done) &\n" });
  chmodSync(join(dir, "git"), 0o755);
  execFileSync("mkfifo", ["go", "done"], { cwd: dir });
  const beBusy = () => execFileSync("sh", ["-c", "echo > go; read _ < done; sleep 0.1"], { cwd: dir });
  const onProcess = ({ process: child }) => child.once("exit", () => setImmediate(beBusy));
  subscribe("child_process", onProcess);
  const result = await invoke(["version"], { cwd: dir, env: { PATH: dir }, signal: new AbortController().signal });
  unsubscribe("child_process", onProcess);
  expect(result).toEqual({ exitCode: 0, stdout: "late\n", stderr: "" });
});
