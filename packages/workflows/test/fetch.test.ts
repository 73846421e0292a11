import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { DataStore, fetchRecipes } from "bb-fetch2";
import { makeTarball, readTree, sha256, tempDir } from "bb-fetch2/testing";
import { until } from "@bb-fetch2/test-support/helpers";

test("the thread that unpacks is started while an archive still downloads", async () => {
  const threads = jest.requireActual("node:worker_threads");
  const { Worker } = threads;
  const started = jest.spyOn(threads, "Worker").mockImplementation((...args) => new Worker(...args));
  const archive = makeTarball({ a: "a" });
  const server = createServer((_, response) => {
    void until(() => started.mock.calls.length > 0).then(() => response.end(archive));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const SRC_URI = `http://127.0.0.1:${(server.address() as AddressInfo).port}/a.tar.gz;sha256sum=${sha256(archive)}`;
    const [d, unpack] = [new DataStore({ DL_DIR: tempDir(), SRC_URI }), tempDir()];
    await fetchRecipes([{ name: "a", load: async () => d }], { unpack });
    expect(readTree(unpack)).toEqual({ a: "a" });
  } finally {
    server.close();
    started.mockRestore();
  }
});
