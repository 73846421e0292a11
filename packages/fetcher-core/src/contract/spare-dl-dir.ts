import { reallyContains } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";

/** Throws before a clone or working copy is removed that `DL_DIR` is in, under whatever name. */
export function assertSparesDlDir(folder: string, dlDir: string): void {
  if (!reallyContains(folder, dlDir)) return;
  throw new ParameterError(`Replacing ${folder} would remove DL_DIR, which is inside it.`, {
    hint: "Point GITDIR, SVNDIR and their like at folders of their own.",
  });
}
