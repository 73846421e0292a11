import { copyFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { BBFetchException, FetchError, ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import { firstInstalled } from "./common";

interface View {
  readonly name: string;
  readonly server: string;
  readonly configSpec: string;
}

/** `ccrc://`: a ClearCase snapshot view, which is removed again once it is packed. */
export const ccrcFetcher = defineFetcher<View>({
  schemes: ["ccrc"],
  parameters: {
    vob: { description: "The VOB, with its leading /.", required: true },
    module: { description: "A folder in the VOB, with its leading /." },
    protocol: { description: "https (the default) or http. Also spelled proto." },
  },

  async describe(url, context) {
    const { vob = "", module = "", protocol = "https" } = url.params;
    if (protocol !== "https" && protocol !== "http") {
      throw new ParameterError(`ClearCase cannot use protocol=${protocol}.`, { hint: "Use https or http." });
    }
    const label = await context.revision(url, { ordered: true, latest: () => Promise.resolve("/main/LATEST") });
    const custom = context.d.getVar("CCASE_CUSTOM_CONFIG_SPEC")?.replaceAll("\\n", "\n");
    if (custom)
      context.warn("CUSTOM_CONFIG_SPEC", "CCASE_CUSTOM_CONFIG_SPEC selects the files; SRCREV only names the tarball.");
    const configSpec = `${custom || ["element * CHECKEDOUT", `element * ${label}`, `load ${vob}${module}`].join("\n")}\n`;
    const name = `clearcase-${vob.replaceAll("/", "")}${module}-${label}`.replaceAll("/", ".");
    return {
      kind: "snapshot",
      localfile: `${name}.tar.gz`,
      volatile: `${label} ${configSpec}`.includes("LATEST"),
      details: { name, configSpec, server: `${protocol}://${url.host}${url.path}` },
    };
  },

  async download({ details: { name, server, configSpec } }, context) {
    const tool = context.command("ccrc", [firstInstalled(context, "cleartool", "rcleartool")]);
    const isRemote = tool.some((word) => basename(word).startsWith("rcleartool"));
    const scratch = await context.scratch();
    const run = (verb: string, args: string[], cwd = scratch): Promise<unknown> =>
      context.run([...tool, verb, ...(isRemote ? ["-server", server] : []), ...args], { cwd }).catch(nameLoginFailure);
    const tag = `${name}-view-${crypto.randomUUID()}`;
    const [view, spec] = [join(scratch, "view"), join(scratch, `${name}-config-spec`)];

    await writeFile(spec, configSpec);
    await run("mkview", [...(isRemote ? [] : ["-snapshot"]), "-tag", tag, view]);
    try {
      await run("setcs", ["-overwrite", spec], view);
      await copyFile(spec, join(view, basename(spec)));
      await context.pack(view);
    } finally {
      await run("rmview", ["-force", view]).catch(() =>
        context.warn("VIEW_LEFT", `The view ${tag} could not be removed from the server.`),
      );
    }
  },
});

function nameLoginFailure(error: unknown): never {
  if (!(error instanceof BBFetchException) || !error.reason.includes("CRCLI2008E")) throw error;
  throw new FetchError(error.reason, { code: "ACCESS_DENIED", hint: 'Run "rcleartool login" first.' });
}
