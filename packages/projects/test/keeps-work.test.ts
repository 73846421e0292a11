import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { makeGitRepo, writeTree } from "bb-fetch2/testing";
import fc from "fast-check";
import { git, kasFile, makeSite, patchOf, urlOf } from "./support";

const USER = [
  "edit",
  "stage",
  "commit",
  "amend",
  "detach",
  "side-branch",
  "leave",
  "untracked",
  "ignored",
  "stash",
  "conf",
];
const PROJECT = ["advance", "rewrite", "add-file", "pin", "float", "patch", "machine"];
const rounds = fc.array(
  fc.tuple(
    fc.array(fc.constantFrom(...USER), { maxLength: 3 }),
    fc.array(fc.constantFrom(...PROJECT), { minLength: 1, maxLength: 2 }),
  ),
  { minLength: 1, maxLength: 3 },
);

async function play(plan) {
  const repo = makeGitRepo({ f: "0\n", p: "plain\n", ".gitignore": "*.local\n" });
  const site = makeSite({ "p.patch": patchOf("p", "plain", "patched") });
  const a = join(site.work, "a");
  const wish = { commit: undefined, patched: false, machine: "m" };
  const checkout = () => {
    const patches = wish.patched ? { p: { repo: "own", path: "p.patch" } } : {};
    const entry = { url: urlOf(repo), ...(wish.commit ? { commit: wish.commit } : { branch: "main" }), patches };
    site.write({ "kas.yml": kasFile({ machine: wish.machine, repos: { own: null, a: entry } }) });
    return site.checkout();
  };
  const [commits, lines] = [[], []];
  let count = 0;
  const mine = (name) => writeTree(a, { [name]: `mine ${++count}\n` });
  const commit = (...flags) => {
    mine("f");
    git(a, "commit", "-am", "Mine", ...flags);
    commits.push(git(a, "rev-parse", "HEAD"));
  };
  const steps = {
    edit: () => mine("f"),
    stage: () => (mine("staged"), git(a, "add", "staged")),
    commit,
    amend: () => commit("--amend"),
    detach: () => git(a, "checkout", "--detach"),
    "side-branch": () => (git(a, "checkout", "-b", `side${++count}`), commit()),
    // The user's commits stay on the branch that they were made on.
    leave: () => (git(a, "stash"), git(a, "checkout", "--detach", "origin/main")),
    untracked: () => mine("new"),
    ignored: () => mine("x.local"),
    stash: () => (mine("f"), git(a, "stash")),
    conf() {
      lines.push(`MINE_${++count} = "1"\n`);
      writeTree(site.work, { "build/conf/local.conf": site.read("build/conf/local.conf") + lines.at(-1) });
    },
    advance: () => repo.commit({ f: `${++count}\n` }),
    rewrite: () => repo.git("commit", "--amend", "--allow-empty", "-m", `Rewritten ${++count}`),
    "add-file": () => repo.commit({ new: "upstream\n", "x.local": "upstream\n" }),
    pin: () => (wish.commit = repo.head),
    float: () => (wish.commit = undefined),
    patch: () => (wish.patched = !wish.patched),
    machine: () => (wish.machine = `m${++count}`),
  };
  const usersWork = () => ({
    files: ["f", "staged", "new", "x.local"]
      .filter((name) => existsSync(join(a, name)))
      .map((name) => [name, readFileSync(join(a, name), "utf8")])
      .filter(([, text]) => text.startsWith("mine")),
    staged: git(a, "diff", "--cached"),
    stashes: git(a, "stash", "list"),
    // Each commit of the user's, with the branches that lead to it. HEAD counts as one.
    commits: commits.map((hash) => git(a, "branch", "--format=%(refname)", "--contains", hash)),
    lines: lines.filter((line) => site.read("build/conf/local.conf").includes(line)),
  });

  await checkout();
  for (const [user, project] of plan) {
    for (const step of [...user, ...project]) steps[step]();
    const before = usersWork();
    const { kept } = await checkout();
    expect(usersWork()).toEqual(before);
    if (kept.some(({ path }) => path === a)) {
      expect([...before.files, ...commits]).not.toEqual([]);
      continue;
    }
    // What is not reported as kept is up to date, beneath any commits of the user's.
    expect(git(a, "rev-list", "HEAD")).toContain(wish.commit ?? repo.head);
    expect(site.read("a/p")).toBe(wish.patched ? "patched\n" : "plain\n");
  }
}

test("whatever the user and the project do, a checkout loses no edit and no commit, and says what it left", async () => {
  const examples = [
    [[[["commit", "leave"], ["advance"]]]],
    [[[["ignored"], ["add-file"]]]],
    [
      [
        [[], ["patch"]],
        [["amend"], ["advance"]],
      ],
    ],
    [
      [
        [
          ["detach", "commit"],
          ["rewrite", "pin"],
        ],
      ],
    ],
  ];
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 16);
  await fc.assert(fc.asyncProperty(rounds, play), { seed: 26, numRuns, examples, endOnFailure: true });
}, 600_000);
