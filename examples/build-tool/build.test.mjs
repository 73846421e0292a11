import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { makeTarball, readTree, sha256, startServer, tempDir, writeTree } from "bb-fetch2/testing";

const tarball = makeTarball({ "hello-2.1/greeting": "Helo\n" });
const server = await startServer({ "/hello-2.1.tar.gz": tarball });

async function build(checksum, typo = "Helo") {
  const cwd = writeTree(tempDir(), {
    "hello_2.1.bb": `SRC_URI = "${server.url}/\${BP}.tar.gz file://typo.patch"\nSRC_URI[sha256sum] = "${checksum}"\n`,
    "files/typo.patch": `--- a/greeting\n+++ b/greeting\n@@ -1 +1 @@\n-${typo}\n+Hello\n`,
  });
  await promisify(execFile)(process.execPath, [join(import.meta.dirname, "build.mjs"), "hello_2.1.bb", "work"], {
    cwd,
    env: { ...process.env, no_proxy: "127.0.0.1" },
  });
  return readTree(join(cwd, "work/sources/hello-2.1"));
}

test("fetches, unpacks and patches", async () => {
  assert.deepEqual(await build(sha256(tarball)), { greeting: "Hello\n" });
});

test("names the hunk that does not fit", async () => {
  await assert.rejects(build(sha256(tarball), "Hallo"), { code: 1, stderr: /Hunk 1 of greeting/ });
});

test("shows the line to paste where the checksum is wrong", async () => {
  await assert.rejects(build(sha256("another")), {
    code: 1,
    stderr: new RegExp(`SRC_URI.sha256sum. = "${sha256(tarball)}"`),
  });
});
