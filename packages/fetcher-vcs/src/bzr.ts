import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { basename, delimiter, dirname, join } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import { defineFetcher, joinInside, packCheckout } from "@bb-fetch2/fetcher-core";
import type { Context } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { firstInstalled, flatName, folderOf, protocolOf, removeFolder, toolFolder } from "./common";

interface Branch {
  readonly address: string;
  readonly folder: string;
}

/** `bzr://`: a Bazaar branch, through Bazaar or Breezy. */
export const bzrFetcher = defineFetcher<Branch>({
  schemes: ["bzr"],
  parameters: {
    protocol: { description: "http (the default), https, bzr, bzr+ssh or file." },
    rev: { description: "The revision, in place of SRCREV." },
    scmdata: { description: "keep, to keep the .bzr folder." },
  },

  async describe(url, context) {
    const { host, path, user, params } = url;
    const address = `${protocolOf(params.protocol, "http")}://${user && `${encodeURIComponent(user)}@`}${host}${quotePath(path)}`;
    const revision = await context.revision(url, {
      ordered: true,
      latest: () => bzr(context, ["revno", "--", address]),
    });
    const folder = joinInside(toolFolder(context, "BZRDIR", "bzr"), host, `.${path}`, basename(path) || host);
    return {
      kind: "snapshot",
      localfile: `${flatName("bzr", host, path, revision)}.tar.gz`,
      details: { address, folder },
    };
  },

  download: ({ url, revision, details: { address, folder } }, context) =>
    packCheckout(context, {
      folder,
      // Without this file, bzr would look for a branch in the folders above, and pull into that.
      marker: ".bzr/branch-format",
      lockfile: `${folder}.lock`,
      // --standalone keeps the history out of any shared repository that DL_DIR happens to be in.
      create: () =>
        bzr(context, ["branch", "--standalone", `--revision=${revision}`, "--", address, folder]).then(() =>
          removeLogin(folder),
        ),
      async update() {
        if (!existsSync(join(folder, ".bzr/branch/format")))
          throw new FetchError("It is no branch.", { code: "TOOL_FAILED" });
        await bzr(context, ["pull", "--overwrite", `--revision=${revision}`, "--", address], folder);
        await removeLogin(folder);
      },
      pack: {
        from: dirname(folder),
        entries: [basename(folder)],
        exclude: url.params.scmdata === "keep" ? [] : [".bzr", ".bzrtags"],
      },
    }),

  async checkstatus({ details }, context) {
    await bzr(context, ["revno", "--", details.address]);
  },

  clean: ({ details }) => removeFolder(details.folder),
});

/** bzr notes where a branch came from, with the user name. */
async function removeLogin(branch: string): Promise<void> {
  const file = join(branch, ".bzr/branch/branch.conf");
  const config = await readFile(file, "utf8").catch(() => "");
  if (config.includes("@")) await writeFile(file, config.replace(/:\/\/[^\s/]*@/g, "://"));
}

async function bzr(context: Context, args: string[], cwd?: string): Promise<string> {
  const command = context.command("bzr", [firstInstalled(context, "bzr", "brz")]);
  // Breezy takes the first Python on PATH, and works only with the one that it was installed beside.
  const PATH = [folderOf(context, command[0] ?? ""), context.env.PATH].filter(Boolean).join(delimiter);
  return (await context.run([...command, ...args], { cwd, env: { PATH, BRZ_LOG: "/dev/null" } })).stdout.trim();
}
