import assert from "node:assert/strict";
import { ChecksumError, DataStore, Fetch } from "bb-fetch2";
import { cleanup, makeGitRepo, makeTarball, readTree, sha256, startServer, tempDir } from "bb-fetch2/testing";

async function main(): Promise<void> {
  const server = await startServer();
  const tarball = makeTarball({ "hello/README": "tar" });
  const url = server.serve("/hello.tar.gz", tarball);
  const repo = makeGitRepo({ README: "git" });
  const d = new DataStore({ DL_DIR: tempDir(), SRC_URI: `${url} ${repo.url};destsuffix=lib`, SRCREV: repo.head });

  d.setVarFlag("SRC_URI", "sha256sum", sha256("another file"));
  await assert.rejects(new Fetch([], d).download(), ChecksumError);

  d.setVarFlag("SRC_URI", "sha256sum", sha256(tarball));
  const fetcher = new Fetch([], d);
  const places: string[] = (await fetcher.download()).map(({ place }) => place);
  assert.deepEqual(places, ["upstream", "cache"]);
  const work = tempDir();
  await fetcher.unpack(work);
  assert.deepEqual(readTree(work, { ignore: [".git"] }), { "hello/README": "tar", "lib/README": "git" });
}

main().finally(cleanup);
