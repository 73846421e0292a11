// Replays real upgrade commits: `upgrade` runs on each one's parent, and its edit is compared with the maintainer's.
// UPGRADES names a JSON file of { core, gitconfig, dlDir, commits: [{ repository, commit }] }. `core` and `repository` are
// clones that may be checked out at any commit. `gitconfig` has insteadOf rules that lead to local copies of the upstreams.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { installedCommand } from "@bb-fetch2/test-support/installed";

const { core, gitconfig, dlDir, commits } = JSON.parse(readFileSync(process.env.UPGRADES, "utf8"));
const git = (dir, ...args) => execFileSync("git", ["-C", dir, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 });
const outcomes = [];

function checkOut(dir, commit) {
  git(dir, "checkout", "--quiet", "--force", "--detach", commit);
  git(dir, "clean", "--quiet", "--force", "-d");
}

/** The files that a diff leaves under a new name, and the lines that it adds to or takes from recipes. */
function editsIn(diff) {
  const parts = diff.split(/^diff --git /m).filter((part) => /^\S+ \S+\.(bb|inc)\n/.test(part));
  const lines = parts.flatMap((part) => part.split("\n").filter((line) => /^[+-](?!\+\+|--)/.test(line)));
  return { renamed: parts.flatMap((part) => /^rename to (.*)/m.exec(part)?.[1] ?? []), lines };
}

function buildFor(repository, commit, recipe) {
  if (repository !== core) {
    const date = git(repository, "log", "-1", "--format=%cI", commit).trim();
    checkOut(core, git(core, "rev-list", "-1", `--before=${date}`, "origin/master").trim());
  }
  checkOut(repository, `${commit}^`);
  const own = repository === core ? [] : [...new Set(["meta-oe", recipe.split("/")[0]])];
  const layers = [join(core, "meta"), ...own.map((name) => join(repository, name))];
  return writeTree(tempDir(), {
    "conf/bblayers.conf": `BBPATH = "\${TOPDIR}"\nBBLAYERS = "${layers.join(" ")}"\n`,
    "conf/local.conf": `MACHINE = "qemux86-64"\nDL_DIR = "${dlDir}"\n`,
  });
}

test.each(commits)("$commit", ({ repository, commit }) => {
  const subject = git(repository, "log", "-1", "--format=%s", commit).trim();
  const theirDiff = git(repository, "show", "--format=", "--find-renames=20%", commit);
  const recipe = /^diff --git a\/(\S+\.bb) /m.exec(theirDiff)[1];
  const args = [
    "upgrade",
    join(repository, recipe),
    "--build",
    buildFor(repository, commit, recipe),
    "--keep-going",
    "--json",
  ];
  const { stdout, stderr } = spawnSync(
    "unshare",
    ["-n", installedCommand(), ...args, "--to-version", subject.split(" ").at(-1)],
    {
      env: { ...process.env, GIT_CONFIG_GLOBAL: gitconfig },
      encoding: "utf8",
    },
  );
  const report = stdout ? JSON.parse(stdout) : { recipes: [], failed: [{ error: { message: stderr } }] };
  git(repository, "add", "--all");
  const [ours, theirs] = [git(repository, "diff", "--cached", "--find-renames=20%"), theirDiff].map(editsIn);

  const isPin = (line) => /^\+(SRCREV|PV\b|SRC_URI\[)|^\+\s*crate:/.test(line);
  const branchesIn = ({ lines }, sign) =>
    lines
      .filter((line) => line[0] === sign)
      .join()
      .match(/;branch=[\w./${}-]+/g) ?? [];
  const movedIn = (edits) => branchesIn(edits, "+").filter((branch) => !branchesIn(edits, "-").includes(branch));
  const patches = report.recipes.flatMap((each) => each.patches);
  const dropped = patches.filter(({ url }) => {
    const says = (sign) => theirs.lines.some((line) => line[0] === sign && line.includes(basename(url.split(";")[0])));
    return says("-") && !says("+");
  });
  const misses = {
    refused: report.failed.map(({ error }) => error.message),
    fileName: theirs.renamed.filter((path) => path.endsWith(".bb") && !existsSync(join(repository, path))),
    pins: [
      ...theirs.lines.filter(
        (line) => isPin(line) && !ours.lines.includes(line) && !theirs.lines.includes(`-${line.slice(1)}`),
      ),
    ],
    branch: movedIn(theirs).filter((branch) => !movedIn(ours).includes(branch)),
    otherLines: ours.lines.filter((line) => line[0] === "-" && !theirs.lines.includes(line)),
    droppedUnnamed: dropped.filter(({ status }) => status === "applied").map(({ url }) => url),
  };
  const found = Object.fromEntries(Object.entries(misses).filter(([, list]) => list.length > 0));
  outcomes.push({
    commit,
    subject,
    dropped: dropped.length,
    concerns: report.recipes.flatMap(({ concerns }) => concerns),
    ...found,
  });
  writeFileSync(join(dirname(process.env.UPGRADES), "outcomes.json"), JSON.stringify(outcomes, null, 1));
  expect(found).toEqual({});
});
