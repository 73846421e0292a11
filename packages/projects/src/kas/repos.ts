import { resolve } from "node:path";
import { PythonRegex } from "@bb-fetch2/python-regex";
import { child, compareKeys, entriesOf, isMapping, mistake, textOf, unsupported } from "../document/node";
import type { Key, Node } from "../document/node";
import type { Repository } from "../repositories/repository";
import type { Workspace } from "../workspace/workspace";

/** An entry of `repos`, with the defaults and overrides applied. */
export interface KasRepo {
  readonly key: Key;
  /** Names its folder, and sorts its layers. */
  readonly name: string;
  readonly path: string;
  readonly node: Node;
  /** Absent for one that is used where it lies. */
  readonly remote: Repository | undefined;
}

/** @param ownFolder the top of the repository that holds the kas files. */
export function repoOf(config: Node, key: Key, ownFolder: string, workspace: Workspace): KasRepo | undefined {
  const node = child(config, "repos", key);
  if (!node) return undefined;
  const { at } = node;
  // An empty value is set too, and so switches a default off.
  const first = (field: string, ...places: (Node | undefined)[]): string | undefined =>
    textOf(places.map((place) => child(place, field)).find(Boolean)) || undefined;
  const [override, defaults] = [child(config, "overrides", "repos", key), child(config, "defaults", "repos")];
  const name = textOf(node, "name") ?? String(key);
  const written = textOf(node, "path");
  const refspec = first("refspec", node, defaults);
  const url = refspec ? first("url", node) : first("url", override, node);
  if (url === undefined) {
    return {
      key,
      name,
      node,
      path: written === undefined ? ownFolder : workspace.usersPath(written),
      remote: undefined,
    };
  }

  if (textOf(node, "type") === "hg") {
    const hint = "Clone it yourself, and give its entry a path and no url.";
    throw unsupported(at, `${name} is a Mercurial repository, and only git ones are checked out.`, hint);
  }
  const tag = first("tag", node, defaults);
  const isNamed = [first("commit", node), first("branch", node, defaults), tag].some(Boolean);
  if (refspec && isNamed)
    throw mistake(at, `${name} has a refspec, and also a commit, a branch or a tag.`, "Drop the refspec.");
  const commit = first("commit", override, node);
  const branch = refspec ? undefined : first("branch", override, node, defaults);
  if (!refspec && !isNamed && !commit && !branch) throw mistake(at, `${name} has a url, but no commit, branch or tag.`);
  if (tag && branch) {
    throw mistake(at, `${name} has both a tag and a branch.`, "If one comes from defaults, set it to null here.");
  }
  const path = workspace.checkoutPath(written ?? name, at);
  const address = throughPremirrors(url, workspace.env.KAS_PREMIRRORS);
  const isPath = !/^[^/]*:/.test(address);
  const ref = commit ? undefined : refspec;
  const remote = {
    name: String(key),
    url: isPath ? workspace.localAddress(address) : address,
    path,
    commit,
    branch,
    tag,
    ref,
    at,
  };
  return { key, name, node, path, remote };
}

function throughPremirrors(url: string, rules = ""): string {
  for (const line of rules.split("\n")) {
    const [pattern, replacement, extra] = line.trim().split(/\s+/);
    const regex = pattern && replacement && !extra ? new PythonRegex(pattern) : undefined;
    if (regex?.match(url)) return regex.sub(replacement ?? "", url);
  }
  return url;
}

/** The folders of `BBLAYERS`: by falling priority, and then by the names of the repository and the layer. */
export function layersOf(repos: readonly KasRepo[]): string[] {
  const layers = repos.flatMap(({ name: repo, path, node }) => {
    const named = child(node, "layers") ? entriesOf(node, "layers") : [["", undefined] as const];
    return named
      .filter(([, layer]) => !layer || layer.value === null || isMapping(layer.value))
      .map(([name, layer]) => ({ repo, name, path, priority: Number(child(layer, "prio")?.value ?? 0) }));
  });
  return layers
    .sort((a, b) => b.priority - a.priority || compareKeys(a.repo, b.repo) || compareKeys(a.name, b.name))
    .map(({ path, name }) => resolve(path, String(name)));
}
