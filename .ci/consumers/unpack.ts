import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync } from "node:fs";
import { unpack } from "@bb-fetch2/unpack";

async function main(): Promise<void> {
  execFileSync("tar", ["-czf", "a.tar.gz", "package.json"]);
  execFileSync("zip", ["-q", "a.zip", "package.json"]);
  for (const archive of ["a.tar.gz", "a.zip"]) {
    const folder = mkdtempSync("out-");
    await unpack(archive, folder);
    assert.deepEqual(readdirSync(folder), ["package.json"]);
  }
}

main();
