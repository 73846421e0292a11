import assert from "node:assert/strict";
import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { builtinFetchers, URI } from "@bb-fetch2/sdk";
import type { Fetcher, FetchEvent } from "@bb-fetch2/sdk";
import { makeBuild } from "../build";
import { track } from "../cleanup";
import { matchers } from "../matchers";
import { tempDir } from "../temp-dir";
import { CONDUCT } from "./conduct";
import { withStreamFault } from "./stream-faults";
import type { Checks, Trial, Upstream } from "./trial";

/** A fetcher to check, and something for it to fetch. */
export interface FetcherSubject {
  /** Leave it out for a built-in scheme. */
  readonly fetcher?: Fetcher;
  /** The host tool that it runs, if any. */
  readonly tool?: string;
  /** Called once for each check, unless `reuse` is set. */
  start(): Upstream | Promise<Upstream>;
  /** For a server that is slow to start: keep it until a check has to stop it. The checks must then run one at a time. */
  readonly reuse?: boolean;
}

/** One promise that every fetcher keeps. `run` rejects if it is broken. */
export interface FetcherCheck {
  readonly title: string;
  readonly run: () => Promise<void>;
}

const CHECKS: Checks = {
  async "plans without writing, then fetches and unpacks"({ build, succeeds }) {
    const first = build();
    const [planned] = await first.fetch().plan();
    assert.deepEqual([...readdirSync(first.dlDir)], [], "plan() wrote to DL_DIR");
    await first.fetch().checkstatus();
    await succeeds(first);
    assert.ok(lstatSync(planned?.localpath ?? "", { throwIfNoEntry: false }), "Nothing is at the planned path");
  },

  async "needs no server for a second run, and its DL_DIR is an offline premirror"({ build, succeeds, stop }) {
    const first = build({ BB_GENERATE_MIRROR_TARBALLS: "1" });
    await succeeds(first);
    await stop();
    await succeeds(build({ DL_DIR: first.dlDir }));
    await succeeds(build({ PREMIRRORS: `.*://.*/.* file://${first.dlDir}/`, BB_NO_NETWORK: "1" }));
    await assert.rejects(build().fetch().download(), { name: "FetchError" }, "A download succeeded with no server");
  },

  async "obeys BB_NO_NETWORK and BB_ALLOWED_NETWORKS"({ build, succeeds, url }) {
    await assert.rejects(build({ BB_NO_NETWORK: "1" }).fetch().download(), { name: "NetworkAccess" });
    await assert.rejects(build({ BB_ALLOWED_NETWORKS: "other.example.org" }).fetch().download(), {
      name: "UntrustedUrl",
    });
    await succeeds(build({ BB_ALLOWED_NETWORKS: `127.0.0.1 ${new URI(url).hostname}` }));
  },

  async "recovers from a stream that is cut or falls silent, if it delivers one"({ build, succeeds, fetcher }) {
    const cut = withStreamFault(fetcher, "cut");
    await succeeds(build({}, { fetchers: [cut.faulty], retries: 1 }));
    if (!cut.struck()) return;

    // The short timeout may strike elsewhere too, so there are retries to spare, and the right one ends the try.
    const retried = new Error("The silent stream is retried.");
    const onEvent = (event: FetchEvent): void => {
      if (event.type === "retry" && event.attempt.code === "TIMED_OUT") throw retried;
    };
    const fetchers = [withStreamFault(fetcher, "silence").faulty];
    const download = build({}, { fetchers, retries: 10, idleTimeoutMs: 500, onEvent }).fetch().download();
    const outcome = await download.then(() => "it succeeded", String);
    assert.ok(outcome === String(retried), `A silent stream was not retried with TIMED_OUT: ${outcome}`);
  },

  async "removes what it made in clean()"({ build, succeeds }) {
    const made = build({ BB_GENERATE_MIRROR_TARBALLS: "1" });
    await succeeds(made);
    await made.fetch().clean();
    const paths = readdirSync(made.dlDir, { recursive: true, encoding: "utf8" });
    assert.deepEqual([...paths.filter((path) => !lstatSync(join(made.dlDir, path)).isDirectory())], []);
  },

  async "names a missing parameter or tool"({ build, url, fetcher, tool }) {
    for (const [name, { required }] of Object.entries(fetcher.parameters)) {
      if (!required) continue;
      const without = url.split(";").filter((part) => !part.startsWith(`${name}=`));
      const expected = { name: "MissingParameterError", message: new RegExp(name) };
      await assert.rejects(build().fetch(without.join(";")).download(), expected);
    }
    const download = build({ PATH: tempDir() }).fetch().download();
    await (tool ? assert.rejects(download, { code: "MISSING_TOOL", message: new RegExp(tool) }) : download);
  },
};

/**
 * The promises that every built-in fetcher is held to, as checks for any test runner.
 *
 * @example
 * for (const { title, run } of fetcherChecks({ fetcher, tool: "fossil", start })) test(title, run);
 */
export function fetcherChecks(subject: FetcherSubject): FetcherCheck[] {
  let kept: Running | undefined;
  return Object.entries({ ...CHECKS, ...CONDUCT }).map(([title, check], at, all) => ({
    title,
    async run() {
      const running = kept?.isStopped === false ? kept : new Running(await subject.start());
      kept = undefined;
      try {
        await check({ ...trialOf(subject, running.upstream), stop: running.stop });
        if (subject.reuse && at < all.length - 1) kept = running;
      } finally {
        if (kept !== running) await running.stop();
      }
    },
  }));
}

/** An upstream that is stopped once: by a check, after one, or by the clean-up where the later checks are skipped. */
class Running {
  #stopping: Promise<unknown> | undefined;
  readonly #forget = track({ release: () => void this.stop(), close: async () => void (await this.stop()) });

  constructor(readonly upstream: Upstream) {}

  get isStopped(): boolean {
    return this.#stopping !== undefined;
  }

  readonly stop = (): Promise<unknown> => {
    this.#forget();
    return (this.#stopping ??= Promise.resolve(this.upstream.stop()));
  };
}

function trialOf({ fetcher: own, tool }: FetcherSubject, upstream: Upstream): Trial {
  const { url, vars, files } = upstream;
  const fetcher = own ?? builtinFetchers.find(({ schemes }) => schemes.includes(url.replace(/:.*/, "")));
  assert.ok(fetcher, `No fetcher handles ${url}`);
  assert.ok(Object.keys(files).length > 0, "The upstream names no files to look for");
  return {
    ...upstream,
    fetcher,
    tool,
    build: (extra, options) =>
      makeBuild({ ...vars, SRC_URI: url, ...extra }, { fetchers: [fetcher], retries: 0, ...options }),
    async succeeds(build) {
      await build.unpacked();
      const { pass, message } = matchers.toHaveUnpacked(build, files);
      assert.ok(pass, message());
    },
  };
}
