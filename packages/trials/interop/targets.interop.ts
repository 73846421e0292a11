// Targets beside each release's BitBake, on small layers of our own.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeOfflineProject } from "@bb-fetch2/test-support/offline-project";
import { shortName, writeBuild } from "@bb-fetch2/test-support/build";
import { RULES } from "@bb-fetch2/test-support/cases/target-rules";
import { run } from "../jobs/job";
import { ourCommand } from "./both-tools";
import { releaseCheckouts } from "./release-checkouts";

/** Gives what BitBake printed, and whether it succeeded. */
function bitbakeIn(checkout: string, build: string, args: string[]) {
  const env = { PATH: `${checkout}/bin:${process.env.PATH}`, HOME: build, LC_ALL: "en_US.UTF-8" };
  return run(["bitbake", ...args], {
    cwd: build,
    env: { ...env, PYTHONPYCACHEPREFIX: join(process.env.BB_FETCH2_TEST_RUN, "pyc") },
  }).then(
    () => ({ ok: true, stdout: "" }),
    ({ stdout }) => ({ ok: false, stdout }),
  );
}

function fetchedIn(dot: string) {
  const nodes = dot.matchAll(/\.do_fetch" \[label=".*\\n(?:mc:(\w+):)?(?:virtual:(\w+):)?(.*)"\]$/gm);
  return [...nodes].map(([, multiconfig, variant, path]) => shortName({ multiconfig, variant, path })).sort();
}

describe.each(releaseCheckouts())("$release", ({ release, bitbake, core }) => {
  // A rule that names no release holds from scarthgap on.
  const rules = Object.values(RULES)
    .flat()
    .filter((rule) => (rule.release === "kirkstone") === (release === "kirkstone"));

  test.each(rules.map((rule) => [rule.title, rule]))("BitBake keeps the rule: %s", async (_, rule) => {
    const build = writeBuild(rule.files, rule);
    const outcome = await bitbakeIn(bitbake, build, ["--graphviz", "--runall=fetch", ...rule.targets]);
    expect(outcome).toMatchObject(rule.withErrors ? { ok: false } : { ok: true, stdout: "" });
    expect(fetchedIn(readFileSync(join(build, "task-depends.dot"), "utf8"))).toEqual(rule.fetched);
  });

  test("after mirror --target, BitBake fetches the target offline from that mirror alone", async () => {
    const uninative = ["classes-global", "classes"]
      .map((folder) => join(core, folder, "uninative.bbclass"))
      .find(existsSync);
    const { dir, stop, uninativePath } = await makeOfflineProject({ release, uninativeClass: `require ${uninative}` });
    await run([process.execPath, ourCommand(), "mirror", "--build", dir, "--target", "image", "--to", "mirror"], {
      cwd: dir,
    });
    await stop();

    const offline = (rules: string) => {
      for (const folder of ["downloads", "tmp"]) rmSync(join(dir, folder), { recursive: true, force: true });
      writeFileSync(join(dir, "offline.conf"), `BB_NO_NETWORK = "1"\nPREMIRRORS = "${rules}"\n`);
      return bitbakeIn(bitbake, dir, ["--postread", "offline.conf", "--runall=fetch", "image"]);
    };
    expect(await offline("")).toMatchObject({ ok: false });
    expect(await offline(`https?://.*/.* file://${dir}/mirror/ git://.*/.* file://${dir}/mirror/`)).toEqual({
      ok: true,
      stdout: "",
    });
    expect(existsSync(join(dir, "downloads", uninativePath))).toBe(true);
  });
});
