import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describeWith, makeGitRepo, tempDir, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { buildOf, cloneName, GITS } from "@bb-fetch2/test-support/git-setup";

const PACKING = { BB_GENERATE_MIRROR_TARBALLS: "1" };
let repo, tarball;
beforeEach(() => {
  repo = makeGitRepo({ README: "base" });
  tarball = `git2_${cloneName(repo)}.tar.gz`;
});

const cloneOf = (build) => join(build.dlDir, "git2", cloneName(repo));
const loseUpstream = () => rmSync(repo.path, { recursive: true });
function forcePush(README) {
  repo.git("reset", "--quiet", "--hard", "HEAD~");
  return repo.commit({ README });
}
async function readme(build, revision, parameters = "") {
  build.d.setVar("SRCREV", revision);
  return (await build.unpacked(repo.url + parameters))["git/README"];
}
const fromMirror = (build, vars = {}) =>
  buildOf({ url: repo.url, head: "" }, { ...vars, PREMIRRORS: `git://.*/.* file://${build.dlDir}/` });
function extracted(build) {
  const folder = tempDir();
  sh(folder, "tar", "-xzf", join(build.dlDir, tarball));
  return folder;
}
/** How BitBake checks a pin. */
const isOnBranch = (clone, revision, branch = "main") =>
  sh(clone, "git", "branch", "--contains", revision, "--list", branch) !== "";

describe.each(GITS)("history that upstream rewrites, with $name", ({ tool, vars }) =>
  describeWith(tool)("", () => {
    test("a force-pushed commit survives git's gc, and the tarball serves both to us and to BitBake", async () => {
      const [a, build] = [repo.commit({ README: "A" }), buildOf(repo, { ...vars, ...PACKING })];
      await readme(build, a);
      const b = forcePush("B");
      expect(await readme(build, b)).toBe("B");
      loseUpstream();
      sh(cloneOf(build), "git", "gc", "--quiet", "--prune=now");
      expect(await readme(build, a)).toBe("A");
      expect(build.git("rev-parse", "origin/main")).toBe(a);
      expect(build.warnings()).toEqual(["HISTORY_JOINED"]);
      const clone = extracted(build);
      expect([isOnBranch(clone, a), isOnBranch(clone, b)]).toEqual([true, true]);
      const other = fromMirror(build, vars);
      expect([await readme(other, a), await readme(other, b)]).toEqual(["A", "B"]);
      expect(sh(cloneOf(other), "git", "rev-parse", "main")).toBe(b);
    });

    test("the join in a tarball is never a floating revision, in a checkout, or joined again", async () => {
      const [a, first] = [repo.commit({ README: "A" }), buildOf(repo, { ...vars, ...PACKING })];
      await readme(first, a);
      const b = forcePush("B");
      await readme(first, b);
      const merges = (folder) => sh(folder, "git", "rev-list", "--all", "--merges", "--count");

      const PREMIRRORS = `git://.*/.* git://${extracted(first)};protocol=file`;
      const floating = buildOf(repo, { ...vars, PREMIRRORS, BB_FETCH_PREMIRRORONLY: "1" });
      await readme(floating, "${AUTOREV}");
      expect([floating.git("rev-parse", "HEAD"), merges(join(floating.rootdir, "git"))]).toEqual([b, "0"]);

      // BitBake uses a tarball as it is.
      const build = buildOf(repo, { ...vars, ...PACKING });
      cpSync(extracted(first), cloneOf(build), { recursive: true });
      await readme(build, a);
      expect(build.git("rev-parse", "origin/main")).toBe(a);
      const c = repo.commit({ README: "C" });
      await readme(build, c);
      const clone = extracted(build);
      expect([merges(clone), ...[a, b, c].map((commit) => isOnBranch(clone, commit))]).toEqual(["1", true, true, true]);
    });

    test("a fetch that fails after a force-push costs nothing", async () => {
      const [a, build] = [repo.commit({ README: "A" }), buildOf(repo, vars)];
      await readme(build, a);
      forcePush("B");
      expect(await failure(readme(build, "1".repeat(40)))).toMatchObject({ code: "REVISION_NOT_FOUND" });
      loseUpstream();
      expect(await readme(build, a)).toBe("A");
    });

    test("a moved tag is followed with a warm cache, and its earlier pin stays good", async () => {
      const [a, b] = [repo.tag("v1"), repo.commit({ README: "B" })];
      const build = buildOf(repo, { ...vars, ...PACKING });
      await readme(build, a, ";tag=v1");
      repo.git("tag", "--force", "--annotate", "--message=again", "v1");
      expect(await readme(build, b, ";tag=v1")).toBe("B");
      expect(build.warnings()).toEqual(["HISTORY_REWRITTEN"]);
      loseUpstream();
      const other = fromMirror(build, vars);
      expect(await readme(other, a, ";tag=v1")).toBe("base");
      expect(other.git("describe", "--tags")).toBe("v1");
    });

    test("a branch that gives way to a folder of branches keeps its pins", async () => {
      repo.git("checkout", "--quiet", "-b", "topic");
      const [a, build] = [repo.commit({ README: "A" }), buildOf(repo, vars)];
      await readme(build, a, ";branch=topic");
      repo.git("branch", "--move", "topic/new");
      expect(await readme(build, forcePush("B"), ";branch=topic/new")).toBe("B");
      loseUpstream();
      expect(await readme(build, a, ";branch=topic")).toBe("A");
      expect(await failure(readme(build, a, ";branch=main"))).toMatchObject({ name: "FetchError" });
    });
  }),
);

describeWith("git")("a fetch that is killed", () => {
  test.each(["fetch", "update-ref"])("just after git %s has cost the cache nothing", async (step) => {
    const [a, build] = [repo.commit({ README: "A" }), buildOf(repo)];
    await readme(build, a);
    const b = forcePush("B");
    const script = `git "$@"; status=$?; case " $* " in *" ${step} "*) kill -9 $$;; esac; exit $status`;
    build.d.setVar("FETCHCMD_git", `sh ${join(writeTree(tempDir(), { script }), "script")}`);
    await expect(readme(build, b)).rejects.toThrow("SIGKILL");
    build.d.delVar("FETCHCMD_git");
    expect(await readme(build, b)).toBe("B");
    loseUpstream();
    expect(await readme(build, a)).toBe("A");
  });
});

describeWith("git")("a clone that BitBake also fetches into", () => {
  test.each([
    ["a force-push", () => forcePush("B")],
    ["a branch that was set back", () => repo.git("reset", "--quiet", "--hard", "HEAD~")],
  ])("keeps its pins after %s, fetched with --force and --prune", async (_, rewrite) => {
    const [a, build] = [repo.commit({ README: "A" }), buildOf(repo)];
    await readme(build, a);
    rewrite();
    sh(cloneOf(build), "git", "fetch", "--force", "--prune", repo.path, "refs/*:refs/*");
    sh(cloneOf(build), "git", "gc", "--quiet");
    loseUpstream();
    build.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
    expect(await readme(build, a)).toBe("A");
    expect(isOnBranch(extracted(build), a)).toBe(true);
  });
});

describeWith("git")("the mirror tarball", () => {
  function damagePack(clone) {
    const pack = join(
      clone,
      "objects/pack",
      readdirSync(join(clone, "objects/pack")).find((name) => name.endsWith(".pack")),
    );
    const bytes = readFileSync(pack);
    bytes[bytes.length - 25] ^= 1;
    rmSync(pack);
    writeFileSync(pack, bytes);
  }
  function packedByHand(folder, dlDir = tempDir()) {
    sh(folder, "tar", "-czf", join(dlDir, tarball), ".");
    return { dlDir };
  }

  test("is judged by its content, however new it looks, and is left alone while it is up to date", async () => {
    const build = buildOf(repo, PACKING);
    await readme(build, repo.head);
    build.d.delVar("BB_GENERATE_MIRROR_TARBALLS");
    const b = repo.commit({ README: "B" });
    await readme(build, b);
    utimesSync(join(build.dlDir, tarball), new Date("2090"), new Date("2090"));
    build.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
    await readme(build, b);
    expect(isOnBranch(extracted(build), b)).toBe(true);
    const copy = buildOf(repo, PACKING);
    cpSync(build.dlDir, copy.dlDir, { recursive: true });
    const { ino } = statSync(join(copy.dlDir, tarball));
    await readme(copy, b);
    expect(statSync(join(copy.dlDir, tarball)).ino).toBe(ino);
  });

  test("keeps what only the tarball that it replaces had, down to commits with no ref and LFS objects", async () => {
    const dropped = repo.commit({ README: "dropped" });
    const old = join(tempDir(), "old.git");
    sh("/", "git", "clone", "--mirror", repo.path, old);
    sh(old, "git", "update-ref", "refs/heads/main", "main~");
    const object = "lfs/objects/2d/71/2d711642b726b04401627ca9fbac32f5c8530fb1903cc4db02258717921a4881";
    writeTree(old, { [object]: "x" });
    const [b, build] = [forcePush("B"), buildOf(repo)];
    await readme(build, b);
    packedByHand(old, build.dlDir);
    build.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
    await readme(build, b);
    loseUpstream();
    expect(await readme(fromMirror(build), dropped, ";nobranch=1")).toBe("dropped");
    expect(existsSync(join(extracted(build), object))).toBe(true);
  });

  test("is not made of a damaged clone", async () => {
    const build = buildOf(repo);
    await build.fetch().download();
    damagePack(cloneOf(build));
    build.d.setVar("BB_GENERATE_MIRROR_TARBALLS", "1");
    expect(await failure(build.fetch().download())).toMatchObject({ code: "DAMAGED_CLONE" });
    expect(existsSync(join(build.dlDir, tarball))).toBe(false);
  });

  test.each([
    ["no tarball", () => ({ dlDir: writeTree(tempDir(), { [tarball]: "broken" }) })],
    ["a damaged pack", (clone) => (damagePack(clone), packedByHand(clone))],
  ])("that holds %s is the cause of the failure where the network is forbidden", async (_, mirrorOf) => {
    const first = buildOf(repo);
    await first.fetch().download();
    const { dlDir } = mirrorOf(cloneOf(first));
    const vars = { BB_FETCH_PREMIRRORONLY: "1", BB_NO_NETWORK: "1", PREMIRRORS: `git://.*/.* file://${dlDir}/` };
    renameSync(join(dlDir, tarball), join(dlDir, "git2_example.org.lib.tar.gz"));
    const build = buildOf(repo, vars);
    expect(await failure(build.fetch("git://example.org/lib;branch=main").download())).toMatchObject({
      name: "FetchError",
    });
    expect(existsSync(join(build.dlDir, "git2/example.org.lib"))).toBe(false);
  });

  test("in DL_DIR is not replaced by a premirror's, which may lack what it has", async () => {
    const [a, build] = [repo.commit({ README: "A" }), buildOf(repo, PACKING)];
    await readme(build, a);
    const [b, mirror] = [forcePush("B"), buildOf(repo, PACKING)];
    await readme(mirror, b);
    loseUpstream();
    expect(await readme(fromMirror(mirror, { DL_DIR: build.dlDir }), b)).toBe("B");
    expect(isOnBranch(extracted(build), a)).toBe(true);
  });

  test("keeps a branch whose name has an unusual space", async () => {
    repo.git("branch", "no\u00a0break");
    const build = buildOf(repo, PACKING);
    await build.fetch().download();
    expect(isOnBranch(extracted(build), repo.head, "no\u00a0break")).toBe(true);
  });

  test("may be that of a working tree", async () => {
    const [mirror, head] = [packedByHand(repo.path), repo.head];
    loseUpstream();
    expect(await readme(fromMirror(mirror), head)).toBe("base");
  });

  test("serves every pin that it ever served, whatever upstream does and whichever cache adds to it", async () => {
    const step = fc.record({
      branch: fc.constantFrom("main", "a", "a/b"),
      rewrite: fc.boolean(),
      freshCache: fc.boolean(),
    });
    const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 4 }), async (steps) => {
      repo = makeGitRepo({ README: "base" });
      tarball = `git2_${cloneName(repo)}.tar.gz`;
      const [base, pins, build] = [repo.head, [], buildOf(repo, PACKING)];
      for (const { branch, rewrite, freshCache } of steps) {
        repo.git("checkout", "--quiet", "--detach", ...(rewrite ? [base] : []));
        if (branch !== "main") sh(repo.path, "sh", "-c", "git branch -D a a/b || true");
        repo.git("checkout", "--quiet", "-B", branch);
        pins.push([repo.commit({ README: `${pins.length}` }), branch]);
        if (freshCache) rmSync(join(build.dlDir, "git2"), { recursive: true, force: true });
        build.d.setVar("SRCREV", pins.at(-1)[0]);
        await build.fetch(`${repo.url};branch=${branch}`).download();
      }
      loseUpstream();
      const other = fromMirror(build);
      for (const [index, [revision, branch]] of pins.entries()) {
        expect(await readme(other, revision, `;branch=${branch}`)).toBe(`${index}`);
      }
    });
    await fc.assert(property, { seed: 14, numRuns: 2, endOnFailure: true });
  });
});

describeWith("git")("under BB_FETCH_PREMIRRORONLY", () => {
  test("a git premirror resolves a floating revision, and upstream is never asked", async () => {
    const mirror = tempDir();
    sh(mirror, "git", "clone", "--mirror", repo.path, "lib.git");
    repo.commit({ README: "newer" });
    const vars = { BB_FETCH_PREMIRRORONLY: "1", PREMIRRORS: `git://.*/.* git://${mirror}/lib.git;protocol=file` };
    expect(await readme(buildOf(repo, vars), "${AUTOREV}")).toBe("base");
    rmSync(mirror, { recursive: true });
    await expect(readme(buildOf(repo, vars), "${AUTOREV}")).rejects.toThrow("No premirror could resolve");
  });

  test("a folder of tarballs cannot resolve a floating revision, so upstream does, as for BitBake", async () => {
    const mirror = buildOf(repo, PACKING);
    await mirror.fetch().download();
    const build = fromMirror(mirror, { BB_FETCH_PREMIRRORONLY: "1", SRCREV: "${AUTOREV}" });
    expect(await build.fetch().download()).toMatchObject([{ place: "premirror" }]);
  });
});
