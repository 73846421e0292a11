import { dirname } from "node:path";
import { toBoolean } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { Context } from "@bb-fetch2/fetcher-core";
import { readZipEntry } from "@bb-fetch2/unpack";
import { quotePath } from "@bb-fetch2/uri-parser";
import { plainTransfer } from "../http";
import { replaceFile } from "../replace-file";
import { escapeCase, impliedGoMod, moduleOf, VERSION_PARAMETER } from "./module";
import type { GoModule } from "./module";

interface ProxiedModule {
  readonly module: GoModule;
  readonly ending: ".zip" | ".mod";
  /** The module's folder on the proxy. */
  readonly folderUrl: string;
}

/** `gomod://MODULE;version=V`: a Go module from a module proxy, put into the module cache. */
export const gomodFetcher = defineFetcher<ProxiedModule>({
  schemes: ["gomod"],
  parameters: {
    version: VERSION_PARAMETER,
    mod: { description: "1 to fetch only the module's go.mod." },
    goh1sum: { description: "The h1: hash of go.sum, in hex." },
  },

  describe(url, context) {
    const module = moduleOf(url, context);
    const ending = toBoolean(url.params.mod, "mod=") ? ".mod" : ".zip";
    const folderUrl = proxyOf(context) + quotePath(escapeCase(`/${module.path}/@v/`));
    return {
      kind: "file",
      localfile: module.id.replaceAll("/", ".") + ending,
      remote: folderUrl + quotePath(escapeCase(module.version)) + ending,
      usesNetwork: true,
      name: module.id,
      extraDigests: { goh1: async (file) => (await import("./h1")).h1Of(file) },
      unpacksInto: dirname(module.stem),
      package: { type: "golang", name: module.path, version: module.version },
      details: { module, ending, folderUrl },
    };
  },

  ...plainTransfer,

  async unpack({ localpath, details: { module, ending } }, context) {
    await context.copy(localpath, context.resolve(module.stem + ending));
    if (ending === ".mod") return;
    const goMod = await readZipEntry(localpath, `${module.id}/go.mod`);
    await replaceFile(context, `${module.stem}.mod`, goMod ?? impliedGoMod(module));
  },

  async latestVersion({ details }, context, accept) {
    const { latestListed } = await import("../latest");
    return latestListed(`${details.folderUrl}list`, versionsIn, context, accept);
  },
});

function proxyOf({ d }: Context): string {
  const proxy = d.getVar("GO_MOD_PROXY")?.trim() || "proxy.golang.org";
  if (/^(off|direct)$|[,|;\s]|^(?!https?:)\w+:\/\//.test(proxy)) {
    throw new ParameterError(`GO_MOD_PROXY is "${proxy}", which is not the address of one proxy.`, {
      hint: "Give one host or http(s) URL. Put further places in MIRRORS; for a module's own repository, use gomodgit://.",
    });
  }
  return (proxy.includes("://") ? proxy : `https://${proxy}`).replace(/\/+$/, "");
}

/** Without their `v`, as a recipe's `PV` has them. */
function versionsIn(list: string): string[] {
  const lines = list.split("\n").filter((line) => line.trim());
  return lines.map((line) => {
    const version = /^v(\d\S*)/.exec(line)?.[1];
    if (version === undefined) throw new TypeError("A line does not start with a version.");
    return version;
  });
}
