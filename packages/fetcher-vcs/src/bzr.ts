import { basename, delimiter, dirname } from "node:path";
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
      marker: ".bzr",
      lockfile: `${folder}.lock`,
      create: () => bzr(context, ["branch", `--revision=${revision}`, "--", address, folder]),
      update: () => bzr(context, ["pull", "--overwrite", `--revision=${revision}`, "--", address], folder),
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

async function bzr(context: Context, args: string[], cwd?: string): Promise<string> {
  const command = context.command("bzr", [firstInstalled(context, "bzr", "brz")]);
  // Breezy takes the first Python on PATH, and works only with the one that it was installed beside.
  const PATH = [folderOf(context, command[0] ?? ""), context.env.PATH].filter(Boolean).join(delimiter);
  return (await context.run([...command, ...args], { cwd, env: { PATH, BRZ_LOG: "/dev/null" } })).stdout.trim();
}
