import { makeBuild, startServer, tempDir, writeTree } from "bb-fetch2/testing";

async function latest(current, names, vars = {}, filter = undefined) {
  const server = await startServer();
  server.serveFolder("/", writeTree(tempDir(), Object.fromEntries(names.map((name) => [name, ""]))));
  return (await makeBuild(vars).fetch().latestVersionstring(`${server.url}/${current}`, filter))?.version;
}

test.each([
  ["tool-1.9.tar.gz", ["tool-1.9.tar.gz", "tool-1.10.tar.xz", "tool-doc-3.tar.gz", "libtool-4.tar.gz"], "1.10"],
  ["gtk+-2.90.1.tar.gz", ["gtk+-2.91.0.tar.gz"], "2.91.0"],
  ["x11-utils-7.1.tar.gz", ["x11-utils-7.2.tar.gz"], "7.2"],
  ["dri2proto-2.3.tar.gz", ["dri2proto-2.8.tar.bz2"], "2.8"],
  ["unzip552.tar.gz", ["unzip60.tar.gz", "unzip600.tar.gz"], "600"],
  ["tool_4.orig.tar.gz", ["tool_4.1.orig.tar.gz"], "4.1"],
  ["tool_1_6_0.tar.bz2", ["tool_1_10_0.tar.bz2", "tool_1_9_0.tar.bz2"], "1.10.0"],
  ["tool-1.0.2a.tgz", ["tool-1.0.2.tgz", "tool-1.0.2k.tgz"], "1.0.2k"],
  ["v1.0.tar.gz", ["v1.1.tar.gz"], "1.1"],
  ["v2.9/tool-2.9.tar.gz", ["v2.9/tool-2.9.tar.gz", "v2.10/tool-2.10.1.tar.gz", "v2.11/README"], "2.10.1"],
  ["1.2/source/tool-1.2.tar.gz", ["1.2/source/tool-1.2.tar.gz", "1.3/source/tool-1.3.tar.gz", "1.4/README"], "1.3"],
  ["t/t-1.0.tgz/5e1f3/t-1.0.tgz", ["t/t-1.0.tgz/5e1f3/t-1.0.tgz", "t/t-1.2.tgz/77ab/t-1.2.tgz"], "1.2"],
  ["t/t-1.0.tgz/sha512/5e1f/t-1.0.tgz", ["t/t-1.1.tgz/sha512/77ab/t-1.1.tgz"], "1.1"],
  ["1.0rc1/t-1.0rc1.tgz", ["0.9/t-0.9.tgz", "1.0rc1/t-1.0rc1.tgz", "1.1/t-1.1.tgz"], "1.1"],
  ["1.0rc1/t-1.0rc1.tgz", ["1.0rc1/t-1.0rc1.tgz", "1.0/t-1.0.tgz"], "1.0"],
  ["1.0rc1/t-1.0rc1.tgz", ["0.9/t-0.9.tgz", "1.0rc1/t-1.0rc1.tgz"], "1.0rc1"],
  ["1.0-r2/t-1.0.tgz", ["1.0-r2/t-1.0.tgz", "1.1/t-1.1.tgz"], "1.1"],
  ["tool-1.0.tar.gz", ["README"], undefined],
])("beside %s, %j gives %s", async (current, names, expected) => {
  expect(await latest(current, names)).toBe(expected);
});

test("a folder that is named after the recipe is no series", async () => {
  expect(await latest("gcc4/gcc-4.1.tar.gz", ["gcc4/gcc-4.2.tar.gz", "gcc5/gcc-5.0.tar.gz"], { PN: "gcc" })).toBe(
    "4.2",
  );
});

test("a filter narrows the versions, and a name without one gives PV", async () => {
  expect(await latest("p-1.0.tgz", ["p-1.5.tgz", "p-2.0.tgz"], {}, String.raw`1\.`)).toBe("1.5");
  expect(await latest("firmware.tgz", [], { PV: "1_2" })).toBe("1.2");
});

async function latestOn(page, UPSTREAM_CHECK_REGEX = "") {
  const { url } = await startServer({ "/": page });
  return (await makeBuild({ UPSTREAM_CHECK_REGEX }).fetch().latestVersionstring(`${url}/p-1.tgz`))?.version;
}

test.each([
  ['<!-- <a href="p-9.tgz">x</a> --><a href="p-2.tgz">x</a>', ""],
  [`<script>write('<a href="p-9.tgz">')</script><a href="p-2.tgz">x</a>`, ""],
  ['<a title="a > b" href="p&#45;2.tgz">x</a><a data-href="p-9.tgz">x</a>', ""],
  ["<li><a href=p-2.tgz>x</li> p-9.tgz", ""],
  ["<A HREF='x' CLASS=r>2</A>", String.raw`<a class="r" href="x">(?P<pver>\d)</a>`],
  ['<a href="p%2B-2.tgz">x</a>', String.raw`^p%2B-(?P<pver>\d)`],
])("%s is read as HTML", async (page, pattern) => {
  expect(await latestOn(page, pattern)).toBe("2");
});

test("a pattern without pver is no error while it matches nothing", async () => {
  expect(await latestOn('<a href="p-2.tgz">x</a>', "none")).toBeUndefined();
});

test("UPSTREAM_CHECK_URI and _REGEX read any page, by address or by text", async () => {
  const page = `<A class=x HREF=/tag/rel_3_1>a</A> <a href='/get?id=7'>rel_3_4</a> rel_9_9 <a name="x">rel_8</a>`;
  const server = await startServer({ "/releases": page });
  const vars = {
    UPSTREAM_CHECK_URI: `${server.url}/releases`,
    UPSTREAM_CHECK_REGEX: String.raw`rel_(?P<pver>\d+(_\d+)*)`,
  };
  const url = "https://example.org/p-3.0.tgz";
  expect(await makeBuild(vars).fetch().latestVersionstring(url)).toEqual({ version: "3.4" });
  await expect(
    makeBuild({ ...vars, BB_NO_NETWORK: "1" })
      .fetch()
      .latestVersionstring(url),
  ).rejects.toThrow("BB_NO_NETWORK");
  await expect(
    makeBuild({ ...vars, UPSTREAM_CHECK_REGEX: "x" })
      .fetch()
      .latestVersionstring(url),
  ).rejects.toThrow("pver");
});
