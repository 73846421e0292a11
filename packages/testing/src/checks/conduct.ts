// The checks of what a fetcher must not do. Three of them watch its traffic, through a relay on another port.
import assert from "node:assert/strict";
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import type { Build } from "../build";
import { tempDir } from "../temp-dir";
import { Relay } from "./relay";
import type { Checks, Trial } from "./trial";

const ADDRESS = /(?<=\b(?:127\.0\.0\.1|localhost):)\d+/g;
/** How long a fetcher may take to stop. Only one that fails is waited for so long. */
const STOP_WITHIN_MS = 5000;
const PASSWORD = "s3cr3t-0f-the-check";

export const CONDUCT: Checks = {
  "stops when it is aborted": (trial) =>
    throughRelay(trial, async (relay, build) => {
      relay.isSilent = true;
      const stop = new AbortController();
      let hasSettled = false;
      const download = Promise.allSettled([build({}, { signal: stop.signal }).fetch().download()]);
      void download.then(() => (hasSettled = true));
      await until(() => hasSettled || relay.connections > 0, Infinity);
      stop.abort();
      assert.ok(await until(() => hasSettled, STOP_WITHIN_MS), "The download went on after an abort");
      assert.ok(await until(() => relay.clients.size === 0, STOP_WITHIN_MS), "A connection stayed open after an abort");
    }),

  async "leaves no partial file when a transfer fails"(trial) {
    await throughRelay(trial, async (relay, build) => {
      if (!(await downloads(build()))) return;
      // One cut is meant for the end of the content, since a small reply is mostly its header.
      let lastFailed: Build | undefined;
      for (const cutAt of [relay.bytes >> 1, relay.bytes - 10]) {
        const cut = build();
        Object.assign(relay, { bytes: 0, cutAt });
        if (!(await downloads(cut))) await assertNothingPartial((lastFailed = cut));
      }
      relay.cutAt = Infinity;
      if (lastFailed) await trial.succeeds(lastFailed);
    });
    await trial.stop();
    const refused = trial.build();
    if (!(await downloads(refused))) await assertNothingPartial(refused);
  },

  "contacts nothing when it is offline": (trial) =>
    throughRelay(trial, async (relay, build) => {
      const warm = build();
      await downloads(warm);
      relay.connections = 0;
      for (const offline of [build({ BB_NO_NETWORK: "1" }), build({ BB_NO_NETWORK: "1", DL_DIR: warm.dlDir })]) {
        const fetch = offline.fetch();
        const calls = {
          plan: () => fetch.plan(),
          checkstatus: () => fetch.checkstatus(),
          latestVersionstring: () => fetch.latestVersionstring(fetch.urls[0] ?? ""),
          download: () => fetch.download(),
          unpack: () => fetch.unpack(offline.rootdir),
          clean: () => fetch.clean(),
        };
        for (const [name, call] of Object.entries(calls)) {
          await Promise.allSettled([call()]);
          assert.equal(relay.connections, 0, `${name}() contacted the server under BB_NO_NETWORK`);
        }
      }
    }),

  async "unpacks nothing outside the root"({ build, url, fetcher }) {
    const made = build();
    await made.fetch().download();
    const names = new Set(["subdir", "destsuffix", ...(fetcher.unpack ? Object.keys(fetcher.parameters) : [])]);
    const misled = [...names].map((name) => `${url.replace(new RegExp(`;${name}=[^;]*`), "")};${name}=../outside`);
    // Only the cache can serve what a parameter has turned into another source.
    made.d.setVar("BB_NO_NETWORK", "1");
    for (const source of [url, ...misled]) {
      const around = tempDir();
      await Promise.allSettled([made.fetch(source).unpack(join(around, "1/2/root"))]);
      const paths = readdirSync(around, { recursive: true, encoding: "utf8" });
      const outside = paths.filter((path) => !/^1(\/2(\/root(\/.*)?)?)?$/s.test(path));
      assert.ok(outside.length === 0, `Unpacking ${source} wrote outside the root: ${outside.join(", ")}`);
    }
  },

  // Last, since it stops the server, which the checks before it can share.
  async "keeps a login out of its errors, events and files"({ build, url, stop }) {
    // A URL with no host names a local file, and has no place for a login.
    if (/^[^:]*:\/\/\//.test(url)) return;
    const SRC_URI = url.replace(/:\/\/(?:([^/:@;]*)(?::[^/@;]*)?@)?/, (_, user = "user") => `://${user}:${PASSWORD}@`);
    const basic = Buffer.from(/:\/\/([^@]*)@/.exec(SRC_URI)?.[1] ?? "").toString("base64");
    const assertClean = (text: string, where: string): void =>
      assert.ok(!text.includes(PASSWORD) && !text.includes(basic), `The password is in ${where}`);
    // The server need not accept the login, and the second time it is gone.
    for (const then of [stop, () => undefined]) {
      const made = build({ SRC_URI });
      for (const call of [() => made.fetch().checkstatus(), () => made.unpacked()]) {
        await call().catch((error: unknown) => assertClean(inspect(error, { depth: null }), "an error"));
      }
      assertClean(inspect(made.events, { depth: null, maxArrayLength: null }), "an event");
      for (const path of [made.dlDir, made.rootdir].flatMap(filesIn)) {
        assertClean(`${path}\n${readFileSync(path, "latin1")}`, path.replace(PASSWORD, "***"));
      }
      await then();
    }
  },
};

/** Does nothing where neither the URL nor a variable names the server's port. */
async function throughRelay(trial: Trial, work: (relay: Relay, build: Trial["build"]) => Promise<void>): Promise<void> {
  const vars = Object.entries({ SRC_URI: trial.url, ...trial.vars });
  const [port] = vars.flatMap(([, value]) => value.match(ADDRESS) ?? []);
  if (port === undefined) return;
  const relay = new Relay(Number(port));
  const ours = String(await relay.listen());
  const moved = vars.map(([name, value]) => [name, value.replace(ADDRESS, (at) => (at === port ? ours : at))] as const);
  try {
    await work(relay, (more, options) => trial.build({ ...Object.fromEntries(moved), ...more }, options));
  } finally {
    relay.close();
  }
}

function downloads(build: Build): Promise<boolean> {
  return build
    .fetch()
    .download()
    .then(
      () => true,
      () => false,
    );
}

/** A clone or a working copy may stay, to be completed later. A file may not. */
async function assertNothingPartial(build: Build): Promise<void> {
  const [source] = await build.fetch().describe();
  const files = filesIn(build.dlDir).filter((path) => !path.startsWith(join(build.dlDir, ".bb-fetch2/")));
  const left = files.filter((path) => source?.kind === "file" || path === source?.localpath);
  assert.ok(left.length === 0, `A download that failed left a partial file: ${left.join(", ")}`);
}

function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path));
  return paths.filter((path) => lstatSync(path).isFile());
}

async function until(holds: () => boolean, withinMs: number): Promise<boolean> {
  for (let waited = 0; !holds() && waited < withinMs; waited += 10) await sleep(10);
  return holds();
}
