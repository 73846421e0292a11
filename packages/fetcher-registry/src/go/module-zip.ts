import { readdir, readFile } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import type { Readable } from "node:stream";
import type { Source, UnpackContext } from "@bb-fetch2/fetcher-core";
import type { GitDetails } from "@bb-fetch2/fetcher-git";
import { ZipFile } from "yazl";
import { replaceFile } from "../replace-file";
import { impliedGoMod } from "./module";
import type { GoModule } from "./module";

/** Writes the `.mod` and `.zip` that a proxy would serve, so that their hashes are those of go.sum. */
export async function writeModule(source: Source<GitDetails>, module: GoModule, context: UnpackContext): Promise<void> {
  const gitDir = context.resolve(source.details.destination);
  const scratch = await context.scratch();
  const [archive, top] = [join(scratch, "tree.tar"), join(scratch, "tree")];
  // As Go does, so that the tree alone decides the content.
  await replaceFile(context, join(gitDir, "info/attributes"), "* -export-subst -export-ignore\n");
  const git = [
    ...context.command("git", ["git"]),
    "-c",
    "core.autocrlf=input",
    "-c",
    "core.eol=lf",
    `--git-dir=${gitDir}`,
  ];
  await context.run([...git, "archive", "--format=tar", source.revision ?? ""], {
    outputFile: archive,
    env: { GIT_LFS_SKIP_SMUDGE: "1" },
  });
  await context.extract(archive, top);

  const entries = await readdir(top, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const folder = join(top, source.url.params.subdir ?? "");
  const files = new Map(
    moduleFiles(paths.map((path) => relative(folder, path))).map((name) => [name, join(folder, name)]),
  );
  if (!files.has("LICENSE") && paths.includes(join(top, "LICENSE"))) files.set("LICENSE", join(top, "LICENSE"));

  const goMod = files.get("go.mod");
  await replaceFile(context, `${module.stem}.mod`, goMod ? await readFile(goMod) : impliedGoMod(module));
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  zip.on("error", (error: Error) => output.destroy(error));
  for (const [name, path] of files) zip.addFile(path, `${module.id}/${name}`, { compress: false });
  zip.end();
  await replaceFile(context, `${module.stem}.zip`, output);
}

/** Go leaves out the folders of other modules, and vendored packages. */
function moduleFiles(names: readonly string[]): string[] {
  const inside = names.filter((name) => !name.startsWith("../"));
  const others = inside.filter((name) => name.endsWith("/go.mod")).map((name) => `${dirname(name)}/`);
  return inside
    .filter((name) => !others.some((other) => name.startsWith(other)) && !/(^|\/)vendor\/.*\//.test(name))
    .sort();
}
