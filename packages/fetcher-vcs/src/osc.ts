import { dirname } from "node:path";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { defineFetcher, joinInside, packCheckout } from "@bb-fetch2/fetcher-core";
import type { Context, SourceUrl } from "@bb-fetch2/fetcher-core";
import { withSecretFile } from "@bb-fetch2/host-tools";
import { quotePath } from "@bb-fetch2/uri-parser";
import { flatName, notAnOption, protocolOf, removeFolder, toolFolder } from "./common";

interface Package {
  readonly project: string;
  readonly module: string;
  readonly folder: string;
}

/** `osc://`: a package of an Open Build Service. */
export const oscFetcher = defineFetcher<Package>({
  schemes: ["osc"],
  parameters: {
    module: { description: "The package, in the project that the URL's path names.", required: true },
    protocol: { description: "https (the default) or http." },
    rev: { description: "The revision, in place of SRCREV. With neither, the newest at the first download." },
  },

  async describe(url, context) {
    const project = notAnOption("The project", url.path.replace(/^\/+/, ""));
    const module = notAnOption("module", url.params.module);
    const home = joinInside(toolFolder(context, "OSCDIR", "osc"), url.host, project);
    const details = { project, module, folder: joinInside(home, module) };
    const revision = await context.revision(url, {
      fallback: "",
      ordered: true,
      latest: () => newest(url, details, context),
    });
    return { kind: "snapshot", localfile: `${flatName(module, project, revision)}.tar.gz`, details };
  },

  download({ url, revision, details: { project, module, folder } }, context) {
    const options = [`--output-dir=${folder}`, ...(revision ? [`--revision=${revision}`] : [])];
    return packCheckout(context, {
      folder,
      lockfile: `${folder}.lock`,
      create: () => osc(url, context, ["checkout", ...options, project, module]),
      pack: { from: dirname(folder), entries: [module] },
    });
  },

  async checkstatus({ url, details }, context) {
    await newest(url, details, context);
  },

  clean: ({ details }) => removeFolder(details.folder),
});

async function newest(url: SourceUrl, { project, module }: Package, context: Context): Promise<string> {
  const listing = await osc(url, context, ["api", quotePath(`/source/${project}/${module}`)]);
  const revision = /<directory\b[^>]*\srev="(\w+)"/.exec(listing)?.[1];
  if (revision) return revision;
  throw new FetchError("The build service names no revision of the package.", { code: "REVISION_NOT_FOUND" });
}

/** With a login in the URL, osc gets a configuration of its own, which lasts only for the call. */
async function osc({ host, user, password, params }: SourceUrl, context: Context, args: string[]): Promise<string> {
  const api = `${protocolOf(params.protocol, "https")}://${host}`;
  const cwd = await context.scratch();
  const run = async (options: string[]): Promise<string> =>
    (await context.run([...context.command("osc", ["osc"]), `--apiurl=${api}`, ...options, ...args], { cwd })).stdout;
  if (!user) return run([]);
  if (/[\r\n]/.test(user + password)) throw new ParameterError("The user name or password holds a line break.");
  const login = [`[${api}]`, `user = ${user}`, `pass = ${password}`, `allow_http = ${Number(api.startsWith("http:"))}`];
  // The session's cookie is as good as the password, so it gets a private file too.
  return withSecretFile("cookies", "#LWP-Cookies-2.0\n", (cookies) => {
    const general = ["[general]", `apiurl = ${api}`, `cookiejar = ${cookies}`, "use_keyring = 0"];
    return withSecretFile("oscrc", [...general, ...login, ""].join("\n"), (oscrc) => run([`--config=${oscrc}`]));
  });
}
