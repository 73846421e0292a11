import { openLayers } from "bb-fetch2";
import { describeWith, tempDir, writeTree } from "bb-fetch2/testing";
import { LAYER_CONF, run } from "@bb-fetch2/test-support/command";

const LOGINS = ["https://bot:hunter2@127.0.0.1/a.tgz", "svn://127.0.0.1/a;module=m;user=bot;pswd=hunter2"];
const QUOTING = {
  skipped: 'python () {\n    raise bb.parse.SkipRecipe("No access to %s" % d.getVar("SRC_URI"))\n}\n',
  fatal: 'python () {\n    bb.fatal("No access to " + d.getVar("SRC_URI"))\n}\n',
  raised: 'python () {\n    raise ValueError(d.getVar("SRC_URI").split("://")[1])\n}\n',
  refused: "SRC_URI += \"${@os.popen('curl -u bot:hunter2').read()}\"\n",
};
const recipes = Object.entries(QUOTING).flatMap(([name, text]) =>
  LOGINS.map((url, index) => [`meta/recipes/${name}${index}_1.0.bb`, `SRC_URI = "${url}"\n${text}`]),
);
const makeLayer = () => writeTree(tempDir(), { "meta/conf/layer.conf": LAYER_CONF, "downloads/.keep": "", ...Object.fromEntries(recipes) });

describeWith("flock")("a recipe that quotes its login", () => {
  const named = recipes.map(([path]) => path);
  test.each([["fetch"], ["explain"], ["check"], ["lock"], ["gc"], ["mirror", "--to", "mirror"]])(
    "is masked by %s",
    async (...args) => {
      for (const json of [[], ["--json"]]) {
        const { stdout, stderr } = await run(makeLayer(), ...args, ...named, "--layer", "meta", "--offline", ...json);
        expect(stderr).toContain("No access to https://bot:***@");
        expect(stdout + stderr).not.toContain("hunter2");
      }
    },
  );
});

test("a program is told of such a recipe without its login", async () => {
  const told = [];
  const layers = await openLayers([`${makeLayer()}/meta`], {}, { onWarning: (warning) => told.push(warning) });
  for (const path of layers.recipes()) told.push(await layers.loadRecipe(path).then((d) => d.skipped, String));
  expect(JSON.stringify(told)).toContain("bot:***@");
  expect(JSON.stringify(told)).not.toContain("hunter2");
});
