import { FetchError } from "@bb-fetch2/errors";
import type { SourceHandle, Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { withContext } from "../inventory/fetcher-entries";

/** By scheme: the files in which a tool notes a secret with its address, and how one looks there. */
const RECORDS: Readonly<Record<string, { readonly files: string; readonly login: RegExp } | undefined>> = {
  cvs: { files: "*CVS/Root", login: /^:[^:]+:[^:@\n]*:[^@\n]+@/m },
  // Over HTTP, a user name may be a token.
  bzr: { files: "*.bzr/branch/branch.conf", login: /https?:\/\/[^\s/]+@/ },
};

/** Refuses the tarball of a checkout with a login in it, as BitBake and older releases make under `scmdata=keep`. */
export async function assertHoldsNoLogin(op: Pipeline, source: SourceHandle, tarball: string): Promise<void> {
  const record = RECORDS[source.url.scheme];
  if (!record) return;
  const command = [
    "tar",
    "--extract",
    "--gzip",
    "--to-stdout",
    "--force-local",
    `--file=${tarball}`,
    "--wildcards",
    record.files,
  ];
  // tar fails where the tarball has no such file, which is usual.
  const options = { allowFailure: true, env: { TAR_OPTIONS: undefined } };
  const { stdout } = await withContext(op, source.given, (context) => context.run(command, options));
  if (!record.login.test(stdout)) return;
  throw new FetchError(`${source.localpath} has a login in ${record.files.slice(1)}, so it is not published.`, {
    code: "HOLDS_LOGIN",
    hint: "Move that tarball out of DL_DIR, and mirror again: a new one has no login. If upstream is gone, remove the login from the tarball.",
  });
}
