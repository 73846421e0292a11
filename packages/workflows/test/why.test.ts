import { join } from "node:path";
import { openBuildFolder, whyNeeded } from "bb-fetch2";
import { writeBuild } from "@bb-fetch2/test-support/build";

const COMMIT = "1".repeat(40);
const FILES = {
  "image.bb": ["deltask fetch", 'RDEPENDS = "shell web"'],
  "box.bb": ['RPROVIDES = "shell"', 'DEPENDS = "middle"'],
  "middle.bb": 'DEPENDS = "virtual/tls"',
  "web.bb": [
    'DEPENDS = "virtual/tls"',
    'do_compile[depends] = "ssl-native:do_compile"',
    'SRC_URI = "git://example.org/web.git;protocol=https;branch=main"',
    `SRCREV = "${COMMIT}"`,
  ],
  "ssl_3.1.bb": [
    'PROVIDES = "virtual/tls"',
    'BBCLASSEXTEND = "native"',
    'PROVIDES:class-native = ""',
    'SRC_URI = "https://bot:hunter2@example.org/ssl-3.1.tgz;name=x"',
  ],
  "ssl_3.2.bb": ['PROVIDES = "virtual/tls"', 'DEFAULT_PREFERENCE = "-1"'],
  "gnutls.bb": ['PROVIDES = "virtual/tls"', 'SRC_URI = "https://example.org/gnutls.tgz"'],
};

let dir, graph;
beforeEach(async () => {
  dir = writeBuild(FILES, { conf: 'PREFERRED_PROVIDER_virtual/tls = "ssl"' });
  graph = await (await openBuildFolder(dir)).graph(["image"]);
});
const recipesFor = async (subject) => (await whyNeeded(graph, subject)).matches.map(({ recipe }) => recipe);

test("gives the shortest chain, with the variable behind each step and why each choice fell as it did", async () => {
  const { matches } = await whyNeeded(graph, "ssl");
  expect(matches).toHaveLength(1);
  expect(matches[0].chain).toMatchObject([
    { name: "image", recipe: "image" },
    { from: "image", via: "RDEPENDS", name: "web", recipe: "web", providerReason: "it is the only provider" },
    {
      from: "web",
      via: "DEPENDS",
      name: "virtual/tls",
      recipe: "ssl",
      version: "3.1",
      path: join(dir, "meta/ssl_3.1.bb"),
      providerReason: 'PREFERRED_PROVIDER_virtual/tls = "ssl"',
      versionReason: "its DEFAULT_PREFERENCE is higher than that of 3.2",
    },
  ]);
});

test("names the flag behind a step", async () => {
  const { matches } = await whyNeeded(graph, "ssl-native");
  expect(matches[0].chain.at(-1)).toMatchObject({ from: "web", via: "do_compile[depends]" });
});

test.each([
  ["virtual/tls", ["ssl"]],
  ["shell", ["box"]],
  ["ssl_3.1.bb", ["ssl", "ssl-native"]],
  ["https://example.org/ssl-3.1.tgz", ["ssl", "ssl-native"]],
  ["ssl-3.1.tgz", ["ssl", "ssl-native"]],
  ["ssl-3.1.tgz.done", ["ssl", "ssl-native"]],
  ["git://example.org/web.git;branch=other", ["web"]],
  ["https://example.org/web.git", ["web"]],
  ["git2/example.org.web.git", ["web"]],
  ["git2_example.org.web.git.tar.gz", ["web"]],
  ["gnutls", []],
  ["gnutls.tgz", []],
])("takes %s", async (subject, recipes) => {
  expect(await recipesFor(subject)).toEqual(recipes);
});

test("takes a path in DL_DIR, and shows no password", async () => {
  const { matches } = await whyNeeded(graph, join(dir, "downloads/ssl-3.1.tgz"));
  expect(matches[0].url).toBe("https://bot:***@example.org/ssl-3.1.tgz;name=x");
});

test.each(["1", "2"])(
  "finds the source of version %s where the build has two versions of a recipe",
  async (version) => {
    const lib = ['PROVIDES = "api%{PV}"', 'SRC_URI = "https://example.org/lib-%{PV}.tgz"'];
    const layers = await openBuildFolder(
      writeBuild({ "image.bb": 'DEPENDS = "api1 api2"', "lib_1.bb": lib, "lib_2.bb": lib }),
    );
    const { matches } = await whyNeeded(await layers.graph(["image"]), `lib-${version}.tgz`);
    expect(matches.map(({ chain }) => chain.at(-1))).toMatchObject([{ recipe: "lib", version }]);
  },
);
