import { mkdir, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { defineFetcher, joinInside, packCheckout } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";

interface Manifest {
  readonly address: string;
  readonly branch: string;
  readonly file: string;
  readonly checkout: string;
}

/** `repo://`: the projects of a manifest, as Google's repo tool checks them out. */
export const repoFetcher = defineFetcher<Manifest>({
  schemes: ["repo"],
  parameters: {
    protocol: { description: "How the manifest's repository is reached. Default: git." },
    branch: { description: "The manifest's branch or tag. Default: master." },
    manifest: { description: "The manifest's file. Default: default.xml." },
    scmdata: { description: "keep, to keep the .repo and .git folders." },
  },

  describe({ host, path, user, params }, { d, dlDir }) {
    const { protocol = "git", branch = "master", manifest = "default" } = params;
    const file = manifest.endsWith(".xml") ? manifest : `${manifest}.xml`;
    const name = host + path.replaceAll("/", ".");
    const address = `${protocol}://${user && `${encodeURIComponent(user)}@`}${host}${quotePath(path)}`;
    const checkout = joinInside(d.getVar("REPODIR") || join(dlDir, "repo"), name, file, "repo");
    return {
      kind: "snapshot",
      localfile: `repo_${name}_${file}_${branch}.tar.gz`,
      details: { address, branch, file, checkout },
    };
  },

  download({ url, details: { address, branch, file, checkout } }, context) {
    const repo = context.command("repo", ["repo"]);
    // Branches of one manifest share the checkout, so init runs each time.
    const sync = async (): Promise<void> => {
      const manifest = [`--manifest-name=${file}`, `--manifest-branch=${branch}`, `--manifest-url=${address}`];
      await context.run([...repo, "init", ...manifest], { cwd: checkout });
      await context.run([...repo, "sync"], { cwd: checkout });
    };
    return packCheckout(context, {
      folder: checkout,
      marker: ".repo",
      lockfile: `${dirname(checkout)}.lock`,
      // repo looks for its folder in the parents too, and must not find an enclosing workspace's.
      create: () => mkdir(join(checkout, ".repo"), { recursive: true }).then(sync),
      update: sync,
      pack: {
        from: dirname(checkout),
        entries: ["./repo"],
        exclude: url.params.scmdata === "keep" ? [] : [".repo", ".git"],
      },
    });
  },

  clean: ({ details }) => rm(dirname(details.checkout), { recursive: true, force: true }),
});
