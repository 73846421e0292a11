import { existsSync } from "node:fs";
import { findOutdated, openBuildFolder, recipesOf } from "bb-fetch2";
import { freePort, makeGitRepo, startServer, testWith } from "bb-fetch2/testing";
import { makeLayer, serveReleases } from "@bb-fetch2/test-support/releases";

async function ask(files, options = {}) {
  const { dir } = makeLayer(files);
  const report = await findOutdated(await recipesOf(await openBuildFolder(dir)), { retries: 0, ...options });
  expect(existsSync(`${dir}/downloads`)).toBe(false);
  return Object.fromEntries(report.recipes.map((recipe) => [recipe.name, recipe]));
}
const links = (...names) => names.map((name) => `<a href="${name}">.</a>`).join("");

test("it gives the newest release, and the newest of the same major and minor, from one request", async () => {
  const { server, recipe } = await serveReleases({
    "1.2.0": {},
    "1.2.10": {},
    "1.2.9": {},
    "1.20.0": {},
    "2.0": {},
    "3.0rc1": {},
  });
  const { app } = await ask({ "app_1.2.0.bb": recipe });
  expect(app).toMatchObject({
    state: "outdated",
    current: "1.2.0",
    newestOfMinor: "1.2.10",
    newestOfMajor: "1.20.0",
    newest: "2.0",
  });
  expect(server.requests).toHaveLength(1);
});

test("with a folder for each series, it looks into the recipe's own too", async () => {
  const server = await startServer({
    "/": links("1.2/", "1.4/"),
    "/1.2/": links("app-1.2.0.tar.gz", "app-1.2.3.tar.gz"),
    "/1.4/": links("app-1.4.1.tar.gz"),
  });
  const { app } = await ask({ "app_1.2.0.bb": `SRC_URI = "${server.url}/1.2/app-%{PV}.tar.gz"` });
  expect(app).toMatchObject({ newestOfMinor: "1.2.3", newestOfMajor: "1.4.1", newest: "1.4.1" });
});

test("each variable of the upstream check has its effect", async () => {
  const { server, recipe } = await serveReleases({ "1.0": {}, 1.1: {} });
  server.serve("/news", links("tag/r5.5"));
  const found = await ask({
    "current_1.1.bb": recipe,
    "ahead_1.2.bb": recipe,
    "page_1.0.bb": [
      recipe,
      `UPSTREAM_CHECK_URI = "${server.url}/news"`,
      'UPSTREAM_CHECK_REGEX = "tag/r(?P<pver>[0-9.]+)"',
    ],
    "nomatch_1.0.bb": [recipe, 'UPSTREAM_CHECK_REGEX = "other-(?P<pver>[0-9.]+)"'],
    "held_1.0.bb": [recipe, 'RECIPE_NO_UPDATE_REASON = "The last one under MIT"'],
    "unknown_1.1.bb": [recipe, 'UPSTREAM_VERSION_UNKNOWN = "1"'],
    "unreliable_1.0.bb": [recipe, 'UPSTREAM_CHECK_UNRELIABLE = "1"'],
    "byhand_1.0.bb": [recipe, 'RECIPE_UPSTREAM_VERSION = "7"'],
    "local_1.0.bb": 'SRC_URI = "file://a"',
  });
  expect(found).toMatchObject({
    current: { state: "up-to-date", newest: "1.1" },
    ahead: { state: "unknown", newest: "1.1" },
    page: { state: "outdated", newest: "5.5" },
    nomatch: { state: "unknown", reason: expect.stringContaining("UPSTREAM_CHECK_REGEX") },
    held: { state: "held", newest: "1.1", reason: "The last one under MIT" },
    unknown: { state: "unknown" },
    unreliable: { state: "unknown" },
    byhand: { state: "outdated", newest: "7" },
    local: { state: "no-upstream" },
  });
});

test("a registry is asked for its list", async () => {
  const server = await startServer({ "/example.org/tool/@v/list": "v0.2.0\nv0.2.5\nv0.3.0\nv0.4.0-beta.1\n" });
  const { tool } = await ask({
    "tool_0.2.0.bb": ['SRC_URI = "gomod://example.org/tool;version=v%{PV}"', `GO_MOD_PROXY = "${server.url}"`],
  });
  expect(tool).toMatchObject({ state: "outdated", newestOfMinor: "0.2.5", newest: "0.3.0" });
});

testWith("git")("git is asked for its tags, or for the tip of the branch", async () => {
  const repo = makeGitRepo({ a: "1" });
  const first = repo.head;
  repo.tag("v1.0");
  const second = repo.commit({ a: "2" });
  repo.tag("v1.1", { annotated: true });
  repo.tag("docs-9");
  const recipe = [`SRC_URI = "${repo.url}"`, 'UPSTREAM_CHECK_GITTAGREGEX = "v(?P<pver>.*)"', 'PV = "1.0+git"'];
  const commits = [...recipe, 'UPSTREAM_CHECK_COMMITS = "1"'];
  const found = await ask({
    "tags_git.bb": [...recipe, `SRCREV = "${first}"`],
    "behind_git.bb": [...commits, `SRCREV = "${first}"`],
    "tip_git.bb": [...commits, `SRCREV = "${second}"`],
  });
  expect(found).toMatchObject({
    tags: { state: "outdated", current: "1.0", newest: "1.1", revision: second },
    behind: { state: "outdated", revision: second },
    tip: { state: "up-to-date" },
  });
});

testWith("git")("an upstream that cannot be asked is never up to date, and its login stays secret", async () => {
  const [server, port] = [await startServer(), await freePort()];
  const found = await ask({
    "gone_1.0.bb": `SRC_URI = "${server.url.replace("//", "//bot:hunter2@")}/app-1.0.tar.gz"`,
    "down_1.0.bb": [`SRC_URI = "git://127.0.0.1:${port}/a.git;branch=main"`, `SRCREV = "${"1".repeat(40)}"`],
    "offline_1.1.bb": [
      `SRC_URI = "${server.url}/app-1.1.tar.gz"`,
      'BB_NO_NETWORK = "1"',
      'UPSTREAM_VERSION_UNKNOWN = "1"',
    ],
  });
  const failed = (code) => ({ state: "could-not-ask", error: { code } });
  expect(found).toMatchObject({
    gone: failed("NOT_FOUND"),
    down: failed("CONNECTION_REFUSED"),
    offline: failed("NETWORK_DISABLED"),
  });
  expect(JSON.stringify(found)).not.toContain("hunter2");
});

test("it asks in parallel, and no host more than six questions at once", async () => {
  const server = await startServer({}, { latencyMs: 150 });
  const names = Array.from({ length: 20 }, (_, n) => `app${n}`);
  for (const name of names) server.serve(`/${name}`, links(`${name}-1.1.tar.gz`));
  // Their sources are on hosts of their own. What counts is the host that is asked.
  const recipe = (name) => [
    `SRC_URI = "https://${name}.example.org/${name}-1.0.tar.gz"`,
    `UPSTREAM_CHECK_URI = "${server.url}/${name}"`,
  ];
  const found = await ask(Object.fromEntries(names.map((name) => [`${name}_1.0.bb`, recipe(name)])));
  expect(Object.values(found).map(({ newest }) => newest)).toEqual(names.map(() => "1.1"));
  expect(server.peakConcurrency).toBeGreaterThan(1);
  expect(server.peakConcurrency).toBeLessThanOrEqual(6);
});
