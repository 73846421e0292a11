import { makeBuild, makeTarball, sha256, startServer, tempDir } from "bb-fetch2/testing";
import { BB_VERSIONS, isOld, RELEASE_CASES } from "@bb-fetch2/test-support/cases/releases";
import { bitbakeCommand, run, saveJob } from "../jobs/job";
import { compareBothTools, PREMIRROR_FOR_BITBAKE } from "./both-tools";
import { releaseCheckouts } from "./release-checkouts";

/** Later releases have switched npm off, and cut a file's name at its `#`. */
const ONLY_IN_OLD = /npm|with #/;

/** BitBake 2.0 names such a clone, but its shell commands stumble over the name. */
const NOT_IN_KIRKSTONE = /parentheses/;

describe.each(releaseCheckouts())("$release", ({ release, bitbake }) => {
  const BB_VERSION = BB_VERSIONS[release];
  const titles = Object.keys(RELEASE_CASES)
    .filter((title) => isOld(release) || !ONLY_IN_OLD.test(title))
    .filter((title) => release !== "kirkstone" || !NOT_IN_KIRKSTONE.test(title));

  describe.each(titles)("%s", (title) => {
    async function start() {
      const upstream = await RELEASE_CASES[title](release);
      return { ...upstream, vars: { ...upstream.vars, BB_VERSION } };
    }
    const except = title.includes("npm")
      ? { [PREMIRROR_FOR_BITBAKE]: "It looks for a package without its folder." }
      : {};
    // For a shallow tarball, the older releases clone the whole repository first.
    compareBothTools(start, bitbake, { except, skipNames: title.includes("shallow") ? /^git2\// : /\.resolved$/ });
  });

  if (isOld(release)) {
    test("BitBake takes our npm:// download offline", async () => {
      const bytes = makeTarball({ "package/package.json": "{}\n" });
      const server = await startServer({ "/@scope/a/-/a-1.0.0.tgz": bytes });
      const SRC_URI = `npm://${server.host}:${server.port};package=@scope/a;version=1.0.0;protocol=http`;
      const ours = makeBuild({ BB_VERSION, SRC_URI: `${SRC_URI};sha256sum=${sha256(bytes)}` });
      await ours.fetch().download();
      await server.close();
      const vars = { SRC_URI, DL_DIR: ours.dlDir, BB_NO_NETWORK: "1" };
      const job = saveJob(tempDir(), { vars, steps: ["download"] });
      await expect(run(bitbakeCommand(bitbake, job))).resolves.toMatchObject({ stderr: "" });
    });
  }
});
