// `npm start`: one recipe's sources through a premirror, upstream, a mirror and the cache, all on loopback.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { DataStore, Fetch } from "bb-fetch2";
import { cleanup, makeGitRepo, readTree, sha256, startServer, tempDir } from "bb-fetch2/testing";

/** A release tarball, made by git so that the tour needs no other tool. */
function release(name, files) {
  const file = join(tempDir(), `${name}.tar.gz`);
  makeGitRepo(files).git("archive", `--prefix=${name}/`, `--output=${file}`, "HEAD");
  return readFileSync(file);
}

const hello = release("hello-2.1", { "hello.c": "int main(void) { return 0; }\n" });
const fonts = release("fonts-0.9", { "mono.bdf": "STARTFONT 2.1\n" });
const lib = makeGitRepo({ "lib.h": "int answer(void);\n" }, { dir: join(tempDir(), "lib") });

const server = await startServer();
server.serve("/upstream/hello-2.1.tar.gz", hello);
server.serve("/mirror/fonts-0.9.tar.gz", fonts); // Upstream has lost this one.

const d = new DataStore({
  DL_DIR: tempDir(),
  SRC_URI: `${server.url}/upstream/hello-2.1.tar.gz;name=hello
            ${server.url}/upstream/fonts-0.9.tar.gz;name=fonts
            ${lib.url};destsuffix=lib`,
  SRCREV: lib.head,
  no_proxy: "127.0.0.1", // Your proxy, if you have one, cannot reach this server.
  PREMIRRORS: `http://.*/upstream/.* ${server.url}/premirror/`,
  MIRRORS: `http://.*/upstream/.* ${server.url}/mirror/`,
});
d.setVarFlag("SRC_URI", "hello.sha256sum", sha256(hello));
d.setVarFlag("SRC_URI", "fonts.sha256sum", sha256(fonts));

function onEvent(event) {
  const show = (text) => console.log(`  ${basename(event.url.split(";")[0]).padEnd(18)}${text}`);
  if (event.type === "miss") show(`${event.attempt.place} miss: ${event.attempt.reason}`);
  if (event.type === "done") show(`served by ${event.place}`);
}

// One at a time, so that the lines read as a story. The default is 32.
const options = { onEvent, concurrency: 1 };

console.log("First run");
const fetcher = new Fetch([], d, options);
await fetcher.download();

console.log("\nUnpacked");
const work = tempDir();
await fetcher.unpack(work);
for (const path of Object.keys(readTree(work, { ignore: [".git"] }))) console.log(`  ${path}`);

console.log("\nSecond run");
const requestsBefore = server.requests.length;
await new Fetch([], d, options).download();
console.log(`  The server got ${server.requests.length - requestsBefore} new requests.`);

await cleanup();
