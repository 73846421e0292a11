import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { moveInto } from "@bb-fetch2/dl-dir";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { defineFetcher, joinInside, packCheckout } from "@bb-fetch2/fetcher-core";
import type { Context, SourceUrl } from "@bb-fetch2/fetcher-core";
import { flatName, notAnOption, removeFolder, toolFolder } from "./common";

const LOCAL_METHODS = ["dir", "local", "fork"];

interface WorkingCopy {
  readonly module: string;
  readonly date: string;
  /** Holds the working copies of one recipe. */
  readonly home: string;
  readonly localdir: string;
  readonly folder: string;
}

/** `cvs://`: a module at a tag or a date. */
export const cvsFetcher = defineFetcher<WorkingCopy>({
  schemes: ["cvs"],
  parameters: {
    module: { description: "The module to check out.", required: true },
    method: { description: "pserver (the default), ext, or dir for a repository on this machine." },
    port: { description: "The server's port." },
    rsh: { description: "The remote shell for method=ext." },
    tag: { description: "The tag or branch." },
    date: {
      description: "YYYYMMDD or YYYYMMDDhhmm in UTC, or now. Default without a tag: SRCDATE, else DATE, else now.",
    },
    srcdate: { description: "The date, where there is no tag." },
    localdir: { description: "The working copy's folder. Default: module." },
    fullpath: { description: "If present, it unpacks as all of localdir, and not only its last part." },
    norecurse: { description: "If present, folders are left out." },
    scmdata: { description: "keep, to keep the CVS folders." },
  },

  describe(url, context) {
    const { host, params } = url;
    const module = notAnOption("module", params.module);
    const { tag = "", localdir = module, method = "pserver" } = params;
    const date = params.date ?? (tag ? "" : (params.srcdate ?? recipeDate(context)));
    const home = joinInside(toolFolder(context, "CVSDIR", "cvs"), context.d.getVar("PN") || flatName(host, url.path));
    joinInside(home, module);
    const flags = ["norecurse", "fullpath"].filter((flag) => flag in params);
    return {
      kind: "snapshot",
      localfile: `${flatName(module, host, tag, date, ...flags)}.tar.gz`,
      volatile: date === "now",
      usesNetwork: !LOCAL_METHODS.includes(method),
      details: { module, date, home, localdir, folder: joinInside(home, localdir) },
    };
  },

  download({ url, details: { module, date, home, localdir, folder } }, context) {
    const { params } = url;
    const selection = [
      ...("norecurse" in params ? ["-l"] : []),
      ...(date ? [`-D${date === "now" ? date : `${date.replace(/^(\d{8})(\d\d)(\d\d)$/, "$1 $2:$3")} UTC`}`] : []),
      ...(params.tag ? [`-r${params.tag}`] : []),
    ];
    const exclude = params.scmdata === "keep" ? [] : ["CVS"];
    return packCheckout(context, {
      folder,
      lockfile: `${home}.lock`,
      // There is no update: it would leave the files of another repository or depth behind.
      async create() {
        const scratch = await context.scratch();
        await cvs(url, context, ["checkout", ...selection, "--", module], scratch);
        replaceRoots(scratch, rootOf({ ...url, user: "", password: "" }, context));
        // An alias in the server's modules file checks out under another name, which is what localdir is for.
        const made = [localdir, module].map((name) => join(scratch, name)).find((path) => existsSync(path));
        if (made) return moveInto(made, folder);
        throw new FetchError(`cvs checked out nothing for ${module}.`, {
          code: "NOT_FOUND",
          hint: "Check the tag and the date. If the module is an alias, name its folder in localdir=.",
        });
      },
      pack:
        "fullpath" in params
          ? { from: home, entries: [localdir], exclude }
          : { from: dirname(folder), entries: [basename(folder)], exclude },
    });
  },

  async checkstatus({ url, details }, context) {
    await cvs(url, context, ["rlog", "-l", "-R", "--", details.module], await context.scratch());
  },

  clean: ({ details }) => removeFolder(details.folder),
});

function recipeDate({ d }: Context): string {
  return d.getVar(`SRCDATE_${d.getVar("PN")}`) || d.getVar("SRCDATE") || d.getVar("DATE") || "now";
}

async function cvs(url: SourceUrl, context: Context, args: string[], cwd: string): Promise<void> {
  const { method, rsh } = url.params;
  // -f: the user's ~/.cvsrc would change what the tarball holds.
  const command = context.command("cvs", ["cvs", "-f", "-q"]);
  // The root goes in the environment, since it may hold a password.
  const env = { CVSROOT: rootOf(url, context), ...(method === "ext" && rsh && { CVS_RSH: rsh }) };
  await context.run([...command, ...(url.password ? [] : [`-d${env.CVSROOT}`]), ...args], { cwd, env });
}

/** cvs notes the root in every folder of a working copy, login and all. */
function replaceRoots(folder: string, root: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) replaceRoots(join(folder, entry.name), root);
    else if (entry.name === "Root" && basename(folder) === "CVS") writeFileSync(join(folder, entry.name), `${root}\n`);
  }
}

function rootOf({ host, path, user, password, params }: SourceUrl, { d }: Context): string {
  const { method = "pserver" } = params;
  if (method === "dir") return path;
  const [hostname, port = params.port ?? ""] = host.split(/:(?=\d+$)/);
  if (!/^[a-z]+$/.test(method) || !/^\d*$/.test(port)) {
    throw new ParameterError(`cvs cannot use method=${method} and port=${port}.`, {
      hint: "Use pserver, ext or dir, and a number for the port.",
    });
  }
  if (LOCAL_METHODS.includes(method)) return `:${method}:${path}`;
  const proxy = Object.entries({ proxy: "CVS_PROXY_HOST", proxyport: "CVS_PROXY_PORT" })
    .map(([option, variable]) => (d.getVar(variable) ? `;${option}=${d.getVar(variable)}` : ""))
    .join("");
  return `:${method}${proxy}:${user && `${user}${password && `:${password}`}@`}${hostname}:${port}${path}`;
}
