import { join, posix } from "node:path";
import { MalformedUrl, ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import { downloadfilename, fileNameOf } from "@bb-fetch2/fetcher-wget";
import { unquote } from "@bb-fetch2/uri-parser";
import { copyWithTool, runTool } from "../copy-tool";
import { sshAddress, type SshAddress } from "./address";
import { scpCopy, sftpCopy, sftpList } from "./openssh";

/** `ssh://`: a file or a folder, copied with scp. */
export const sshFetcher = defineFetcher<SshAddress>({
  schemes: ["ssh"],
  parameters: {},

  describe(url, context) {
    // As in BitBake, "?" and "#" are part of the path here.
    const path = unquote(/^[^/]*\/\/[^/;]*([^;]*)/.exec(url.text)?.[1] ?? "");
    if (/\p{Cc}/u.test(path)) throw new MalformedUrl("The URL holds a control character.", url.text);
    const details = sshAddress(url, path, context);
    const localfile = posix.basename(posix.normalize(`/${path}`));
    if (localfile && localfile !== "~") return { kind: "file", localfile, checksum: "optional", details };
    throw new ParameterError("The URL names no file or folder.", { url: url.text, hint: "End its path with a name." });
  },

  download: ({ details }, context) => copyWithTool(context, (target) => scpCopy(details, target, context)),

  async checkstatus({ details }, context) {
    const isSet = (name: string): boolean => context.command(name, []).length > 0;
    // scp cannot ask without copying, but where it alone was told how to log in, there is no other way.
    const mustCopy = isSet("ssh") && !isSet("sftp");
    const check = mustCopy ? scpCopy(details, join(await context.scratch(), "copy"), context) : undefined;
    await runTool(context, check ?? sftpList(details, context));
  },
});

/** `sftp://`: a file, copied with sftp. */
export const sftpFetcher = defineFetcher<SshAddress>({
  schemes: ["sftp"],
  parameters: { downloadfilename },

  describe(url, context) {
    const details = sshAddress(url, url.path, context);
    return { kind: "file", localfile: fileNameOf(url), details };
  },

  download: ({ details }, context) => copyWithTool(context, (target) => sftpCopy(details, target, context)),

  async checkstatus({ details }, context) {
    await runTool(context, sftpList(details, context));
  },
});
