import { existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describeWith, makeTarball, readTree, sha256, testWith, writeTree } from "bb-fetch2/testing";
import { sh } from "@bb-fetch2/test-support/helpers";
import { startS3Server } from "@bb-fetch2/test-support/servers/s3";
import { makeProject, start } from "@bb-fetch2/test-support/command";

describeWith("git", "flock")("looking after mirrors and the cache", () => {
  let project;
  beforeEach(async () => (project = await makeProject()));
  const inLayer = (command, ...args) => project.cli(command, "--layer", "meta", ...args);
  const path = (name) => join(project.dir, name);
  const lastLine = ({ stdout }) => stdout.trimEnd().split("\n").at(-1);

  testWith("minio")("two shards fill an S3 mirror, which then serves an empty DL_DIR alone", async () => {
    const s3 = await startS3Server();
    const withS3 = (...args) => start(project.dir, [...args, "--layer", "meta", "--json"], s3.vars).done;
    const shards = await Promise.all(
      [1, 2].map((n) => withS3("mirror", "--to", `${s3.url}/m`, "--shard", `${n}/2`, "--dl-dir", `dl${n}`)),
    );
    const names = shards.map(({ stdout }) => JSON.parse(stdout).sources.map(({ name }) => `m/${name}`));
    expect(names.flat().sort()).toEqual(await s3.keys());
    expect([names.flat().length, names.every((part) => part.length > 0)]).toEqual([5, true]);

    await project.stop();
    const { code, stdout } = await withS3("fetch", "--set", `PREMIRRORS=.*://.*/.* ${s3.url}/m/`, "--unpack", "work");
    expect([code, JSON.parse(stdout).sources.filter(({ place }) => place === "premirror").length]).toEqual([0, 5]);
    expect(readFileSync(path("work/lib_git/git/README"), "utf8")).toBe("lib");
  });

  test("a mirror in a folder is topped up with only what it lacks", async () => {
    expect(lastLine(await inLayer("mirror", "--to", "mirror"))).toBe("5 added, 0 updated, 0 present, 0 failed");
    writeTree(project.dir, {
      "meta/recipes/lib_git.bb": `SRC_URI = "${project.gitUrl}"\nSRCREV = "${project.repo.commit({ README: "new" })}"`,
    });
    project.server.requests.length = 0;
    expect(lastLine(await inLayer("mirror", "--to", "mirror", "--dl-dir", "fresh"))).toBe(
      "0 added, 1 updated, 4 present, 0 failed",
    );
    expect(project.server.requests).toEqual([]);
    const offline = await inLayer(
      "fetch",
      "--offline",
      "--dl-dir",
      "third",
      "--set",
      `PREMIRRORS=.*://.*/.* file://${path("mirror")}/`,
    );
    expect(lastLine(offline)).toContain("5 premirror");

    writeTree(project.dir, { "mirror/a-1.0.tar.gz": "another file" });
    expect(await inLayer("mirror", "--to", "mirror", "a")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("another file named"),
    });
  });

  test("a lock makes an AUTOREV build repeat offline, and pins no other recipe", async () => {
    const tarball = makeTarball({ open: "open" });
    const recipe = (urls) => `SRC_URI = "${urls}"\nSRCREV = "\${AUTOREV}"\n`;
    writeTree(project.dir, {
      "meta/recipes/open_git.bb": recipe(`${project.gitUrl} ${project.server.serve("/open.tgz", tarball)}`),
      "meta/recipes/other_1.bb": recipe(project.server.serve("/other.txt", "other")),
    });
    expect(lastLine(await inLayer("lock", "open", "-o", "lock.inc"))).toBe("2 locked, 0 failed");
    const text = readFileSync(path("lock.inc"), "utf8");
    expect(text).toContain(`SRCREV AUTOINC ${project.repo.head}"`);
    expect(text).toContain(sha256(tarball));
    expect((await inLayer("fetch", "other", "--conf", "lock.inc")).code).toBe(0);

    project.repo.commit({ README: "later" });
    await project.stop();
    const locked = ["open", "--conf", "lock.inc", "--offline"];
    expect((await inLayer("fetch", ...locked, "--set", "BB_STRICT_CHECKSUM=1", "--unpack", "work")).code).toBe(0);
    expect(readTree(path("work"), { ignore: [".git"] })).toEqual({ "git/README": "lib", open: "open" });
    expect((await inLayer("lock", ...locked, "-o", "lock.inc")).code).toBe(0);
    expect((await inLayer("lock", "open", "-o", "lock.inc", "--update")).code).toBe(1);
    expect((await inLayer("lock", "a", "-o", "meta/recipes/b_1.0.bb")).code).toBe(2);
    expect(readFileSync(path("lock.inc"), "utf8")).toBe(text);
  });

  test("verify names a changed file and a damaged clone", async () => {
    await inLayer("fetch");
    expect(await project.cli("verify")).toMatchObject({ code: 0, stdout: "5 sound, 0 unchecked, 0 damaged\n" });
    writeTree(project.dir, { "downloads/a-1.0.tar.gz": "changed" });
    sh(path("downloads/git2"), "find", ".", "-name", "*.pack", "-delete");
    const { code, stdout } = await project.cli("verify");
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(
        /damaged +downloads\/a-1.0.tar.gz: Its sha256[^]*damaged +downloads\/git2[^]*3 sound, 0 unchecked, 2 damaged/,
      ),
    ]);
  });

  test("gc lists what the sources do not need, and removes it only with --delete, never through a link", async () => {
    await inLayer("mirror", "--to", "mirror", "--dl-dir", "first");
    await inLayer("fetch", "--set", `PREMIRRORS=http://.*/.* file://${path("mirror")}/`);
    writeTree(project.dir, { "downloads/notes.txt": "mine" });
    const [before, mirror] = [readdirSync(path("downloads")), readTree(path("mirror"))];
    const listed = await inLayer("gc", "a", "lib");
    expect(listed.stdout).toMatch(/ B +downloads\/b-1.0.tar.gz [^]*3 entries .* not needed/);
    expect(readdirSync(path("downloads"))).toEqual(before);
    expect((await inLayer("gc", "a", "lib", "--delete")).code).toBe(0);
    expect(readdirSync(path("downloads"))).toEqual([
      ".bb-fetch2",
      "a-1.0.tar.gz",
      "a-1.0.tar.gz.done",
      "git2",
      "notes.txt",
    ]);
    expect(readTree(path("mirror"))).toEqual(mirror);
  });

  test("gc goes by last use, and removes nothing while a recipe cannot be read", async () => {
    await inLayer("fetch");
    utimesSync(path("downloads/a-1.0.tar.gz.done"), 1e9, 1e9);
    const { garbage } = JSON.parse((await project.cli("gc", "--unused-days", "30", "--delete", "--json")).stdout);
    expect(garbage).toMatchObject([{ path: path("downloads/a-1.0.tar.gz"), deleted: true }]);
    rmSync(path("meta/recipes/c_1.0.bb"));
    writeTree(project.dir, { "meta/recipes/b_1.0.bb": "broken" });
    expect((await inLayer("gc", "--delete")).code).toBe(1);
    expect(["b", "c"].map((name) => existsSync(path(`downloads/${name}-1.0.tar.gz`)))).toEqual([true, true]);
  });
});
