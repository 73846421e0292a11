import { toolEnvironment } from "@bb-fetch2/host-tools";
import { DataStore } from "bb-fetch2";
import { tempDir, writeTree } from "bb-fetch2/testing";

test("a recipe's PATH is followed by the host's, and then by the core layer's scripts", () => {
  const scripts = `${writeTree(tempDir(), { "scripts/oe-git-proxy": "" })}/scripts`;
  const d = new DataStore({ PATH: `${scripts}:/layer/scripts:/hosttools`, HOSTTOOLS_DIR: "/hosttools" });
  expect(toolEnvironment(d).PATH).toBe(`/layer/scripts:/hosttools:${process.env.PATH}:${scripts}`);
});
