import { existsSync, readFileSync } from "node:fs";
import { isMap, parseDocument, Scalar } from "yaml";
import { child, textOf } from "../document/node";
import { parse } from "../document/parse";
import { allOf } from "../repositories/checkouts";
import type { Checkouts } from "../repositories/checkouts";
import type { ProjectLock } from "../types";
import { replaceUsersFiles } from "../workspace/users-files";
import type { Workspace } from "../workspace/workspace";
import { readKasFile } from "./format";
import { lockFileOf } from "./includes";
import { KasProject } from "./project";

/** The first format that has `overrides`. */
const LOCK_VERSION = 14;

type Pin = ProjectLock["pins"][number];

/** Does what `kas lock` does. A pin changes in the lock file that holds it, and a new one goes beside the first file. */
export async function lockKas(
  paths: readonly string[],
  workspace: Workspace,
  checkouts: Checkouts,
  update: boolean,
): Promise<ProjectLock> {
  const project = await KasProject.read(paths, workspace, checkouts, !update);
  const locks = project.files
    .filter(({ isLock }) => isLock)
    .map((file) => ({ ...file, content: readKasFile(file.path) }));
  const floating = project.repos().filter(({ remote }) => remote && !remote.commit);
  const found = await allOf(
    floating.map(async (repo): Promise<Pin[]> => {
      const { key, remote } = repo;
      const downloaded = remote && (await checkouts.open(remote)).downloaded;
      if (!downloaded?.floating) return [];
      await project.verify(repo);
      const [name, { revision }] = [String(key), downloaded];
      const holders = locks.filter(({ content }) => child(content, "overrides", "repos", key, "commit"));
      const own = holders.filter(({ isExternal }) => !isExternal);
      // The last pin is the one that counts.
      const holder = own.at(-1) ?? holders.at(-1);
      if (!holder) return [{ name, revision, file: lockFileOf(paths[0] ?? "") }];
      const { path: file, content } = holder;
      const previous = textOf(content, "overrides", "repos", key, "commit");
      if (previous === revision) return [];
      if (own.length > 0) return [{ name, revision, previous, file }];
      workspace.warn(
        name,
        remote?.url ?? "",
        "PINNED_ELSEWHERE",
        "Another repository's lock file pins it, and that pin stays.",
      );
      return [];
    }),
  );
  const pins = found.flat();
  const files = [...new Set(pins.map(({ file }) => file))];
  replaceUsersFiles(
    files.map((path) => [
      path,
      withPins(
        path,
        pins.filter(({ file }) => file === path),
      ),
    ]),
  );
  return { pins };
}

/** A lock file's text with these pins. Its comments, its indentation and its line endings stay. */
function withPins(path: string, pins: readonly Pin[]): string {
  const isJson = path.endsWith(".json");
  const old = existsSync(path) ? readFileSync(path, "utf8") : "";
  const document = parseDocument(old.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n"), { uniqueKeys: false });
  if (!(Number(document.getIn(["header", "version"])) >= LOCK_VERSION))
    document.setIn(["header", "version"], LOCK_VERSION);
  // Text that YAML 1.1 would take for a number or a switch needs its quotes.
  const quoted = (text: string): Scalar =>
    Object.assign(
      new Scalar(text),
      /^[\w.-]+$/.test(text) && parse(text, path).value === text ? {} : { type: "QUOTE_DOUBLE" },
    );
  for (const { name, revision } of pins) {
    const entry = document.getIn(["overrides", "repos", name]);
    const commit = isMap(entry) ? entry.get("commit", true) : undefined;
    if (commit) Object.assign(commit, { value: revision, type: quoted(revision).type ?? commit.type });
    else if (isMap(entry)) entry.set("commit", quoted(revision));
    else {
      if (!document.hasIn(["overrides", "repos"])) document.setIn(["overrides", "repos"], document.createNode({}));
      document.addIn(["overrides", "repos"], document.createPair(quoted(name), { commit: quoted(revision) }));
    }
  }
  const indent = /^ +(?=[\w"])/m.exec(old)?.[0].length ?? 2;
  const text = isJson
    ? `${JSON.stringify(document.toJS(), null, indent)}\n`
    : document.toString({ indent, lineWidth: 0 });
  return (old.startsWith("\uFEFF") ? "\uFEFF" : "") + (old.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
}
