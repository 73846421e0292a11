import { mkdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { defineFetcher, joinInside, packCheckout } from "@bb-fetch2/fetcher-core";
import type { Context, SourceUrl } from "@bb-fetch2/fetcher-core";
import { removeFolder, toolFolder } from "./common";

interface Depot {
  /** The files that are wanted, such as `//depot/lib/...`. */
  readonly files: string;
  /** What is cut from the front of a file's depot path. None: all but its name. */
  readonly prefix: string | undefined;
  readonly folder: string;
}

/** `p4://`: files of a Perforce depot, at a changelist or a label. */
export const p4Fetcher = defineFetcher<Depot>({
  schemes: ["p4"],
  parameters: {
    module: { description: "A path below the URL's, which the unpacked files keep." },
    remotepath: { description: "keep, to unpack each file under its whole depot path." },
    rev: { description: "The changelist or label, in place of SRCREV." },
  },

  async describe(url, context) {
    const { module = "", remotepath } = url.params;
    // A depot's name stands where a host's would, but its letter case matters.
    const path = (url.text.split(";")[0] ?? "").replace(/^p4:\/\/([^/]*@)?/, "");
    const isFolder = path.includes("/...");
    if (module.startsWith("/") || (module && isFolder)) {
      throw new ParameterError("module= is a relative path, below a depot path that has no /... of its own.", {
        hint: "Write p4://depot/project;module=lib/... or p4://depot/project/lib/...",
      });
    }
    const files = `//${module ? join(path, module) : path}`;
    const below = module || isFolder ? `//${join(path.replace(/\/\.\.\..*/, ""), "/")}` : undefined;
    const port = await portOf(context);
    const remote = `p4://${port.replace(/^(ssl|tcp)[46]*:/, "").replace(/^(?=\d+$)/, "localhost:")}/${path}`;
    // The core would judge a question for the newest changelist by the depot's name.
    const latest = (): Promise<string> => (context.checkNetwork(remote), newest(url, files, context));
    const revision = await context.revision(url, { ordered: true, usesNetwork: false, latest });

    const flat = (text: string): string => text.replaceAll("/...", "").replaceAll("/", ".");
    const [server, name] = [port.replaceAll(":", "."), flat(path) + (module && `--${flat(module)}`)];
    return {
      kind: "snapshot",
      localfile: `${[server, name, flat(module), revision].join("_")}.tar.gz`,
      remote,
      usesNetwork: true,
      details: {
        files,
        prefix: remotepath === "keep" ? "//" : below,
        folder: joinInside(toolFolder(context, "P4DIR", "p4"), server, name, "p4"),
      },
    };
  },

  download: ({ url, revision, details: { files, prefix, folder } }, context) =>
    packCheckout(context, {
      folder,
      lockfile: `${dirname(folder)}.lock`,
      async create() {
        const listing = await p4(url, context, ["files", "-e", `${files}@${revision}`]);
        const found = [...listing.matchAll(/^((\/\/[^#]+)#\d+) - /gm)];
        if (found.length === 0) throw nothingAt(`${files}@${revision}`);
        for (const [, version = "", path = ""] of found) {
          const file = joinInside(folder, prefix ? path.slice(prefix.length) : basename(path));
          await mkdir(dirname(file), { recursive: true });
          await p4(url, context, ["print", "-q", "-o", file, version]);
        }
      },
      pack: { from: dirname(folder), entries: ["p4"] },
    }),

  async checkstatus({ url, details }, context) {
    await newest(url, details.files, context);
  },

  clean: ({ details }) => removeFolder(dirname(details.folder)),
});

/** The server's address. `p4 set` reads it from `P4CONFIG` without contacting anything. */
async function portOf(context: Context): Promise<string> {
  const ask = async (): Promise<string | undefined> =>
    /^P4PORT=(\S+)/m.exec((await context.run([...context.command("p4", ["p4"]), "set", "-q", "P4PORT"])).stdout)?.[1];
  const port = context.d.getVar("P4PORT") || (await ask());
  if (port) return port;
  throw new ParameterError("No Perforce server is named.", { hint: "Set P4PORT, or P4CONFIG to a file that sets it." });
}

async function newest(url: SourceUrl, files: string, context: Context): Promise<string> {
  const change = /^Change (\d+)/.exec(await p4(url, context, ["changes", "-m", "1", "-s", "submitted", files]))?.[1];
  if (change) return change;
  throw nothingAt(files);
}

async function p4({ user, password }: SourceUrl, context: Context, args: string[]): Promise<string> {
  const port = context.d.getVar("P4PORT");
  const options = [...(user ? ["-u", user] : []), ...(port ? ["-p", port] : [])];
  const env = password ? { P4PASSWD: password } : {};
  return (await context.run([...context.command("p4", ["p4"]), ...options, ...args], { env })).stdout;
}

function nothingAt(files: string): FetchError {
  return new FetchError(`The depot has no files at ${files}.`, {
    code: "NOT_FOUND",
    hint: "Check the path and the revision. The path of a folder ends in /...",
  });
}
