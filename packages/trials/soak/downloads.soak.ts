import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sha256, startServer, tempDir } from "bb-fetch2/testing";
import { installedProject } from "@bb-fetch2/test-support/installed";
import { oursCommand, run, saveJob } from "../jobs/job";
import { report, seeded } from "./support";

const random = seeded("downloads");
const contents = (count) =>
  Array.from({ length: count }, () => random.bytes(2000 + Math.floor(random.fraction() * 1e5)));
const serveAll = (server, all) => all.map((bytes, n) => `${server.serve(`/f${n}`, bytes)};sha256sum=${sha256(bytes)}`);
const download = (vars, options) =>
  run(oursCommand(installedProject(), saveJob(tempDir(), { vars, steps: ["download"], options })));
const assertAllRight = (dlDir, all) =>
  expect(all.map((_, n) => sha256(readFileSync(join(dlDir, `f${n}`))))).toEqual(all.map(sha256));

test("16 processes that fetch the same 100 URLs into one DL_DIR make 100 transfers", async () => {
  const [all, DL_DIR, server] = [contents(100), tempDir(), await startServer({}, { latencyMs: 300 })];
  const urls = serveAll(server, all);
  const rotated = (by) => [...urls.slice(by), ...urls.slice(0, by)].join(" ");
  installedProject();
  await Promise.all(Array.from({ length: 16 }, (_, n) => download({ DL_DIR, SRC_URI: rotated(n * 5) })));
  assertAllRight(DL_DIR, all);
  expect(server.requests).toHaveLength(100);
  report(`16 processes, 100 URLs: ${server.requests.length} transfers`);
});

test("1,000 downloads are all right though a fifth of the replies is faulty", async () => {
  const FAULTS = [
    { cutAfter: 700 },
    { stallAfter: 700 },
    { stall: true },
    { status: 429, headers: { "retry-after": "1" } },
    { status: 500 },
    { status: 503 },
    { corrupt: true },
  ];
  let faults = 0;
  const chooseFault = () => (random.fraction() < 0.2 ? FAULTS[faults++ % FAULTS.length] : undefined);
  const [all, DL_DIR, upstream, mirror] = [
    contents(1000),
    tempDir(),
    await startServer({}, { chooseFault }),
    await startServer(),
  ];
  serveAll(mirror, all);
  const SRC_URI = serveAll(upstream, all).join(" ");
  await download({ DL_DIR, SRC_URI, MIRRORS: `http://.*/.* ${mirror.url}/` }, { idleTimeoutMs: 1000 });
  assertAllRight(DL_DIR, all);
  expect(faults).toBeGreaterThan(150);
  report(
    `1,000 downloads: ${faults} of ${upstream.requests.length} replies faulty, ${mirror.requests.length} from the mirror`,
  );
});
