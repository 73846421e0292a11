import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hashZipEntries } from "@bb-fetch2/unpack/zip-hashes";
import { describeWith, makeBuild, makeGitRepo, tempDir, writeTree } from "bb-fetch2/testing";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { moduleFiles } from "../src/go/module-files";

/** With ".git" in its path, Go asks no web page where a module is. */
const ROOT = "example.org/lib.git";
const NEWER_GO = join(process.env.BB_FETCH2_NEWER_TOOLS ?? "$BB_FETCH2_NEWER_TOOLS", "go");
const goMod = (folder: string, go: string) => `module ${join(ROOT, folder)}\n\ngo ${go}\n`;
const within = (folder: string, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [join(folder, name), content]));

/** A tree that meets each rule by which Go leaves a file out. */
const MIXED = {
  "lib.go": "package lib\n",
  "thé & (co).txt": "",
  link: { symlink: "lib.go" },
  ".hg_archival.txt": "",
  "d/.hg_archival.txt": "",
  "vendor/modules.txt": "",
  "vendor/top.go": "",
  "vendor/x/x.go": "",
  "vendor/x/bad:name": "",
  "pkg/vendor/vendor.go": "",
  "pkg/vendor/modules.txt": "",
  "pkg/vendor/y/y.go": "",
  "p/vendor/short.go": "",
  "myvendor/z/z.go": "",
  "nested/go.mod": "module nested\n",
  "nested/deep/n.go": "",
  "upper/GO.MOD": "",
  "upper/u.go": "",
  "linked/go.mod": { symlink: "../go.mod" },
  "linked/l.go": "",
  ".gitattributes": "*.go export-ignore\n*.bat eol=crlf\ngo.mod eol=crlf\nsubst export-subst\n",
  "run.bat": "a\nb\n",
  subst: "$Format:%H$\n",
};

/** The hashes of go.sum that Go gives straight from the repository, and that our files have, or "refused". */
async function hashes(go: string, files, { subdir = "", major = "" } = {}) {
  const repo = makeGitRepo(files);
  const [path, version] = [join(ROOT, subdir, major), `${major || "v1"}.0.0`];
  sh(repo.path, "git", "tag", join(subdir, version));
  const HOME = writeTree(tempDir(), {
    ".config/go/telemetry/mode": "off",
    ".gitconfig": `[url "file://${repo.path}"]\ninsteadOf = https://example.org/lib\n`,
  });
  const offline = { GOPROXY: "direct", GOSUMDB: "off", GOTOOLCHAIN: "local", GIT_ALLOW_PROTOCOL: "https:file" };
  const env = { PATH: process.env.PATH, HOME, GOFLAGS: "-modcacherw", ...offline };
  const { stdout } = spawnSync(go, ["mod", "download", "-json", `${path}@${version}`], {
    env,
    cwd: HOME,
    encoding: "utf8",
  });
  const { Sum, GoMod, Error: complaint } = JSON.parse(stdout);

  const build = makeBuild();
  const url = `gomodgit://${path};version=${version};repo=${repo.path};protocol=file;srcrev=${repo.head};subdir=${subdir}`;
  if (complaint) return { complaint, ours: (await failure(build.unpacked(url))).message };
  await build.unpacked(url);
  const stem = join(build.rootdir, "pkg/mod/cache/download", path, "@v", version);
  const sum = createHash("sha256")
    .update(await hashZipEntries(`${stem}.zip`))
    .digest("base64");
  return { theirs: [Sum, readFileSync(GoMod, "utf8")], ours: [`h1:${sum}`, readFileSync(`${stem}.mod`, "utf8")] };
}

for (const [go, versions] of [
  ["go", ["1.16"]],
  [NEWER_GO, ["1.23.4", "1.24", "1.25rc1"]],
] as const) {
  describeWith("git", go)(`gomodgit:// makes the zip of ${go === "go" ? "the system's" : "a current"} Go`, () => {
    const plain = { "go.mod": goMod("", "1.16"), "lib.go": "" };
    test.each([
      ...versions.map((version) => [`for go ${version}`, { ...MIXED, "go.mod": goMod("", version) }, {}]),
      ["with no go.mod", { "vendor/modules.txt": "", "a/vendor/b.go": "" }, {}],
      [
        "in a folder, with the repository's licence",
        {
          ...within("sub", { ...MIXED, "go.mod": goMod("sub", "1.16") }),
          LICENSE: "a\n",
          ".gitattributes": "LICENSE eol=crlf\n",
        },
        { subdir: "sub" },
      ],
      [
        "with a link for that licence",
        { "sub/go.mod": goMod("sub", "1.16"), LICENSE: { symlink: "COPYING" } },
        { subdir: "sub" },
      ],
      [
        "with a link for its own licence",
        { "sub/go.mod": goMod("sub", "1.16"), "sub/LICENSE": { symlink: "../LICENSE" }, LICENSE: "a" },
        { subdir: "sub" },
      ],
      [
        "in the folder of its major version",
        { ...plain, "v2/go.mod": goMod("v2", "1.16"), LICENSE: "a" },
        { major: "v2" },
      ],
    ])("%s", async (_, files, place) => {
      const { theirs, ours } = await hashes(go, files, place);
      expect(ours).toEqual(theirs);
    });

    test.each([[["a:b"]], [["d/aux.go"]], [["dot."]], [["☃"]], [["d/a", "D/b"]], [["GO.MOD"]]])(
      "and refuses %j, as Go does",
      async (names) => {
        const { complaint, ours } = await hashes(go, {
          ...plain,
          ...Object.fromEntries(names.map((name) => [name, ""])),
        });
        expect(complaint).toContain("create zip");
        expect(ours).toContain("cannot be a Go module");
      },
    );
  });
}

test.each([
  ["LICENSE", 16, "16 MiB"],
  ["go.mod", 16, "16 MiB"],
  ["data", 500, "500 MiB"],
])("a module's %s may have %i MiB and no more", (name, mebibytes, limit) => {
  const withSize = (size: number) => moduleFiles([{ name, size, isLink: false }], "");
  expect(withSize(mebibytes * 2 ** 20)).toHaveLength(1);
  expect(() => withSize(mebibytes * 2 ** 20 + 1)).toThrow(limit);
});
