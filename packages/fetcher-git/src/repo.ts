import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { moveInto, realPathOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import { defineFetcher, joinInside, packCheckout } from "@bb-fetch2/fetcher-core";
import type { Context } from "@bb-fetch2/fetcher-core";
import { withoutLogin } from "@bb-fetch2/host-tools";
import { quotePath } from "@bb-fetch2/uri-parser";
import { hiddenSetting } from "./tool/environment";
import type { Environment } from "./tool/environment";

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
    const sync = async (cwd: string): Promise<void> => {
      const manifest = [
        `--manifest-name=${file}`,
        `--manifest-branch=${branch}`,
        `--manifest-url=${withoutLogin(address)}`,
      ];
      const env = loginSetting(address, context);
      await context.run([...repo, "init", ...manifest], { cwd, env });
      await context.run([...repo, "sync"], { cwd, env });
    };
    const isEnclosed = workspaceAround(dirname(checkout)) !== undefined;
    return packCheckout(context, {
      folder: checkout,
      // repo takes the nearest folder that has this file for its workspace.
      marker: isEnclosed ? ".repo/repo/main.py" : ".repo",
      lockfile: `${dirname(checkout)}.lock`,
      create: () => (isEnclosed ? createElsewhere(checkout, sync) : mkdir(checkout).then(() => sync(checkout))),
      update: () => sync(checkout),
      pack: {
        from: dirname(checkout),
        entries: ["./repo"],
        exclude: url.params.scmdata === "keep" ? [] : [".repo", ".git"],
      },
    });
  },

  clean: ({ details }) => rm(dirname(details.checkout), { recursive: true, force: true }),
});

/** The repo workspace that a folder is in. Vendors often ship Yocto as one, with `DL_DIR` inside. */
function workspaceAround(folder: string): string | undefined {
  for (let path = realPathOf(folder); ; path = dirname(path)) {
    if (existsSync(join(path, ".repo"))) return path;
    if (path === dirname(path)) return undefined;
  }
}

/** Inside a workspace, `repo init` would give that workspace another manifest, and nothing can tell it not to. */
async function createElsewhere(checkout: string, sync: (folder: string) => Promise<void>): Promise<void> {
  const workspace = workspaceAround(tmpdir());
  if (workspace) {
    throw new FetchError(`Both REPODIR and the temporary folder are inside the repo workspace ${workspace}.`, {
      hint: "Set REPODIR, or the environment variable TMPDIR, to a folder outside it.",
    });
  }
  const temporary = await mkdtemp(join(tmpdir(), "bb-fetch2-"));
  try {
    await mkdir(join(temporary, "repo"));
    await sync(join(temporary, "repo"));
    await moveInto(join(temporary, "repo"), checkout);
  } finally {
    await rm(temporary, { recursive: true, force: true });
  }
}

/** repo records its addresses in the checkout, so git is told the user name through a rewrite. */
function loginSetting(address: string, context: Context): Environment {
  const server = /^[^/]*\/\/[^/]*@[^/]*\//.exec(address)?.[0];
  return server ? hiddenSetting(`url.${server}.insteadOf=${withoutLogin(server)}`, context) : {};
}
