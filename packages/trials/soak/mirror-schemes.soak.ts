import { startServer } from "bb-fetch2/testing";
import { pinned } from "@bb-fetch2/test-support/helpers";
import { UPSTREAMS } from "@bb-fetch2/test-support/upstreams/all";
import { MIRRORS } from "@bb-fetch2/test-support/cache";
import { bitbakeDir } from "../jobs/job";
import { unpackedByBitBake } from "./with-bitbake";

/** BitBake asks the registry about an npm package, and upstream for annexed content, whatever a mirror has. */
const NOT_FOR_BITBAKE = ["npm", "gitannex"];
/** BitBake 2.8 has all the others, some of which later releases have dropped. */
const AFTER_LTS = ["gomod", "gomodgit"];

async function awkwardNames() {
  const server = await startServer();
  const urls = [
    `${pinned(server, "/v1.txt", "nested")};downloadfilename=sub/nested.txt`,
    `${pinned(server, "/get?id=7", "query")};downloadfilename=seven.txt`,
    pinned(server, "/c++_1~rc.txt", "signs"),
  ];
  return { url: urls.join(" "), files: { "seven.txt": "query", "c++_1~rc.txt": "signs" }, stop: () => server.close() };
}

const SOURCES = { ...UPSTREAMS, "awkward names": { start: awkwardNames } };

test.each(Object.keys(SOURCES))("%s is fetched from the mirror alone, by both tools", async (scheme) => {
  const upstream = await SOURCES[scheme].start();
  const mirror = (await MIRRORS["a folder"].start())();
  const vars = { ...upstream.vars, SRC_URI: upstream.url, PN: "demo" };
  expect((await mirror.add(vars)).failed).toEqual([]);
  await upstream.stop();
  expect(await mirror.serve(vars)).toMatchObject(upstream.files);
  if (NOT_FOR_BITBAKE.includes(scheme)) return;

  const PREMIRRORS = scheme === "ssh" ? `ssh://.*/.*/(.*) ${mirror.url}\\1` : `.*://.*/?.* ${mirror.url}`;
  const checkout = AFTER_LTS.includes(scheme) ? bitbakeDir() : (process.env.BITBAKE_LTS_DIR ?? bitbakeDir());
  expect(await unpackedByBitBake({ ...vars, PREMIRRORS }, checkout)).toMatchObject(upstream.files);
});
