import { writeFileSync } from "node:fs";
import type { DataStore } from "@bb-fetch2/datastore";
import { bestEffort, creating, keyOf, privatePath, readRecord, remove } from "@bb-fetch2/dl-dir";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { releaseOf } from "@bb-fetch2/releases";
import type { RevisionRequest } from "../contract/context";
import type { SourceUrl } from "../contract/source";
import type { Operation } from "../operation/operation";
import type { NamedRevision } from "./described-source";
import { latestRevision } from "./latest-revision";
import { unsetVariable } from "./source-url";

const AUTOREV = "AUTOINC";
/** Parameters that say only where a source is unpacked. URLs that differ in no others share a floating revision. */
const PLACEMENT_PARAMETERS = new Set(["destsuffix", "subdir", "subpath", "name", "user", "pswd"]);

/**
 * The revision of a source, from its URL, the recipe or the server.
 *
 * @param d the recipe, unless the source is a dependency, which only its URL pins.
 */
export async function revisionOf(
  op: Operation,
  url: SourceUrl,
  request: RevisionRequest,
  d: DataStore | undefined,
): Promise<NamedRevision> {
  const name = request.name ?? url.params.name ?? "default";
  const written = writtenRevision(url, name, d) ?? request.fallback;
  if (written === undefined) throw noRevision(url, name);
  if (written.startsWith("-")) throw new ParameterError(`"${written}" is not a revision.`, url.text);
  const floating = written === AUTOREV || request.isFixed?.(written) === false;
  const revision = floating && op.floating !== "skip" ? await resolve(op, url, request, written) : written;
  return { name, revision, floating, ordered: request.ordered ?? false };
}

function writtenRevision({ params, text }: SourceUrl, name: string, d: DataStore | undefined): string | undefined {
  const recipe = d?.getVar("PN");
  const variables = [`SRCREV_${name}`, "SRCREV"].flatMap((base) => (recipe ? [`${base}:pn-${recipe}`, base] : [base]));
  let srcrev: string | undefined;
  for (const variable of variables) {
    const value = d?.getVar(variable)?.trim();
    if (!value || value === "INVALID") continue;
    srcrev = value;
    break;
  }
  const unset = /\$\{[^\s{}]+\}/.exec(srcrev ?? "");
  if (unset) throw unsetVariable(unset[0], text);
  if (params.rev && srcrev && srcrev !== params.rev) {
    throw new FetchError(`The URL has rev=${params.rev}, but SRCREV is ${srcrev}.`, {
      url: text,
      code: "REVISION_CONFLICT",
      hint: "Keep one of the two, or give each URL a ;name= and its own SRCREV_<name>.",
    });
  }
  const release = d && releaseOf(d);
  if (release?.tagIsRevision && params.tag && params.tag !== (params.rev || srcrev || params.tag)) {
    const other = params.rev ? `rev=${params.rev}` : `SRCREV is ${srcrev}`;
    throw new FetchError(`The URL has tag=${params.tag}, and ${other}. In ${release.name}, each names the revision.`, {
      url: text,
      code: "REVISION_CONFLICT",
      hint: "Remove tag= from the URL. Only later releases check a revision against a tag.",
    });
  }
  return params.rev || srcrev || params.tag || undefined;
}

async function resolve(op: Operation, url: SourceUrl, request: RevisionRequest, written: string): Promise<string> {
  const selectors = Object.entries(url.params).filter(([key]) => !PLACEMENT_PARAMETERS.has(key));
  const oneOfSeveral = url.params.name?.includes(",") ? request.name : "";
  const key = keyOf(JSON.stringify([url.scheme, url.host, url.path, selectors.sort(), oneOfSeveral, written]));
  const { revisions } = op.session;
  if (!revisions.has(key)) {
    const ref = written === AUTOREV ? undefined : written;
    const asking = Promise.resolve(remembered(op, key) ?? latestRevision(op, { url, request, ref }));
    revisions.set(key, asking);
    asking.catch(() => revisions.delete(key));
  }
  const revision = await (revisions.get(key) as Promise<string>);
  if (op.floating === "resolve-and-record" && op.hasDlDir) remember(op, key, revision);
  return revision;
}

function remembered(op: Operation, key: string): string | undefined {
  const policy = op.d.getVar("BB_SRCREV_POLICY") || "clear";
  if (policy !== "clear" && policy !== "cache") {
    throw new ParameterError(`BB_SRCREV_POLICY is "${policy}".`, { hint: 'Set it to "clear" or "cache".' });
  }
  const revision = policy === "cache" ? readRecord(recordPath(op, key))?.revision : undefined;
  return typeof revision === "string" && /^\w/.test(revision) ? revision : undefined;
}

function remember(op: Operation, key: string, revision: string): void {
  const path = recordPath(op, key);
  if (readRecord(path)?.revision === revision) return;
  bestEffort(() => {
    remove(path);
    creating(path, () => writeFileSync(path, JSON.stringify({ revision })));
  });
}

function recordPath(op: Operation, key: string): string {
  return privatePath(op.dlDir, "revisions", `${key}.json`);
}

function noRevision(url: SourceUrl, name: string): FetchError {
  const variable = name === "default" ? "SRCREV" : `SRCREV_${name}`;
  return new FetchError(`No revision is given: ${variable} is not set.`, {
    url: url.text,
    code: "REVISION_MISSING",
    hint: `Set ${variable} to a revision or to "\${AUTOREV}", or add ;rev= to the URL.`,
  });
}
