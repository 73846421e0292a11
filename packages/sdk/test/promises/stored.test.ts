// The second promise: what a release stored opens, whole. Each archive holds a layer of three recipes (a file, git with a
// submodule, svn), and the lock, DL_DIR and mirror that the release wrote for them. Their servers are long gone.
import { join } from "node:path";
import { describeWith, readTree, tempDir } from "bb-fetch2/testing";
import { run } from "@bb-fetch2/test-support/command";
import { sh } from "@bb-fetch2/test-support/helpers";

const UNPACKED = {
  "app_git/git/README": "app\n",
  "app_git/git/sub/README": "sub\n",
  "data_1.0/data/README": "data\n",
  "tool_svn/trunk/README": "svn\n",
};

const STORED = [
  { version: "version-1", pins: ["--conf", "lock.inc"], lockTo: ["--output", "lock.inc"], entries: 4 },
  { version: "version-2", pins: ["--conf", "lock.inc"], lockTo: ["--output", "lock.inc"], entries: 6 },
  { version: "version-2", pins: ["--layer", "meta-pins"], lockTo: ["--to-layer", "meta-pins"], entries: 6 },
];

describeWith("git", "flock", "tar").each(STORED)(
  "what $version stored, with $pins",
  ({ version, pins, lockTo, entries: count }) => {
    let dir;
    beforeEach(() => {
      dir = tempDir();
      sh(dir, "tar", "--no-same-owner", "-xzf", join(__dirname, version, "stored.tar.gz"));
    });
    const offline = (...args) => run(dir, ...args, "--layer", "meta", ...pins, "--offline", "--json");
    const succeeds = async (...args) => {
      const { code, stdout, stderr } = await offline(...args);
      expect({ code, errors: stderr.match(/^error.*/gm) }).toEqual({ code: 0, errors: null });
      return JSON.parse(stdout);
    };

    async function expectServedBy(place, ...args) {
      const { sources } = await succeeds("fetch", "--set", "BB_STRICT_CHECKSUM=1", "--unpack", "work", ...args);
      const places = sources.flatMap((source) => [source, ...(source.dependencies ?? [])]).map((each) => each.place);
      expect(places).toEqual([place, place, place, place]);
      expect(readTree(join(dir, "work"), { ignore: [".git", ".gitmodules"] })).toEqual(UNPACKED);
    }
    const expectMirrorToServe = () =>
      expectServedBy("premirror", "--dl-dir", "fresh", "--set", `PREMIRRORS=.*://.*/.* file://${dir}/mirror/`);

    test("its DL_DIR serves every source that its lock pins", () => expectServedBy("cache"));

    test("its mirror serves an empty DL_DIR", expectMirrorToServe);

    test("its DL_DIR is sound, and gc finds all of it needed", async () => {
      const { entries } = await succeeds("verify");
      expect(entries.filter(({ state }) => state === "sound")).toHaveLength(count);
      expect((await succeeds("gc", "--delete")).garbage).toEqual([]);
      await expectServedBy("cache");
    });

    test("its mirror needs nothing more, and still serves after a run of mirror", async () => {
      const { sources } = await succeeds("mirror", "--to", "mirror");
      expect(sources.map(({ action }) => action)).toEqual(["present", "present", "present", "present"]);
      await expectMirrorToServe();
    });

    test("its lock stays as it is when it is locked again", async () => {
      const locks = () => readTree(dir, { ignore: ["downloads", "mirror"] });
      const before = locks();
      await succeeds("lock", ...lockTo);
      expect(locks()).toEqual(before);
    });
  },
);
