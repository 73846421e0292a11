const { openLayers } = require("bb-fetch2");
const { makeBuild, makeGitRepo, makeSandbox, makeTarball, matchers, startServer } = require("bb-fetch2/testing");

// jest and vitest have these two as globals. For node --test they come from packages.
const test = globalThis.test ?? require("node:test");
const expect = globalThis.expect ?? require("expect").expect;

expect.extend(matchers);

const RELEASE = "https://example.org/hello/2.1/hello-2.1.3.tar.gz";
const VOICES = "git://example.org/voices.git";
const tarball = makeTarball({ "hello-2.1.3/hello.c": "int main;" });

async function hello(layers, vars) {
  return (await openLayers(layers, vars)).loadRecipe("meta-app/recipes/hello/hello_2.1.3.bb");
}

async function unpacked(recipe, fixtures) {
  const sandbox = makeSandbox(recipe, { fixtures, ignorePins: true });
  await sandbox.unpacked();
  return sandbox;
}

test("the recipe fetches the release of its series, and its own configuration", async () => {
  const sandbox = await unpacked(await hello(["meta-app"]), { [RELEASE]: tarball });
  expect(sandbox).toHaveFetchedOnly([RELEASE, "file://hello.conf"]);
  expect(sandbox).toHaveUnpacked({ "hello-2.1.3/hello.c": "int main;", "hello.conf": "volume=normal\n" });
});

test("the board's layer replaces the configuration, and adds voices for a speaker", async () => {
  const recipe = await hello(["meta-app", "meta-board"], { MACHINE: "speaker" });
  const sandbox = await unpacked(recipe, { [RELEASE]: tarball, [VOICES]: makeGitRepo({ en: "Hello" }) });
  expect(sandbox).toHaveUnpacked({ "hello.conf": "volume=loud\n", "voices/en": "Hello" });
  await expect(recipe).toBePinned();
});

test("another machine gets no voices, and the site's mirror comes first", async () => {
  const vars = { MACHINE: "sensor", PREMIRRORS: "https://.*/.* https://mirror.example.org/" };
  const fixtures = { "https://mirror.example.org/hello-2.1.3.tar.gz": tarball };
  const sandbox = await unpacked(await hello(["meta-app", "meta-board"], vars), fixtures);
  expect(sandbox).toHaveFetched(RELEASE, { place: "premirror" });
  expect(sandbox).not.toHaveFetched(VOICES);
});

test("a real download from the site's server is refused if it lacks the recipe's checksum", async () => {
  const server = await startServer({ "/hello-2.1.3.tar.gz": tarball });
  const recipe = await hello(["meta-app"], { PREMIRRORS: `https://.*/.* ${server.url}/`, BB_FETCH_PREMIRRORONLY: "1" });
  await expect(makeBuild(recipe).fetch().download()).rejects.toMatchObject({ code: "CHECKSUM_MISMATCH" });
});
