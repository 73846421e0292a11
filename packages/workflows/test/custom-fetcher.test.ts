import { cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { basename, join } from "node:path";
import { collectGarbage, DataStore, defineFetcher, verifyDlDir } from "bb-fetch2";
import { makeBuild, sha256, tempDir, writeTree } from "bb-fetch2/testing";
import { filesIn, flipByte, MIRRORS, namesOf, recipe } from "@bb-fetch2/test-support/cache";

// A store is a folder of files that are named by their sha256. A revision is one of them, and its lines are the URLs
// of the stores that it needs.

const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
const urlsIn = (file) => readFileSync(file, "utf8").match(/^store:.*/gm) ?? [];
const homeOf = ({ d, dlDir }) => d.getVar("STOREDIR") ?? join(dlDir, "stores");

async function opened({ path, kind }, context) {
  if (kind === "clone") return path;
  const folder = await context.scratch();
  await context.extract(path, folder, { name: "store.tar.gz" });
  return folder;
}

const store = defineFetcher({
  schemes: ["store"],
  parameters: {},
  async describe(url, context) {
    await context.revision(url, { latest: () => Promise.reject(new Error("gc must not ask")) });
    const localfile = basename(url.path);
    return { kind: "repository", folder: homeOf(context), localfile, mirrorTarballs: [`store-${localfile}.tar.gz`] };
  },
  download: async ({ url, localpath }) => cpSync(url.path, localpath, { recursive: true }),
  unpack: ({ localpath, revision }, context) => context.copy(join(localpath, revision), context.resolve("file")),
  dependencies: async ({ localpath, revision }) => urlsIn(join(localpath, revision)),
  repository: {
    findCached: async ({ localpath, revision }) => (existsSync(join(localpath, revision)) ? localpath : undefined),
    restore: async ({ localpath }, { path }, context) =>
      cpSync(await opened({ path, kind: "tarball" }, context), localpath, { recursive: true }),
    async finish({ localpath, mirrorTarballs: [name] }, downloaded, context) {
      if (downloaded || !existsSync(join(context.dlDir, name))) await context.packMirrorTarball(name, localpath);
    },
  },
  cache: {
    list: (context) => [
      ...namesIn(homeOf(context))
        .filter((name) => !name.includes("."))
        .map((name) => ({ path: join(homeOf(context), name), kind: "clone" as const })),
      ...namesIn(context.dlDir).flatMap((name) => {
        const clone = /^store-(.*)\.tar\.gz$/.exec(name)?.[1];
        return clone
          ? [{ path: join(context.dlDir, name), kind: "tarball" as const, clone: join(homeOf(context), clone) }]
          : [];
      }),
    ],
    async check(entry, context) {
      const folder = await opened(entry, context);
      const wrong = namesIn(folder).find((name) => sha256(readFileSync(join(folder, name))) !== name);
      return wrong && `The object ${wrong} is damaged.`;
    },
    async leadsTo(entry, paths, context) {
      const folder = await opened(entry, context);
      const names = namesIn(folder).flatMap((name) =>
        urlsIn(join(folder, name)).map((url) => basename(url.split(";")[0])),
      );
      return paths.filter((path) => names.some((name) => [name, `store-${name}.tar.gz`].includes(basename(path))));
    },
  },
});

describe("a custom fetcher that says what it keeps", () => {
  const fetchers = [store];
  let upstream, DL_DIR, app;
  const publish = (name, text) => {
    writeTree(upstream, { [`${name}/${sha256(text)}`]: text });
    return { SRC_URI: `store://${upstream}/${name}`, SRCREV: sha256(text) };
  };
  const fetch = (vars) => makeBuild({ DL_DIR, ...vars }, { fetchers }).unpacked();
  const gc = async (options) =>
    namesOf(DL_DIR, (await collectGarbage(new DataStore({ DL_DIR }), { fetchers, delete: true, ...options })).garbage);
  const verify = (options = {}) => verifyDlDir(new DataStore({ DL_DIR }), { fetchers, ...options });

  beforeEach(async () => {
    [upstream, DL_DIR] = [tempDir(), tempDir()];
    const lib = publish("lib", "a library");
    app = publish("app", `${lib.SRC_URI};rev=${lib.SRCREV}`);
    for (const vars of [app, publish("stale", "old")]) await fetch(vars);
  });

  test.each([{}, { SRCREV: "${AUTOREV}" }, { SRCREV: undefined }])(
    "keeps what a recipe leads to, with %j",
    async (change) => {
      expect(await gc({ keep: [recipe({ ...app, ...change })] })).toEqual(["store-stale.tar.gz", "stores/stale"]);
    },
  );

  test("has the use of a clone count for its tarball, and for what it leads to", async () => {
    for (const stamp of filesIn(DL_DIR, /\.done$/)) if (!stamp.endsWith("stores/app.done")) utimesSync(stamp, 1e9, 1e9);
    expect(await gc({ unusedDays: 30 })).toEqual(["store-stale.tar.gz", "stores/stale"]);
  });

  test("has its clones and tarballs checked, and repaired", async () => {
    expect((await verify()).map(({ state }) => state)).toEqual(Array(6).fill("sound"));
    flipByte(join(DL_DIR, "stores/lib", sha256("a library")));
    rmSync(join(DL_DIR, "store-lib.tar.gz"));
    // The next download packs the damage too.
    await fetch({
      SRC_URI: `store://${writeTree(tempDir(), { [`lib/${sha256("x")}`]: "x" })}/lib`,
      SRCREV: sha256("x"),
    });

    const repaired = (await verify({ repair: true })).filter(({ repaired }) => repaired);
    expect(namesOf(DL_DIR, repaired)).toEqual(["store-lib.tar.gz", "stores/lib"]);
    await fetch(app);
    expect((await verify()).map(({ state }) => state)).toEqual(Array(6).fill("sound"));
  });

  test("gets a mirror that only grows, wherever its variable puts the clones", async () => {
    const mirror = (await MIRRORS["a folder"].start())();
    const first = publish("tool", "first");
    await mirror.add(first, { fetchers });
    upstream = tempDir();
    const second = { ...publish("tool", "second"), STOREDIR: tempDir(), DL_DIR: tempDir() };
    await fetch(second);
    expect((await mirror.add(second, { fetchers })).actions).toEqual(["updated"]);
    for (const [vars, file] of [
      [first, "first"],
      [second, "second"],
    ] as const) {
      const gone = { SRC_URI: "store://example.org/tool", SRCREV: vars.SRCREV };
      expect(await mirror.serve(gone, { fetchers })).toEqual({ file });
    }
  });
});
