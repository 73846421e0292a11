import { appendFileSync, copyFileSync, mkdirSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { defineFetcher, FetchError } from "bb-fetch2";
import { cleanup, fetcherChecks, startServer } from "bb-fetch2/testing";

const http = ({ host, path }) => `http://${host}${path}`;

const sound = defineFetcher({
  schemes: ["plain"],
  parameters: { into: { description: "The folder to unpack into." } },
  describe: (url) => ({ kind: "file", localfile: basename(url.path) }),
  download: ({ url }, context) => context.http.download(http(url)),
  checkstatus: () => Promise.resolve(),
  unpack: ({ url, localpath }, context) => context.copy(localpath, context.resolve(url.params.into ?? ".", "a.txt")),
});

const FAULTS = {
  "stops when it is aborted": {
    download: async ({ url }, context) => context.receive((await fetch(http(url))).body),
  },
  "leaves no partial file when a transfer fails": {
    async download({ url, localpath }, context) {
      const reply = await fetch(http(url), { signal: context.signal });
      for await (const chunk of reply.body) appendFileSync(`${localpath}.part`, chunk);
      renameSync(`${localpath}.part`, await context.targetFile());
    },
  },
  "contacts nothing when it is offline": {
    async describe(url, context) {
      await fetch(http(url), { method: "HEAD", signal: context.signal }).catch(() => undefined);
      return sound.describe(url, context);
    },
  },
  "keeps a login out of its errors, events and files": {
    download: (source, context) =>
      sound.download(source, context).catch(({ code, transient }) => {
        throw new FetchError(`No luck as ${source.url.user} with ${source.url.password}.`, { code, transient });
      }),
  },
  "unpacks nothing outside the root": {
    async unpack({ url, localpath }, { rootdir }) {
      const folder = join(rootdir, url.params.into ?? ".");
      mkdirSync(folder, { recursive: true });
      copyFileSync(localpath, join(folder, "a.txt"));
    },
  },
};

async function start() {
  const files = { "a.txt": "Hello\n".repeat(200) };
  const server = await startServer({ "/a.txt": files["a.txt"] });
  return { url: `${server.url.replace("http", "plain")}/a.txt`, files, stop: server.close };
}

async function failedChecks(fetcher) {
  const failed = [];
  for (const { title, run } of fetcherChecks({ fetcher, start })) await run().catch(() => failed.push(title));
  return failed;
}

describe("a sound fetcher", () => {
  for (const { title, run } of fetcherChecks({ fetcher: sound, start })) test(title, run);
});

test.each(Object.entries(FAULTS))("a fetcher with that one fault fails only: %s", async (title, fault) => {
  expect(await failedChecks({ ...sound, ...fault })).toEqual([title]);
});

describe("with reuse", () => {
  function counted() {
    const counts = { started: 0, stopped: 0 };
    async function countedStart() {
      const upstream = await start();
      counts.started++;
      return { ...upstream, stop: () => upstream.stop().then(() => counts.stopped++) };
    }
    return { counts, checks: fetcherChecks({ fetcher: sound, start: countedStart, reuse: true }) };
  }

  test("a server is started anew only after a check that has stopped it", async () => {
    const { counts, checks } = counted();
    for (const { run } of checks) await run();
    expect(counts).toEqual({ started: 3, stopped: 3 });
  });

  test("the clean-up stops a server that was kept for a check that never ran", async () => {
    const { counts, checks } = counted();
    await checks[0].run();
    expect(counts).toEqual({ started: 1, stopped: 0 });
    await cleanup();
    expect(counts).toEqual({ started: 1, stopped: 1 });
  });
});
