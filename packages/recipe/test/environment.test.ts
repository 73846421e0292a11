import { join } from "node:path";
import { openBuildFolder, openLayers } from "bb-fetch2";
import { openTree, tree } from "./support";

const NAMES = ["MACHINE", "BB_NO_NETWORK", "USER", "MINE"];
const ALL = Object.fromEntries(NAMES.map((name) => [name, "1"]));
const SCRIPT = { "oe-init-build-env": "" };

test.each([
  ["a shell that has entered no build", {}, {}, ["MACHINE", "BB_NO_NETWORK", "USER"]],
  ["a list of additions", { BB_ENV_PASSTHROUGH_ADDITIONS: "MINE" }, {}, ["USER", "MINE"]],
  ["additions that the layers' script has yet to extend", { BB_ENV_PASSTHROUGH_ADDITIONS: "MINE" }, SCRIPT, NAMES],
  [
    "a shell that has sourced it",
    { BB_ENV_PASSTHROUGH_ADDITIONS: "MACHINE", BUILDDIR: "/b" },
    SCRIPT,
    ["MACHINE", "USER"],
  ],
  ["a list in place of the standard one", { BB_ENV_PASSTHROUGH: "MINE" }, {}, ["MINE"]],
  ["BB_PRESERVE_ENV", { BB_PRESERVE_ENV: "", shell_append: "x" }, {}, NAMES],
])("what is taken from %s", async (_, env, files, taken) => {
  const d = (await openTree(files, { env: { ...ALL, ...env } })).layers.configuration();
  expect(NAMES.filter((name) => d.getVar(name))).toEqual(taken);
});

test("the environment beats a default of local.conf, but not an assignment", async () => {
  const files = { "build/conf/local.conf": 'MACHINE ?= "default"\nDISTRO = "fixed"' };
  const d = (await openTree(files, { env: { MACHINE: "board", DISTRO: "other" } })).layers.configuration();
  expect([d.getVar("MACHINE"), d.getVar("DISTRO")]).toEqual(["board", "fixed"]);
});

test("only a build folder takes the process's environment unasked", async () => {
  const root = tree({});
  const replaced = jest.replaceProperty(process, "env", { MACHINE: "board", HOME: "/home/me" });
  const opened = await Promise.all([
    openBuildFolder(join(root, "build")),
    openBuildFolder(join(root, "build"), {}, { env: false }),
    openLayers([join(root, "core")]),
  ]).finally(() => replaced.restore());
  expect(opened.map((layers) => ["MACHINE", "HOME"].map((name) => layers.configuration().getVar(name)))).toEqual([
    ["board", "/home/me"],
    [undefined, undefined],
    [undefined, "/home/me"],
  ]);
});
