import { join } from "node:path";
import { defineFetcher } from "bb-fetch2";

/** fossil://example.org/repo;protocol=https;branch=trunk, pinned by SRCREV. It unpacks as `fossil/`. */
export const fossilFetcher = defineFetcher({
  schemes: ["fossil"],
  parameters: {
    protocol: { description: "http or https.", required: true },
    branch: { description: "The branch that ${AUTOREV} follows. Default: trunk." },
  },

  async describe(url, context) {
    const revision = await context.revision(url, {
      isFixed: (written) => /^[0-9a-f]{40,64}$/.test(written),
      async latest(name = url.params.branch ?? "trunk") {
        const { stdout } = await inClone(url, context, ["whatis", "--", name]);
        return /^artifact:\s+(\w+)/m.exec(stdout)[1];
      },
    });
    // A snapshot's name holds all that pins it, so the core can cache and mirror it.
    const name = `fossil_${url.host}${url.path}_${revision}`.replace(/[/:]/g, ".");
    return { kind: "snapshot", localfile: `${name}.tar.gz` };
  },

  async download({ url, revision }, context) {
    await inClone(url, context, ["tarball", "--name", "fossil", "--", revision, await context.targetFile()]);
  },
});

/** Clones into a scratch folder, and runs one fossil command there. */
async function inClone({ host, path, params }, context, [command, ...args]) {
  const folder = await context.scratch();
  const repository = join(folder, "clone.fossil");
  const fossil = context.command("fossil", ["fossil"]);
  const options = { cwd: folder, env: { FOSSIL_HOME: folder, FOSSIL_USER: "fetcher" } };
  await context.run([...fossil, "clone", "--", `${params.protocol}://${host}${path}`, repository], options);
  return context.run([...fossil, command, "-R", repository, ...args], options);
}
