import { execFile } from "node:child_process";
import { chmodSync, chownSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describeWith, makeGitRepo, sha256, startServer, tempDir } from "bb-fetch2/testing";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { flipByte } from "@bb-fetch2/test-support/cache";
import { runInProcess } from "@bb-fetch2/test-support/generated-build-checks";
import { pinned, sh } from "@bb-fetch2/test-support/helpers";
import { installedCommand } from "@bb-fetch2/test-support/installed";
import { addSubmodule } from "@bb-fetch2/test-support/servers/git";

const [OWNER, TEAMMATE, TEAM] = [61001, 61002, 61000];

// Only root can become other users.
describeWith(
  "setpriv",
  "git",
  ...(process.getuid() === 0 ? [] : ["the root user"]),
)("another user's DL_DIR", () => {
  let server, dlDir;
  beforeAll(async () => (server = await startServer()));
  beforeEach(() => {
    chownSync((dlDir = tempDir()), OWNER, TEAM);
    chmodSync(dlDir, 0o2775);
  });
  function as(uid, ...args) {
    const command = [process.execPath, installedCommand(), ...args, "--dl-dir", dlDir];
    chmodSync(process.env.BB_FETCH2_TEST_RUN, 0o755);
    const user = [`--reuid=${uid}`, `--regid=${TEAM}`, "--clear-groups"];
    return promisify(execFile)("setpriv", [...user, ...command], {
      cwd: "/",
      env: { PATH: process.env.PATH, HOME: "/nonexistent" },
    });
  }

  test("is not written to by a command that only asks", async () => {
    const [sub, repo] = [makeGitRepo({ README: "sub" }), makeGitRepo()];
    const commit = addSubmodule(repo, { path: "sub", url: sub.path, commit: sub.head });
    const urls = [pinned(server, "/a.txt", "a"), repo.url.replace("git:", "gitsm:")];
    const app = [`SRC_URI = "${urls.join(" ")}"`, `SRCREV = "${commit}"`, 'BB_GENERATE_MIRROR_TARBALLS = "1"'];
    const flags = ["--build", writeBuild({ "app.bb": app }), "--dl-dir", dlDir];
    await runInProcess("fetch", ...flags);
    // Without what we keep there every clone is opened, and a damaged file gets a second look.
    sh(dlDir, "rm", "-r", ".bb-fetch2");
    sh(dlDir, "chown", "-R", `${OWNER}`, ".");
    flipByte(join(dlDir, "a.txt"));
    // A folder's time of change also tells of a file that was made and removed again.
    const state = () => sh(dlDir, "find", ".", "-printf", "%p %C@\\n");
    const before = state();

    const target = [...flags, "--target", "app"];
    for (const command of [["why", "a.txt"], ["explain"], ["sbom"], ["check"], ["gc"]]) {
      await runInProcess(...command, ...target);
      expect([command, state()]).toEqual([command, before]);
    }
    await runInProcess("getvar", "SRCREV", "app", ...flags);
    await runInProcess("trash", ...flags);
    await expect(runInProcess("verify", ...flags)).rejects.toThrow("1 damaged");
    expect(state()).toBe(before);
  });

  test.each([
    ["root", 0],
    ["a teammate", TEAMMATE],
  ])("stays open to its owner after %s has fetched there, been cut off, and run gc --trash", async (_, uid) => {
    const [kept, cut] = [pinned(server, "/kept.txt", "kept"), `${server.url}/cut.txt;sha256sum=${sha256("cut off")}`];
    server.serve("/cut.txt", (_request, reply) =>
      reply.writeHead(200, { "content-length": 7 }).write("cut", () => reply.destroy()),
    );
    await expect(as(uid, "fetch", kept, cut)).rejects.toThrow("cut.txt");
    expect(readdirSync(join(dlDir, ".bb-fetch2/v1/partial"))).not.toEqual([]);
    await as(uid, "gc", "--unused-days", "0", "--trash");

    server.serve("/cut.txt", "cut off");
    await as(OWNER, "fetch", cut);
    await as(OWNER, "fetch", kept, "--offline");
    await as(uid, "gc", "--unused-days", "0", "--trash");
    expect((await as(OWNER, "trash", "--restore", "cut.txt")).stdout).toContain("1 entry (7 B) restored.");
    expect((await as(OWNER, "trash", "--empty", "0")).stdout).toMatch(/kept.txt.*\n1 entry .* deleted/);
    expect(readdirSync(dlDir)).toEqual([".bb-fetch2", "cut.txt", "cut.txt.done"]);
  });

  test("gets back from root's trash a stamp that its owner's BitBake can rewrite", async () => {
    await as(OWNER, "fetch", pinned(server, "/a.txt", "a"));
    const stamp = join(dlDir, "a.txt.done");
    chmodSync(stamp, 0o664);
    await as(0, "gc", "--unused-days", "0", "--trash");
    expect(readdirSync(dlDir)).toEqual([".bb-fetch2"]);
    await as(0, "trash", "--restore");
    expect(statSync(stamp)).toMatchObject({ uid: OWNER, gid: TEAM, mode: 0o100664 });
  });

  test("serves its owner even where root has left a private folder that is closed to them", async () => {
    mkdirSync(join(dlDir, ".bb-fetch2/v1/recipes"), { recursive: true, mode: 0o755 });
    await as(OWNER, "fetch", pinned(server, "/a.txt", "a"));
    expect((await as(OWNER, "gc", "--unused-days", "0", "--delete")).stdout).toMatch(/^[^\n]*a.txt[^\n]*\n1 entry/);
  });
});
