import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { describeWith, makeGitRepo, tempDir } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { addSubmodule } from "@bb-fetch2/test-support/servers/git";
import { buildOf } from "@bb-fetch2/test-support/git-setup";

describeWith("git")("gitsm://", () => {
  let home, top, lib, deep;
  beforeEach(() => {
    home = tempDir();
    [top, lib, deep] = ["top", "lib", "deep"].map((name) => makeGitRepo({ README: name }, { dir: join(home, name) }));
  });
  const build = (vars = {}, parameters = "", options = {}) =>
    buildOf(top, { SRC_URI: top.url.replace("git:", "gitsm:") + parameters, ...vars }, options);
  const readmes = (tree) => Object.fromEntries(Object.entries(tree).filter(([path]) => basename(path) === "README"));
  const nest = () => {
    addSubmodule(lib, { path: "deep", url: "../deep", commit: deep.head });
    addSubmodule(top, { path: "third party/lib", name: "a.b/c;d", url: `file://${lib.path}`, commit: lib.head });
    return { "git/README": "top", "git/third party/lib/README": "lib", "git/third party/lib/deep/README": "deep" };
  };

  test.each([[{}], [{ BB_GIT_SHALLOW: "1" }]])("nested, relative and renamed, with upstream gone: %j", async (vars) => {
    const expected = nest();
    const made = build(vars);
    const [result] = await made.fetch().download();
    expect(result.dependencies[0].dependencies[0].revision).toBe(deep.head);
    rmSync(home, { recursive: true });
    expect(readmes(await made.unpacked())).toEqual(expected);
    expect(made.git("status", "--short")).toBe("");
    expect(made.git("submodule", "status", "--recursive")).toMatch(
      /^\w+ third party\/lib.*\n \w+ third party\/lib\/deep/,
    );
    expect(await made.fetch().expandedUrldata()).toHaveLength(3);
  });

  test("one repository at two revisions, and one that holds an older self", async () => {
    const [old, self] = [lib.head, top.head];
    addSubmodule(top, { path: "old", url: lib.path, commit: old });
    addSubmodule(top, { path: "new", url: lib.path, commit: lib.commit({ README: "new" }) });
    addSubmodule(top, { path: "self", url: "./", commit: self });
    expect(readmes(await build().unpacked())).toEqual({
      "git/README": "top",
      "git/old/README": "lib",
      "git/new/README": "new",
      "git/self/README": "top",
    });
  });

  test("two that hold each other do not deadlock", async () => {
    addSubmodule(lib, { path: "top", url: top.path, commit: top.head });
    addSubmodule(top, { path: "lib", url: lib.path, commit: lib.head });
    expect(Object.keys(readmes(await build({}, "", { concurrency: 1 }).unpacked()))).toContain("git/lib/top/README");
  });

  test.each(["https://example.org/lib", "git@example.org:lib", "ssh://git@example.org/lib"])(
    "mirror rules apply to %s",
    async (url) => {
      addSubmodule(top, { path: "lib", url, commit: lib.head });
      const vars = { BB_NO_NETWORK: "1", PREMIRRORS: `gitsm://example.org/.* gitsm://${home}/PATH;protocol=file` };
      expect(readmes(await build(vars).unpacked())).toMatchObject({ "git/lib/README": "lib" });
      expect(await failure(build({ BB_NO_NETWORK: "1" }).unpacked())).toMatchObject({ name: "NetworkAccess" });
    },
  );

  test("a change from git:// fetches the submodules of a cached clone", async () => {
    const expected = nest();
    const made = build();
    expect(readmes(await made.unpacked(top.url))).toEqual({ "git/README": "top" });
    expect(readmes(await made.unpacked())).toEqual(expected);
  });

  test("an entry with no commit is ignored, and update = none is not checked out", async () => {
    top.git("config", "--file=.gitmodules", "submodule.gone.path", "gone");
    addSubmodule(top, { path: "lib", url: lib.path, commit: lib.head, update: "none" });
    expect(readmes(await build().unpacked())).toEqual({ "git/README": "top" });
  });

  test("subpath and bareclone", async () => {
    addSubmodule(top, { path: "src/lib", url: lib.path, commit: lib.head });
    expect(await build({}, ";subpath=src").unpacked()).toEqual({ "src/lib/README": "lib" });
    expect(await build({}, ";bareclone=1").unpacked()).toHaveProperty(["git/modules/src/lib/HEAD"]);
  });

  test("the tracer names the submodule of each file", async () => {
    nest();
    const traced = {};
    await build({}, "", { unpackTracer: ({ path, url }) => (traced[path] = basename(url.split(";")[0])) }).unpacked();
    expect(readmes(traced)).toEqual({
      "git/README": "top",
      "git/third party/lib/README": "lib",
      "git/third party/lib/deep/README": "deep",
    });
  });

  test("a name that leaves its folder, and nesting past the limit, are refused", async () => {
    nest();
    expect(await failure(build({}, "", { limits: { nesting: 1 } }).unpacked())).toMatchObject({
      code: "LIMIT_EXCEEDED",
    });
    addSubmodule(top, { path: "x", name: "../hooks", url: lib.path, commit: lib.head });
    expect(await failure(build().unpacked())).toMatchObject({ code: "BAD_SUBMODULE" });
  });
});
