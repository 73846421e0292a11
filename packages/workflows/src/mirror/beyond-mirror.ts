import { join, resolve } from "node:path";
import { isWithin, statOf } from "@bb-fetch2/dl-dir";
import type { Pipeline, SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";

/** By scheme, what BitBake's own fetcher gets from upstream whatever a mirror holds. */
const STILL_ASKED = new Map([
  ["npm", "asks the registry about the package. List it in a lockfile, and name that with npmsw://"],
  ["gitannex", "gets the annexed files from upstream when it unpacks. Let the build reach that server"],
]);

/** Warns of each reason why BitBake would need more for this source than the layers and the mirror. */
export function warnOfWhatMirrorLacks(op: Pipeline, source: SourceHandle): void {
  const { given, url, localpath } = source;
  if (source.isFloating) {
    const advice = "BitBake asks the server for it, so pin it with bb-fetch2 lock to build from the mirror alone.";
    op.warn(given, "REVISION_FLOATS", `The recipe does not pin the revision. ${advice}`);
  }
  const asked = STILL_ASKED.get(url.scheme);
  if (asked) op.warn(given, "UPSTREAM_STILL_ASKED", `Even where the mirror has it, BitBake ${asked}.`);

  // A file that FILESPATH lacks is looked for in DL_DIR, where vendors' instructions often have it put by hand.
  const isUnderOwnName = [join(op.dlDir, url.path), resolve(url.path)].includes(localpath);
  if (source.description.kind === "local" && isUnderOwnName && isWithin(op.dlDir, localpath)) {
    const state = statOf(localpath) ? `Only DL_DIR has it, at ${localpath}` : "Neither the layers nor DL_DIR have it";
    const advice = "Put it in a layer, or copy it to the DL_DIR of the machine that builds.";
    op.warn(given, "FILE_NOT_IN_LAYERS", `${state}, and a local file is not mirrored. ${advice}`);
  }
}
