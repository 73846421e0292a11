import type { PackOptions, RunOptions } from "./types";

/** Writes a tar.gz with the host's GNU tar. The owner is the one that BitBake's mirror tarballs have. */
export async function packFolder(
  run: (command: readonly string[], options: RunOptions) => Promise<unknown>,
  folder: string,
  file: string,
  { entries = ["."], exclude = [], mtime }: PackOptions = {},
): Promise<void> {
  const options = [
    "--create",
    "--gzip",
    "--force-local",
    `--file=${file}`,
    "--sort=name",
    "--owner=oe:0",
    "--group=oe:0",
    ...(mtime ? [`--mtime=@${Math.floor(mtime.getTime() / 1000)}`] : []),
    ...exclude.map((name) => `--exclude=${name}`),
  ];
  await run(["tar", ...options, "--no-unquote", "--", ...entries], {
    cwd: folder,
    env: { TAR_OPTIONS: undefined },
  });
}
