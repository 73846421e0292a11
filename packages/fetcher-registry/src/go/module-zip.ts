import { readFile } from "node:fs/promises";
import { join, posix } from "node:path";
import type { Readable } from "node:stream";
import { UnpackError } from "@bb-fetch2/errors";
import type { Source, UnpackContext } from "@bb-fetch2/fetcher-core";
import type { GitDetails } from "@bb-fetch2/fetcher-git";
import { ZipFile } from "yazl";
import { replaceFile } from "../replace-file";
import { impliedGoMod } from "./module";
import type { GoModule } from "./module";
import { moduleFiles } from "./module-files";
import type { TreeFile } from "./module-files";

/** As Go sets them, and without the user's own attributes, so that the commit alone decides the content. */
const SETTINGS = ["core.autocrlf=input", "core.eol=lf", "core.attributesFile=/dev/null", "tar.umask=0"];

/** Writes the `.mod` and `.zip` that a proxy would serve, so that their hashes are those of go.sum. */
export async function writeModule(source: Source<GitDetails>, module: GoModule, context: UnpackContext): Promise<void> {
  const gitDir = context.resolve(source.details.destination);
  await replaceFile(context, join(gitDir, "info/attributes"), "* -export-subst -export-ignore\n");
  const commit = await Commit.open(gitDir, source.revision ?? "", context);
  const folder = await folderOf(commit, module, source.url.params.subdir ?? "");
  const goMod = await commit.read(`${folder}go.mod`);

  const inside = commit.files.filter(({ name }) => name.startsWith(folder));
  if (inside.length === 0) {
    throw new UnpackError(`The commit has no files in "${folder}".`, { hint: "Check subdir= and srcrev=." });
  }
  const top = await commit.checkOut(folder);
  const files = inside.map((file) => ({ ...file, name: file.name.slice(folder.length), path: join(top, file.name) }));
  // A module in a folder borrows the repository's licence as git stores it, even if that is a link's target.
  const licence = files.some(({ name }) => name === "LICENSE") ? undefined : commit.find("LICENSE");
  if (licence) files.push({ ...licence, isLink: false, path: await commit.save("LICENSE") });

  const kept = moduleFiles(files, commit.find(`${folder}go.mod`)?.isLink ? "" : String(goMod ?? ""));
  await replaceFile(context, `${module.stem}.mod`, goMod ?? impliedGoMod(module));
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  zip.on("error", (error: Error) => output.destroy(error));
  for (const { name, path } of kept) zip.addFile(path, `${module.id}/${name}`, { compress: false });
  zip.end();
  await replaceFile(context, `${module.stem}.zip`, output);
}

/** Empty, or with a final slash. A module whose path ends in `/v2` may be in a folder of that name below `subdir`. */
async function folderOf(commit: Commit, { path }: GoModule, subdir: string): Promise<string> {
  const folder = posix.join("/", subdir, "/").slice(1);
  const major = /\/(v[2-9]|v[1-9]\d+)$/.exec(path)?.[1];
  const goMod = major && (await commit.read(`${folder}${major}/go.mod`));
  const declared = /^\s*module\s+["`]?([^\s"`]+)/m.exec(String(goMod ?? ""))?.[1];
  return declared?.endsWith(`/${major}`) ? `${folder}${major}/` : folder;
}

/** One commit of a bare repository. */
class Commit {
  private constructor(
    readonly files: readonly TreeFile[],
    private readonly git: readonly string[],
    private readonly revision: string,
    private readonly context: UnpackContext,
  ) {}

  static async open(gitDir: string, revision: string, context: UnpackContext): Promise<Commit> {
    const settings = SETTINGS.flatMap((setting) => ["-c", setting]);
    const git = [...context.command("git", ["git"]), ...settings, "--literal-pathspecs", `--git-dir=${gitDir}`];
    const { stdout } = await context.run([...git, "ls-tree", "-r", "-z", "--long", "--full-tree", revision]);
    const files = stdout.split("\0").flatMap((line) => {
      const [, mode, size, name] = /^(\d+) blob \S+ +(\d+)\t(.*)$/s.exec(line) ?? [];
      return name === undefined ? [] : [{ name, size: Number(size), isLink: mode === "120000" }];
    });
    return new Commit(files, git, revision, context);
  }

  find(name: string): TreeFile | undefined {
    return this.files.find((file) => file.name === name);
  }

  /** A file as git stores it, whatever `.gitattributes` says. */
  async read(name: string): Promise<Buffer | undefined> {
    return this.find(name) && readFile(await this.save(name));
  }

  /** As `read`, but resolves to the path of a copy. */
  async save(name: string): Promise<string> {
    const outputFile = join(await this.context.scratch(), "blob");
    await this.context.run([...this.git, "cat-file", "blob", `${this.revision}:${name}`], { outputFile });
    return outputFile;
  }

  /** Writes a folder's files as `git archive` gives them, and resolves to the top of that tree. */
  async checkOut(folder: string): Promise<string> {
    const scratch = await this.context.scratch();
    const [outputFile, top] = [join(scratch, "tree.tar"), join(scratch, "tree")];
    const command = [...this.git, "archive", "--format=tar", this.revision, "--", ...(folder ? [folder] : [])];
    await this.context.run(command, { outputFile, env: { GIT_LFS_SKIP_SMUDGE: "1" } });
    await this.context.extract(outputFile, top);
    return top;
  }
}
