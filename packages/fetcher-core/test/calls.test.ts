import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DataStore, defineFetcher, Fetch, FetchConnectionCache, ParameterError, runfetchcmd } from "bb-fetch2";
import { makeBuild, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { failure, namesIn, pinned, until } from "@bb-fetch2/test-support/helpers";

describe("events", () => {
  test("tell a source's way, in order", async () => {
    const server = await startServer();
    const url = pinned(server, "/up/a.txt", "one");
    server.script("/up/a.txt", { status: 503 });
    const build = makeBuild({ PREMIRRORS: `http://.*/up/.* ${server.url}/pre/` });
    await build.fetch(url).download();
    await build.fetch(url).unpack(build.rootdir);
    expect(build.events).toMatchObject([
      { type: "start", url },
      { type: "attempt", place: "premirror" },
      { type: "miss", attempt: { place: "premirror", code: "NOT_FOUND" } },
      { type: "attempt", place: "upstream" },
      { type: "retry", delayMs: expect.any(Number) },
      { type: "attempt", place: "upstream" },
      { type: "progress", bytes: 3, total: 3 },
      { type: "done", place: "upstream", localpath: join(build.dlDir, "a.txt") },
      { type: "unpacked", rootdir: build.rootdir },
    ]);
  });

  test("a listener that throws ends the call with its error", async () => {
    const mine = new Error("mine");
    const onEvent = () => {
      throw mine;
    };
    await expect(makeBuild({}, { onEvent }).fetch(`file://${__filename}`).download()).rejects.toBe(mine);
  });
});

describe("concurrency", () => {
  test.each([
    [{}, {}, 32],
    [{ BB_NUMBER_THREADS: "3" }, {}, 3],
    [{ BB_NUMBER_THREADS: "3" }, { concurrency: 5 }, 5],
  ])("with %j and %j is %i", async (vars, options, expected) => {
    let running = 0;
    let peak = 0;
    const waiting = defineFetcher({
      schemes: ["wait"],
      parameters: {},
      describe: ({ host }) => ({ kind: "file", localfile: host }),
      async download(_, context) {
        peak = Math.max(peak, ++running);
        await until(() => peak >= expected);
        await context.receive([Buffer.from("x")]);
        running--;
      },
    });
    const urls = Array.from({ length: 40 }, (_, index) => `wait://host${index}/`);
    const results = await makeBuild(vars, { ...options, fetchers: [waiting] })
      .fetch(...urls)
      .download();
    expect(results.map(({ url }) => url)).toEqual(urls);
    expect(peak).toBe(expected);
  });

  test("a connection cache carries connections from one Fetch to the next", async () => {
    const server = await startServer();
    const connectionCache = new FetchConnectionCache();
    for (const name of ["a", "b", "c"]) {
      await makeBuild({}, { connectionCache })
        .fetch(pinned(server, `/${name}`, name))
        .download();
    }
    connectionCache.closeConnections();
    expect(server.connections).toBe(1);
  });
});

describe("an AbortSignal", () => {
  test("stops a transfer, and leaves no file, stamp or lock", async () => {
    const server = await startServer();
    server.script("/a", { stallAfter: 2 });
    const stop = new AbortController();
    const onEvent = ({ type }) => type === "progress" && stop.abort(new Error("enough"));
    const build = makeBuild({}, { signal: stop.signal, onEvent });
    await expect(build.fetch(pinned(server, "/a", "a long file")).download()).rejects.toThrow("enough");
    expect(namesIn(build)).toEqual([]);
  });

  test("stops a tool and what it started", async () => {
    const pidFile = join(tempDir(), "pid");
    const sleeper = defineFetcher({
      schemes: ["sleep"],
      parameters: {},
      describe: () => ({ kind: "file", localfile: "a" }),
      download: (_, context) => context.run(["sh", "-c", 'sleep 600 & echo $! > "$0"; wait', pidFile]),
    });
    const stop = new AbortController();
    const error = failure(
      makeBuild({}, { signal: stop.signal, fetchers: [sleeper] })
        .fetch("sleep://a/")
        .download(),
    );
    await until(() => existsSync(pidFile) && readFileSync(pidFile, "utf8").endsWith("\n"));
    const commandLine = `/proc/${readFileSync(pidFile, "utf8").trim()}/cmdline`;
    stop.abort();
    expect((await error).name).toBe("AbortError");
    await until(() => !existsSync(commandLine) || readFileSync(commandLine).length === 0);
  });
});

describe("bad input is named", () => {
  test.each([
    ["https://example.org/a-${PV}.zip", "UNSET_VARIABLE", "${PV}"],
    ["/srv/a.zip", "MALFORMED_URL", "file:///srv/a.zip"],
    ["gopher://example.org/a", "UNKNOWN_SCHEME", "defineFetcher"],
    ["git+https://example.org/a.git", "UNKNOWN_SCHEME", "git://example.org/a.git;protocol=https"],
    ["ssh://-oProxyCommand=x/a", "MALFORMED_URL", "option"],
    ["https://example.org/a%00b", "MALFORMED_URL", "control character"],
    ["https://example.org/gitweb?p=a.git;a=snapshot;sf=tgz", "NETWORK_DISABLED", 'A ";" ends the query'],
  ])("%s", async (url, code, text) => {
    const error = await failure(makeBuild({ BB_NO_NETWORK: "1" }).fetch(url).download());
    expect(error).toMatchObject({ code, message: expect.stringContaining(text) });
  });

  test("arguments, options and DL_DIR", async () => {
    const url = "https://example.org/a";
    expect(() => new Fetch(url, new DataStore())).toThrow("[url]");
    expect(() => new Fetch([url], { DL_DIR: "x" })).toThrow("DataStore");
    await expect(new Fetch([url], new DataStore()).plan()).rejects.toThrow("DL_DIR is not set");
    await expect(makeBuild({ BB_NUMBER_THREADS: "many" }).fetch(url).plan()).rejects.toThrow("BB_NUMBER_THREADS");
    await expect(makeBuild({}, { concurrency: 0 }).fetch(url).plan()).rejects.toThrow(ParameterError);
  });
});

describe("runfetchcmd", () => {
  test("runs no shell, and passes on the datastore's proxy", async () => {
    const d = new DataStore({ http_proxy: "http://proxy.example.org:3128" });
    expect(await runfetchcmd("echo '$HOME; a  b' *", d)).toBe("$HOME; a  b *\n");
    expect(await runfetchcmd(["printenv", "HTTP_PROXY"], d)).toBe("http://proxy.example.org:3128\n");
  });

  test("a failure shows what the tool said, and cleans up", async () => {
    const workdir = writeTree(tempDir(), { half: "done" });
    const run = runfetchcmd(["ls", "absent"], new DataStore(), { workdir, cleanup: [join(workdir, "half")] });
    await expect(run).rejects.toThrow(/ls exited with 2: .*absent/);
    expect(existsSync(join(workdir, "half"))).toBe(false);
  });

  test("a missing tool names its package", async () => {
    const error = await failure(runfetchcmd(["svn"], new DataStore({ PATH: tempDir() })));
    expect(error).toMatchObject({ code: "MISSING_TOOL", hint: expect.stringContaining("subversion") });
  });
});
